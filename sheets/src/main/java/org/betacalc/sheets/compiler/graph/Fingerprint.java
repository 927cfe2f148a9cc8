package org.betacalc.sheets.compiler.graph;

/** A 128-bit digest of content, under which results are remembered. */
public record Fingerprint(long high, long low) {
  public static Fingerprint of(String text) {
    var digest = new Fingerprint(0x243f6a8885a308d3L, 0x13198a2e03707344L).with(text.length());
    for (int i = 0; i < text.length(); i++) {
      digest = digest.with(text.charAt(i));
    }
    return digest;
  }

  public Fingerprint with(long word) {
    long first = mix(high ^ word) + low;
    return new Fingerprint(first, mix(low + word * 0x9e3779b97f4a7c15L) ^ mix(first));
  }

  public Fingerprint with(Fingerprint other) {
    return with(other.high).with(other.low);
  }

  public Fingerprint withNumber(double number) {
    return with(Double.doubleToRawLongBits(number));
  }

  /** Stafford's mixer 13, a bijection in which every bit moves every other. */
  private static long mix(long word) {
    long z = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
