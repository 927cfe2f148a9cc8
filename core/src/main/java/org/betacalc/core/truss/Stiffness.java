package org.betacalc.core.truss;

import java.util.Arrays;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;

/** The factorised stiffness of a truss, kept for as long as only the loads change. */
final class Stiffness {
  /**
   * The least stiffness of any mode, over that of the members at its nodes. Rounding gives a true
   * mechanism about 1e-16, and at this limit leaves four digits of a result.
   */
  private static final double SOFTEST = 1e-12;

  /** The length of each member. */
  final double[] length;

  /** EA/L of each member. */
  final double[] axial;

  /** For each member, its elongation for a unit movement in each of its equations. */
  final double[][] cosines;

  private final Truss truss;
  private final Numbering numbering;
  private final Skyline matrix;
  private final double[] factorisedFor;
  private final double[] ofNode;
  private final double[] scale;
  private final double[] probe;
  private final double[] mode;
  private boolean isFactorised;

  Stiffness(Truss truss, Numbering numbering) {
    this.truss = truss;
    this.numbering = numbering;
    int members = truss.members().size();
    length = new double[members];
    axial = new double[members];
    cosines = new double[members][2 * truss.dimension()];
    matrix = new Skyline(numbering.firstColumn);
    factorisedFor = new double[truss.load(0, 0)];
    ofNode = new double[truss.nodes().size()];
    scale = new double[numbering.freedom.length];
    mode = new double[scale.length];
    // Irregular, so that no mode of a symmetric structure is orthogonal to it.
    probe = new double[scale.length];
    Arrays.setAll(probe, i -> StrictMath.sin((i + 1.0) * (i + 1.0)));
  }

  void update(double[] numbers) {
    int count = factorisedFor.length;
    if (isFactorised && Arrays.equals(numbers, 0, count, factorisedFor, 0, count)) {
      return;
    }
    isFactorised = false;
    matrix.clear();
    Arrays.fill(ofNode, 0);
    for (int member = 0; member < length.length; member++) {
      measure(member, numbers);
      assemble(member);
    }
    for (int row = 0; row < scale.length; row++) {
      scale[row] = ofNode[numbering.freedom[row] / truss.dimension()];
    }
    int loose = matrix.factorise(scale, SOFTEST);
    if (loose < 0) {
      loose = looseInSoftestMode();
    }
    if (loose >= 0) {
      throw mechanism(numbering.freedom[loose]);
    }
    System.arraycopy(numbers, 0, factorisedFor, 0, count);
    isFactorised = true;
  }

  /** Replaces forces with displacements, equation by equation. */
  void solve(double[] forces) {
    matrix.solve(forces);
  }

  private void measure(int index, double[] numbers) {
    Truss.Member member = truss.members().get(index);
    int dimension = truss.dimension();
    double[] cosine = cosines[index];
    double square = 0;
    for (int axis = 0; axis < dimension; axis++) {
      cosine[axis] =
          numbers[truss.coordinate(member.from(), axis)]
              - numbers[truss.coordinate(member.to(), axis)];
      square += cosine[axis] * cosine[axis];
    }
    double modulus = numbers[truss.modulus(index)];
    double area = numbers[truss.area(index)];
    if (!(square > 0)) {
      throw new InvalidInputException(
          "member '%s' has no length; correct the coordinates of node '%s' or '%s'"
              .formatted(
                  member.name(), truss.nodes().get(member.from()), truss.nodes().get(member.to())));
    } else if (!(modulus > 0 && area > 0)) {
      throw new InvalidInputException(
          "member '%s' has %s; it must be above 0"
              .formatted(member.name(), modulus > 0 ? "A = " + area : "E = " + modulus));
    }
    length[index] = Math.sqrt(square);
    double inverse = 1 / length[index];
    axial[index] = modulus * area * inverse;
    for (int axis = 0; axis < dimension; axis++) {
      cosine[axis] *= inverse;
      cosine[dimension + axis] = -cosine[axis];
    }
    ofNode[member.from()] += axial[index];
    ofNode[member.to()] += axial[index];
  }

  private void assemble(int member) {
    int[] rows = numbering.ofMember[member];
    double[] cosine = cosines[member];
    for (int i = 0; i < rows.length; i++) {
      if (rows[i] != Numbering.HELD) {
        double force = axial[member] * cosine[i];
        for (int j = 0; j <= i; j++) {
          if (rows[j] != Numbering.HELD) {
            matrix.add(Math.max(rows[i], rows[j]), Math.min(rows[i], rows[j]), force * cosine[j]);
          }
        }
      }
    }
  }

  /**
   * One step of inverse iteration. Pivots alone miss a mechanism with long lever arms, which
   * magnify rounding until it looks like stiffness.
   */
  private int looseInSoftestMode() {
    for (int row = 0; row < mode.length; row++) {
      mode[row] = scale[row] * probe[row];
    }
    matrix.solve(mode);
    double work = 0;
    double size = 0;
    int largest = 0;
    for (int row = 0; row < mode.length; row++) {
      work += scale[row] * probe[row] * mode[row];
      size += scale[row] * mode[row] * mode[row];
      if (Math.abs(mode[row]) > Math.abs(mode[largest])) {
        largest = row;
      }
    }
    return work >= SOFTEST * size ? -1 : largest;
  }

  private AnalysisException mechanism(int freedom) {
    int node = freedom / truss.dimension();
    String name = truss.nodes().get(node);
    return new AnalysisException(
        AnalysisException.Reason.NOT_APPLICABLE,
        ofNode[node] == 0
            ? "the truss is a mechanism: no member meets node '%s'; connect the node or remove it"
                .formatted(name)
            : "the truss is a mechanism, or nearly one: node '%s' can move in %s with next to no resistance; add a member or a support"
                .formatted(name, "xyz".charAt(freedom % truss.dimension())));
  }
}
