package org.betacalc.sheets.truss;

import java.util.Arrays;
import java.util.Comparator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.truss.Truss;
import org.betacalc.core.truss.TrussSolver;
import org.betacalc.sheets.compiler.graph.Kernel;

/** A truss in the model: all its numbers in, all its displacements and forces out. */
record TrussKernel(String key, int outputs, TrussSolver solver) implements Kernel {
  static TrussKernel of(Truss truss) {
    var key = new StringBuilder("truss " + truss.dimension() + " " + truss.nodes().size());
    truss.members().forEach(bar -> key.append(' ').append(bar.from()).append('-').append(bar.to()));
    truss.supports().stream()
        .map(support -> truss.displacement(support.node(), support.axis()))
        .sorted(Comparator.naturalOrder())
        .forEach(held -> key.append(' ').append(held));
    return new TrussKernel(key.toString(), truss.resultCount(), TrussSolver.of(truss));
  }

  @Override
  public void evaluate(double[] inputs, double[] results) {
    try {
      solver.solve(inputs, results);
    } catch (AnalysisException | InvalidInputException noAnswer) {
      Arrays.fill(results, Double.NaN);
    }
  }

  @Override
  public boolean pullBack(double[] inputs, double[] results, double[] weights, double[] sums) {
    if (!Double.isNaN(results[0])) {
      solver.pullBack(inputs, weights, sums);
    }
    return true;
  }

  @Override
  public Kernel forOneThread() {
    return new TrussKernel(key, outputs, solver.copy());
  }
}
