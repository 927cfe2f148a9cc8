package org.betacalc.core.form;

import static org.betacalc.core.internal.algebra.Vectors.dot;
import static org.betacalc.core.internal.algebra.Vectors.norm;
import static org.betacalc.core.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.dependence.PartialJoint;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.search.GlobalSearch;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * The search for a design point in its direct form, which moves in the physical variables and
 * linearises the transformation at each iterate (Hohenbichler and Rackwitz 1981, eqs. 33-37; Der
 * Kiureghian and Liu 1985, section 5). It finds the fixed point to which its start leads, and needs
 * a smooth margin; {@link Form} searches everywhere.
 */
public final class DirectForm {
  private static final int ITERATIONS = 400;
  private static final int HALVINGS = 30;
  private static final double TOLERANCE = 1e-8;

  private final Deadline deadline;

  private DirectForm(Deadline deadline) {
    this.deadline = deadline;
  }

  public static DirectForm withDefaults() {
    return new DirectForm(Deadline.none());
  }

  public DirectForm withDeadline(Deadline deadline) {
    return new DirectForm(deadline);
  }

  /** The physical point after one full step from {@code x}; it may lie outside the support. */
  public double[] step(JointDistribution joint, Response margin, double[] x) {
    return plus(x, 1, linearise(joint, margin, x).orElseThrow(DirectForm::badStart).move);
  }

  /** The physical point after one full step from {@code x}; it may lie outside the support. */
  public double[] step(PartialJoint partial, Response margin, double[] x) {
    return plus(x, 1, linearise(partial, margin, x).orElseThrow(DirectForm::badStart).move);
  }

  /**
   * Iterates from the physical point {@code start}.
   *
   * @throws AnalysisException if the iteration does not settle
   */
  public DesignPoint solveFrom(JointDistribution joint, Response margin, double[] start) {
    return iterate(x -> linearise(joint, margin, x), start).orElseThrow(GlobalSearch::unsettled);
  }

  /**
   * Iterates from the physical point {@code start}.
   *
   * @throws AnalysisException if the iteration does not settle
   */
  public DesignPoint solveFrom(PartialJoint partial, Response margin, double[] start) {
    return attempt(partial, margin, start).orElseThrow(GlobalSearch::unsettled);
  }

  Optional<DesignPoint> attempt(PartialJoint partial, Response margin, double[] start) {
    return iterate(x -> linearise(partial, margin, x), start);
  }

  private Optional<DesignPoint> iterate(
      Function<double[], Optional<Linearisation>> linearise, double[] start) {
    List<SearchStep> steps = new ArrayList<>();
    Optional<Linearisation> current = linearise.apply(start.clone());
    double[] previous = new double[start.length];
    double damping = 1;
    while (current.isPresent() && steps.size() < ITERATIONS) {
      deadline.check("the search for a design point");
      Linearisation here = current.get();
      steps.add(new SearchStep(here.u, here.x, here.margin));
      if (norm(here.step) < TOLERANCE) {
        double beta = dot(here.alpha, here.u);
        return Optional.of(new DesignPoint(beta, here.x, here.alpha, here.importance, true, steps));
      }
      // The fixed point minimises nothing, so no merit can guide the step: turning back damps it.
      boolean swings = dot(here.step, previous) < -0.5 * dot(previous, previous);
      damping = swings ? damping / 2 : Math.min(1, 1.2 * damping);
      previous = here.step;
      current = Optional.empty();
      for (int k = 0; k < HALVINGS && current.isEmpty(); k++) {
        current = linearise.apply(plus(here.x, Math.scalb(damping, -k), here.move));
      }
    }
    return Optional.empty();
  }

  private static Optional<Linearisation> linearise(
      JointDistribution joint, Response margin, double[] x) {
    double[] u = joint.toStandard(x);
    if (!Double.isFinite(norm(u))) {
      return Optional.empty();
    }
    JointDistribution.Tangent tangent = joint.tangentAt(u);
    return new Linearisation(margin, x, u, tangent::pullBack, tangent.equivalentSds()).ifFinite();
  }

  private static Optional<Linearisation> linearise(
      PartialJoint partial, Response margin, double[] x) {
    return partial
        .linearise(x)
        .flatMap(n -> new Linearisation(margin, x, n.standard(), n::pullBack, n.sds()).ifFinite());
  }

  private static IllegalArgumentException badStart() {
    return new InvalidInputException(
        "the point lies outside the support, or the margin has no slope there");
  }

  /** The margin and the transformation, both linear around one point. */
  private static final class Linearisation {
    final double[] x;
    final double[] u;
    final double margin;
    final double[] alpha;
    final double[] importance;

    /** The way to the nearest point of the tangent plane, in u and in x. */
    final double[] step;

    final double[] move;

    Linearisation(
        Response response, double[] x, double[] u, UnaryOperator<double[]> pullBack, double[] sds) {
      this.x = x;
      this.u = u;
      double[] byX = new double[x.length];
      margin = response.valueAndGradient(x, byX);
      double[] byU = pullBack.apply(byX);
      alpha = Vectors.times(-1, Vectors.unit(byU));
      Arrays.setAll(byX, i -> -sds[i] * byX[i]);
      importance = Vectors.unit(byX);
      step = plus(Vectors.times(dot(alpha, u) + margin / norm(byU), alpha), -1, u);
      move = new double[x.length];
      Arrays.setAll(move, i -> dot(pullBack.apply(Vectors.axis(x.length, i)), step));
    }

    Optional<Linearisation> ifFinite() {
      return Double.isFinite(norm(move)) ? Optional.of(this) : Optional.empty();
    }
  }
}
