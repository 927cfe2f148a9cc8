package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.betacalc.core.internal.sampling.BlockResponse;

/**
 * A dimension-adaptive sparse grid (Gerstner and Griebel 2003). The integral is a sum of
 * differences between tensor rules. The differences on the frontier estimate the error, and the
 * largest of them is refined next.
 */
final class SparseGrid {
  private static final Comparator<GridBlock> INTERACTIONS_FIRST =
      Comparator.<GridBlock>comparingInt(block -> block.index().depth())
          .thenComparingInt(block -> block.index().size());

  private final BlockResponse response;
  private final List<AxisRules> axes;
  private final Powers powers;
  private final double[] scales;
  private final Map<GridIndex, GridBlock> blocks = new LinkedHashMap<>();
  private final double[] sums;

  /** The sizes of the differences on the frontier. */
  private final double[] open;

  /** The error left on axes that have no higher level. */
  private final double[] exhausted;

  private PriorityQueue<GridBlock> frontier = new PriorityQueue<>(INTERACTIONS_FIRST);
  private double undefined;
  private long work;

  /** Starts with the axes. The {@code rough} integrals weigh one power against another. */
  SparseGrid(BlockResponse response, List<AxisRules> axes, Powers powers, double[] rough) {
    this.response = response;
    this.axes = axes;
    this.powers = powers;
    scales = powers.scales(rough);
    sums = new double[powers.size()];
    open = new double[powers.size()];
    exhausted = new double[powers.size()];
    add(GridIndex.ORIGIN);
    refineNext();
  }

  double[] sums() {
    return sums.clone();
  }

  /** A bound on the weight of the points at which the response has no value. */
  double undefined() {
    return undefined;
  }

  /** The points and terms so far, which is also the cost of one interpolation. */
  long work() {
    return work;
  }

  /** The estimated relative error of the statistic. */
  double error() {
    double[] errors = exhausted.clone();
    frontier.forEach(block -> addSizes(errors, block, 1));
    return powers.relative(errors, sums, powers.statistic().order());
  }

  /** Refines until the error is below the tolerance, or the work reaches the limit. */
  void refine(double tolerance, long limit) {
    reorder(Comparator.comparingDouble(block -> -size(block)));
    while (!frontier.isEmpty()
        && work < limit
        && powers.relative(open, sums, powers.order())
            > Math.max(tolerance, 0.1 * powers.relative(exhausted, sums, powers.order()))) {
      refineNext();
    }
  }

  /** Refines also where the frontier shows nothing, until the work reaches the limit. */
  void widen(long limit) {
    reorder(INTERACTIONS_FIRST);
    while (!frontier.isEmpty() && work < limit) {
      refineNext();
    }
  }

  /** The polynomial that the grid integrates in place of the response, at u. */
  double interpolate(double[] u) {
    double[] at = new double[u.length];
    double[][][] bases = new double[u.length][][];
    Arrays.setAll(at, i -> axes.get(i).coordinate(u[i]));
    Arrays.setAll(bases, i -> new double[axes.get(i).topLevel() + 1][]);
    GridBlock.Factors basis =
        (axis, level) -> {
          if (bases[axis][level] == null) {
            bases[axis][level] = axes.get(axis).level(level).basis(at[axis]);
          }
          return bases[axis][level];
        };
    double total = 0;
    for (GridBlock block : blocks.values()) {
      total += block.interpolate(basis);
    }
    return powers.centre() + total;
  }

  private void reorder(Comparator<GridBlock> order) {
    var reordered = new PriorityQueue<>(order);
    frontier.forEach(reordered::add);
    frontier = reordered;
  }

  private void refineNext() {
    GridBlock block = frontier.remove();
    block.markRefined();
    addSizes(open, block, -1);
    for (int axis = 0; axis < axes.size(); axis++) {
      int level = block.index().levelOn(axis);
      GridIndex next = block.index().with(axis, level + 1);
      if (level == axes.get(axis).topLevel()) {
        // Differences that have not died out by now fall slowly, so many more would follow.
        addSizes(exhausted, block, 2 * level);
      } else if (isAdmissible(next)) {
        add(next);
      }
    }
  }

  private boolean isAdmissible(GridIndex index) {
    for (int entry = 0; entry < index.size(); entry++) {
      GridBlock below = blocks.get(index.with(index.axis(entry), index.level(entry) - 1));
      if (below == null || !below.isRefined()) {
        return false;
      }
    }
    return true;
  }

  private void add(GridIndex index) {
    var block =
        new GridBlock(
            index, axes, response, powers, lower -> Objects.requireNonNull(blocks.get(lower)));
    blocks.put(index, block);
    frontier.add(block);
    work += block.work();
    undefined += block.undefined();
    addSizes(open, block, 1);
    Arrays.setAll(sums, c -> sums[c] + block.difference(c));
  }

  private double size(GridBlock block) {
    double size = 0;
    for (int power = 1; power <= powers.order(); power++) {
      size += Math.abs(block.difference(power)) / (scales[power] + Double.MIN_NORMAL);
    }
    return size;
  }

  private static void addSizes(double[] totals, GridBlock block, double factor) {
    Arrays.setAll(totals, c -> totals[c] + factor * Math.abs(block.difference(c)));
  }
}
