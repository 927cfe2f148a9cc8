package org.betacalc.core.internal.roots;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Finds a zero of a residual near a start. The residual may be undefined in places, jump, have
 * poles, or only touch zero, as one written with an absolute value or a square does.
 */
public record RootSearch(
    DoubleUnaryOperator residual, DoubleUnaryOperator slope, double lower, double upper) {
  private static final int WIDENINGS = 60;
  private static final int HALVINGS = 60;
  private static final int NEWTON_STEPS = 200;

  /** A residual this much below those around it is zero; at a jump or a pole it is not. */
  private static final double ZERO = 1e-7;

  private static final BrentSolver BRENT = new BrentSolver(1e-15, 1e-300, 0);

  private record Point(double x, double r) {
    boolean isDefined() {
      return Double.isFinite(r);
    }
  }

  public OptionalDouble nearest(double start) {
    if (!(lower < upper)) {
      return OptionalDouble.empty();
    }
    Point origin = at(start);
    if (origin.r == 0) {
      return OptionalDouble.of(origin.x);
    }
    double span = upper - lower;
    double step = origin.x != 0 ? Math.abs(origin.x) : span < Double.MAX_VALUE ? span : 1;
    step = Math.min(step, span) / 32;
    Point[] ends = {origin, origin};
    Point best = origin;
    for (int i = 0; i < WIDENINGS && (ends[0].x > lower || ends[1].x < upper); i++, step *= 2) {
      OptionalDouble found = OptionalDouble.empty();
      for (int side = 0; side < 2; side++) {
        Point next = at(origin.x + (2 * side - 1) * step);
        OptionalDouble root =
            next.x == ends[side].x ? OptionalDouble.empty() : between(ends[side], next);
        if (root.isPresent()
            && (found.isEmpty() || distance(root, origin) < distance(found, origin))) {
          found = root;
        }
        best = !best.isDefined() && next.isDefined() ? next : best;
        ends[side] = next;
      }
      if (found.isPresent()) {
        return found;
      }
    }
    return best.isDefined() ? descend(best) : OptionalDouble.empty();
  }

  private static double distance(OptionalDouble root, Point origin) {
    return Math.abs(root.getAsDouble() - origin.x);
  }

  private OptionalDouble between(Point a, Point b) {
    if (a.isDefined() != b.isDefined()) {
      return a.isDefined() ? towardsEdge(a, b.x) : towardsEdge(b, a.x);
    } else if (!a.isDefined() || Math.signum(a.r) == Math.signum(b.r)) {
      return OptionalDouble.empty();
    } else if (a.r == 0 || b.r == 0) {
      return OptionalDouble.of(a.r == 0 ? a.x : b.x);
    }
    // An undefined point counts as zero, which ends the iteration; it is then turned down.
    DoubleUnaryOperator total = x -> zeroIfUndefined(residual.applyAsDouble(x));
    Point root = at(BRENT.findRoot(total, Math.min(a.x, b.x), Math.max(a.x, b.x)));
    return Math.abs(root.r) <= ZERO * Math.max(Math.abs(a.r), Math.abs(b.r))
        ? OptionalDouble.of(root.x)
        : OptionalDouble.empty();
  }

  /** Looks for a change of sign between a defined point and the edge of the residual's domain. */
  private OptionalDouble towardsEdge(Point defined, double undefined) {
    Point inside = defined;
    double outside = undefined;
    for (int i = 0; i < HALVINGS; i++) {
      Point middle = at((inside.x + outside) / 2);
      if (!middle.isDefined()) {
        outside = middle.x;
      } else if (Math.signum(middle.r) != Math.signum(inside.r)) {
        return between(inside, middle);
      } else {
        inside = middle;
      }
    }
    return OptionalDouble.empty();
  }

  /** Newton's method with step halving, for a residual that never changes sign. */
  private OptionalDouble descend(Point start) {
    Point point = start;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double step = -point.r / slope.applyAsDouble(point.x);
      if (point.r == 0
          || Math.abs(step) <= 1e-13 * Math.max(Math.abs(point.x), Math.abs(start.x))) {
        return OptionalDouble.of(point.x);
      }
      Point next = at(point.x + step);
      for (int halving = 0; !(Math.abs(next.r) < Math.abs(point.r)); halving++) {
        if (halving == HALVINGS || !Double.isFinite(step)) {
          return OptionalDouble.empty();
        }
        step /= 2;
        next = at(point.x + step);
      }
      point = next;
    }
    return OptionalDouble.empty();
  }

  private Point at(double x) {
    double within = Math.max(lower, Math.min(upper, x));
    return new Point(within, residual.applyAsDouble(within));
  }

  private static double zeroIfUndefined(double value) {
    return Double.isFinite(value) ? value : 0;
  }
}
