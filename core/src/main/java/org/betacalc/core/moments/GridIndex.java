package org.betacalc.core.moments;

import java.util.Arrays;

/** The level of each axis in one block of a sparse grid. Only levels above 0 are stored. */
final class GridIndex {
  static final GridIndex ORIGIN = new GridIndex(new int[0]);

  private static final int LEVELS = 32;

  /** axis·32 + level, rising. */
  private final int[] entries;

  private GridIndex(int[] entries) {
    this.entries = entries;
  }

  /** The number of axes above level 0. */
  int size() {
    return entries.length;
  }

  int axis(int entry) {
    return entries[entry] / LEVELS;
  }

  int level(int entry) {
    return entries[entry] % LEVELS;
  }

  /** By how much the levels exceed 1, in all. */
  int depth() {
    return Arrays.stream(entries).map(entry -> entry % LEVELS - 1).sum();
  }

  int levelOn(int axis) {
    for (int entry = 0; entry < size(); entry++) {
      if (axis(entry) == axis) {
        return level(entry);
      }
    }
    return 0;
  }

  GridIndex with(int axis, int level) {
    int[] changed = new int[size() + 1];
    int count = 0;
    for (int entry = 0; entry < size(); entry++) {
      if (axis(entry) != axis) {
        changed[count++] = entries[entry];
      }
    }
    if (level > 0) {
      changed[count++] = axis * LEVELS + level;
    }
    Arrays.sort(changed, 0, count);
    return new GridIndex(Arrays.copyOf(changed, count));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof GridIndex index && Arrays.equals(entries, index.entries);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int entry : entries) {
      hash = hash * 1_000_003 + entry;
    }
    return hash;
  }
}
