package org.betacalc.core.truss;

import java.util.Arrays;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;

/**
 * Solves one {@link Truss} for any numbers, by the direct stiffness method with small
 * displacements. It keeps working memory, so each thread needs a {@link #copy} of its own.
 */
public final class TrussSolver {
  private final Truss truss;
  private final Numbering numbering;
  private final Stiffness stiffness;
  private final double[] movement;
  private final double[] adjoint;

  private TrussSolver(Truss truss, Numbering numbering) {
    this.truss = truss;
    this.numbering = numbering;
    stiffness = new Stiffness(truss, numbering);
    movement = new double[numbering.freedom.length];
    adjoint = new double[movement.length];
  }

  /** A solver with its equations in an order that keeps the matrix narrow. */
  public static TrussSolver of(Truss truss) {
    return new TrussSolver(truss, new Numbering(truss));
  }

  /** A solver of the same truss for another thread. Any thread may call this. */
  public TrussSolver copy() {
    return new TrussSolver(truss, numbering);
  }

  /**
   * Fills {@code results} with every displacement and member force.
   *
   * @throws AnalysisException if the truss is a mechanism or nearly one
   * @throws IllegalArgumentException if a member's length, modulus or area is not above 0
   */
  public void solve(double[] numbers, double[] results) {
    requireLengths(numbers, results);
    move(numbers);
    for (int freedom = 0; freedom < truss.freedoms(); freedom++) {
      results[freedom] = at(movement, numbering.equation[freedom]);
    }
    for (int member = 0; member < stiffness.axial.length; member++) {
      results[truss.force(member)] = stiffness.axial[member] * elongation(member, movement);
    }
  }

  /**
   * Adds Σⱼ weights[j] ∂resultⱼ/∂numberᵢ to {@code sums[i]}, exactly, by the adjoint method. It
   * throws as {@link #solve} does.
   */
  public void pullBack(double[] numbers, double[] weights, double[] sums) {
    requireLengths(numbers, weights);
    move(numbers);
    Arrays.setAll(adjoint, row -> weights[numbering.freedom[row]]);
    for (int member = 0; member < stiffness.axial.length; member++) {
      double weight = weights[truss.force(member)] * stiffness.axial[member];
      int[] rows = numbering.ofMember[member];
      for (int i = 0; i < rows.length; i++) {
        if (rows[i] != Numbering.HELD) {
          adjoint[rows[i]] += weight * stiffness.cosines[member][i];
        }
      }
    }
    stiffness.solve(adjoint);
    for (int row = 0; row < adjoint.length; row++) {
      sums[truss.load(0, 0) + numbering.freedom[row]] += adjoint[row];
    }
    for (int member = 0; member < stiffness.axial.length; member++) {
      pullBackMember(member, numbers, weights[truss.force(member)], sums);
    }
  }

  /**
   * With the member's direction c, its force N = EA (c·Δu)/L and the adjoint's difference Δλ along
   * it, the weighted results change by (weight − c·Δλ) dN − N Δλ·dc.
   */
  private void pullBackMember(int index, double[] numbers, double weight, double[] sums) {
    Truss.Member member = truss.members().get(index);
    int dimension = truss.dimension();
    int[] rows = numbering.ofMember[index];
    double force = stiffness.axial[index] * elongation(index, movement);
    double stretch = elongation(index, adjoint);
    double byForce = weight - stretch;
    sums[truss.modulus(index)] += byForce * force / numbers[truss.modulus(index)];
    sums[truss.area(index)] += byForce * force / numbers[truss.area(index)];
    for (int axis = 0; axis < dimension; axis++) {
      double cosine = stiffness.cosines[index][dimension + axis];
      double moved = at(movement, rows[dimension + axis]) - at(movement, rows[axis]);
      double turned = at(adjoint, rows[dimension + axis]) - at(adjoint, rows[axis]);
      double slope =
          (byForce * (stiffness.axial[index] * moved - 2 * force * cosine)
                  - force * (turned - stretch * cosine))
              / stiffness.length[index];
      sums[truss.coordinate(member.to(), axis)] += slope;
      sums[truss.coordinate(member.from(), axis)] -= slope;
    }
  }

  private void move(double[] numbers) {
    stiffness.update(numbers);
    int loads = truss.load(0, 0);
    for (int row = 0; row < movement.length; row++) {
      movement[row] = numbers[loads + numbering.freedom[row]];
    }
    stiffness.solve(movement);
  }

  private double elongation(int member, double[] byEquation) {
    int[] rows = numbering.ofMember[member];
    double[] cosine = stiffness.cosines[member];
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += cosine[i] * at(byEquation, rows[i]);
    }
    return sum;
  }

  private void requireLengths(double[] numbers, double[] results) {
    if (numbers.length != truss.numberCount() || results.length != truss.resultCount()) {
      throw new InvalidInputException(
          "the truss has %s numbers and %s results, not %s and %s"
              .formatted(truss.numberCount(), truss.resultCount(), numbers.length, results.length));
    }
  }

  private static double at(double[] byEquation, int row) {
    return row == Numbering.HELD ? 0 : byEquation[row];
  }
}
