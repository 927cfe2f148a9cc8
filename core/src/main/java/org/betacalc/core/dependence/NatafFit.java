package org.betacalc.core.dependence;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.Distribution;

/**
 * ρ₀ by the published formulas (Der Kiureghian and Liu 1985, Tables 1-5, with their misprints
 * corrected). They err by up to 4% for a c.o.v. from 0.1 to 0.5; {@link Nataf#rho0} is exact.
 */
public record NatafFit(double rho0, List<String> warnings) {
  private static final Set<String> SHAPED = Set.of("lognormal", "gamma", "frechet", "weibull");
  private static final Map<String, double[]> COEFFICIENTS = load();

  /**
   * The fitted value for a pair.
   *
   * @throws IllegalArgumentException if there is no formula for the pair, or it cannot have {@code
   *     rho}
   */
  public static NatafFit of(Distribution a, Distribution b, double rho) {
    double exact = Nataf.rho0(a, b, rho);
    if (Set.of("normal", "lognormal").containsAll(List.of(a.name(), b.name()))) {
      // The published formulas for these are the exact ones.
      return new NatafFit(exact, List.of());
    }
    boolean swapped = !COEFFICIENTS.containsKey(a.name() + "," + b.name());
    Distribution first = swapped ? b : a;
    Distribution second = swapped ? a : b;
    double[] coefficients = COEFFICIENTS.get(first.name() + "," + second.name());
    if (coefficients == null || isMirrored(a) || isMirrored(b)) {
      throw new InvalidInputException(
          "no formula is published for %s and %s; use the exact method"
              .formatted(a.name(), b.name()));
    }
    double[] terms = terms(rho, cov(first), cov(second));
    double factor = 0;
    for (int i = 0; i < terms.length; i++) {
      factor += coefficients[i] * terms[i];
    }
    if (Math.abs(rho * factor) > 1) {
      throw new InvalidInputException(
          "the published formula gives a correlation beyond 1 here; use the exact method");
    }
    List<String> warnings = new ArrayList<>();
    for (Distribution x : List.of(a, b)) {
      if (SHAPED.contains(x.name()) && (cov(x) < 0.1 - 1e-9 || cov(x) > 0.5 + 1e-9)) {
        warnings.add(
            "the c.o.v. %s is outside the range 0.1 to 0.5 of the published fit; the exact value is %s"
                .formatted(DependenceException.text(cov(x)), DependenceException.text(exact)));
      }
    }
    return new NatafFit(rho * factor, List.copyOf(warnings));
  }

  /** In the order of the resource's columns. */
  private static double[] terms(double r, double d1, double d2) {
    return new double[] {
      1,
      r,
      d1,
      d2,
      r * r,
      d1 * d1,
      d2 * d2,
      r * d1,
      d1 * d2,
      r * d2,
      r * r * r,
      d1 * d1 * d1,
      d2 * d2 * d2,
      r * d1 * d1,
      r * d2 * d2,
      r * r * d1,
      r * r * d2,
      d1 * d1 * d2,
      d1 * d2 * d2
    };
  }

  /** Counted from the lower bound, since a shift changes nothing. */
  private static double cov(Distribution x) {
    return SHAPED.contains(x.name()) ? x.sd() / (x.mean() - x.lower()) : 0;
  }

  private static boolean isMirrored(Distribution x) {
    return SHAPED.contains(x.name()) && Double.isFinite(x.upper());
  }

  private static Map<String, double[]> load() {
    var stream = Objects.requireNonNull(NatafFit.class.getResourceAsStream("nataf-fits.csv"));
    try (var reader = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8))) {
      return reader
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .collect(
              Collectors.toUnmodifiableMap(
                  f -> f[0] + "," + f[1],
                  f -> Arrays.stream(f).skip(2).mapToDouble(Double::parseDouble).toArray()));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
