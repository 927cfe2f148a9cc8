package org.betacalc.core.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.betacalc.core.internal.sampling.BlockResponse;

/**
 * The points of one tensor rule that no lower rule has, and the difference that this rule adds to a
 * sparse grid. On one axis, with Bₗ the weighted sum over the block of level l and cₗ the weight of
 * the shared centre, that difference is Bₗ + (cₗ − cₗ₋₁)B₀ − Bₗ₋₁, without the last term at l = 1.
 */
final class GridBlock {
  private final GridIndex index;

  /** The distance of the response from the centre; the last axis of the index changes fastest. */
  private final double[] values;

  private final GridBlock[] terms;
  private final double[] integrals;
  private final double[] difference;
  private double interpolated;
  private boolean refined;

  /** What multiplies the values on an axis: the weights, or Lagrange's polynomials at a point. */
  @FunctionalInterface
  interface Factors {
    double[] of(int axis, int level);
  }

  GridBlock(
      GridIndex index,
      List<AxisRules> axes,
      BlockResponse response,
      Powers powers,
      Function<GridIndex, GridBlock> lower) {
    this.index = index;
    values = response.at(points(axes));
    integrals = new double[powers.size()];
    Factors weights = (axis, level) -> axes.get(axis).level(level).weights;
    double[] products = {1};
    double[] coefficients = {1};
    for (int entry = 0; entry < index.size(); entry++) {
      double[] own = weights.of(index.axis(entry), index.level(entry));
      products = outer(products, Arrays.copyOf(own, own.length - 1));
      coefficients = outer(coefficients, termFactors(weights, entry));
    }
    for (int point = 0; point < values.length; point++) {
      powers.add(integrals, values[point], products[point]);
      values[point] = Double.isNaN(values[point]) ? 0 : values[point] - powers.centre();
    }
    List<GridIndex> indices = termIndices(index);
    terms = new GridBlock[indices.size()];
    difference = new double[powers.size()];
    for (int term = 0; term < terms.length; term++) {
      terms[term] = term == 0 ? this : lower.apply(indices.get(term));
      for (int c = 0; c < difference.length; c++) {
        difference[c] += coefficients[term] * terms[term].integrals[c];
      }
    }
  }

  GridIndex index() {
    return index;
  }

  /** What this block adds to the integral of one power. */
  double difference(int component) {
    return difference[component];
  }

  /** The weight of this block's points at which the response has no value. */
  double undefined() {
    return integrals[integrals.length - 1];
  }

  int work() {
    return values.length + terms.length;
  }

  boolean isRefined() {
    return refined;
  }

  void markRefined() {
    refined = true;
  }

  /** What this block adds to the interpolant. The lower blocks must have been asked first. */
  double interpolate(Factors basis) {
    double[][] own = new double[index.size()][];
    double[][] ofTerms = new double[index.size()][];
    for (int entry = 0; entry < own.length; entry++) {
      own[entry] = basis.of(index.axis(entry), index.level(entry));
      ofTerms[entry] = termFactors(basis, entry);
    }
    interpolated = contract(values, own, 1, 0, 0);
    double[] termValues = new double[terms.length];
    for (int term = 0; term < terms.length; term++) {
      termValues[term] = terms[term].interpolated;
    }
    return contract(termValues, ofTerms, 0, 0, 0);
  }

  private double[][] points(List<AxisRules> axes) {
    int count = 1;
    for (int entry = 0; entry < index.size(); entry++) {
      count *= axes.get(index.axis(entry)).level(index.level(entry)).nodes.length;
    }
    double[][] columns = new double[axes.size()][count];
    for (int i = 0; i < columns.length; i++) {
      Arrays.fill(columns[i], axes.get(i).centre());
    }
    int stride = count;
    for (int entry = 0; entry < index.size(); entry++) {
      double[] nodes = axes.get(index.axis(entry)).level(index.level(entry)).nodes;
      stride /= nodes.length;
      for (int point = 0; point < count; point++) {
        columns[index.axis(entry)][point] = nodes[point / stride % nodes.length];
      }
    }
    return columns;
  }

  private double[] termFactors(Factors factors, int entry) {
    double[] own = factors.of(index.axis(entry), index.level(entry));
    double[] below = factors.of(index.axis(entry), index.level(entry) - 1);
    double centre = own[own.length - 1] - below[below.length - 1];
    return index.level(entry) == 1 ? new double[] {1, centre} : new double[] {1, centre, -1};
  }

  private static List<GridIndex> termIndices(GridIndex index) {
    List<GridIndex> indices = List.of(index);
    for (int entry = 0; entry < index.size(); entry++) {
      List<GridIndex> more = new ArrayList<>();
      for (GridIndex term : indices) {
        more.add(term);
        more.add(term.with(index.axis(entry), 0));
        if (index.level(entry) > 1) {
          more.add(term.with(index.axis(entry), index.level(entry) - 1));
        }
      }
      indices = more;
    }
    return indices;
  }

  private static double[] outer(double[] slow, double[] fast) {
    double[] products = new double[slow.length * fast.length];
    Arrays.setAll(products, j -> slow[j / fast.length] * fast[j % fast.length]);
    return products;
  }

  /** Σ data·Π factors, where the last {@code unused} factors of each axis have no data. */
  private static double contract(double[] data, double[][] factors, int unused, int entry, int at) {
    if (entry == factors.length) {
      return data[at];
    }
    int count = factors[entry].length - unused;
    boolean last = entry + 1 == factors.length;
    double sum = 0;
    for (int j = 0; j < count; j++) {
      int next = at * count + j;
      sum +=
          factors[entry][j]
              * (last ? data[next] : contract(data, factors, unused, entry + 1, next));
    }
    return sum;
  }
}
