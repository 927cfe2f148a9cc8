package org.betacalc.sheets.model;

import java.util.Arrays;
import java.util.List;
import org.betacalc.core.dependence.Conditional;
import org.betacalc.core.dependence.ImplicitConditional;
import org.betacalc.core.distribution.CdfDefined;
import org.betacalc.core.distribution.DensityDefined;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.sheets.compiler.graph.Ancestry;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Program;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.compiler.trace.VariableDefinition;

/** A variable of a sheet, given the variables that its arguments depend on. */
class SheetConditional implements Conditional {
  private final VariableDefinition definition;
  private final int[] parents;
  private final Program parameters;

  private SheetConditional(Variable variable, List<Variable> all) {
    definition = variable.definition();
    List<Node> inputs = Ancestry.inputsOf(definition.parameters());
    List<Node> nodes = inputs.isEmpty() ? List.of() : all.stream().map(Variable::node).toList();
    parents = inputs.stream().mapToInt(nodes::indexOf).toArray();
    parameters = new Program(inputs, definition.parameters());
  }

  static Conditional of(Variable variable, List<Variable> all) {
    Distribution shown = variable.distribution();
    if (!variable.isConditional() && variable.definition().isThreadSafe()) {
      return Conditional.marginal(shown);
    }
    boolean numerical = shown instanceof CdfDefined || shown instanceof DensityDefined;
    return numerical ? new Implicit(variable, all) : new SheetConditional(variable, all);
  }

  static boolean isThreadSafe(Variable variable) {
    VariableDefinition definition = variable.definition();
    List<Node> nodes = definition.parameters();
    return definition.isThreadSafe()
        && (!variable.isConditional()
            || new Program(Ancestry.inputsOf(nodes), nodes).isThreadSafe());
  }

  @Override
  public int[] parents() {
    return parents.clone();
  }

  @Override
  public Distribution given(double[] x) {
    double[] inputs = new double[parents.length];
    Arrays.setAll(inputs, i -> x[parents[i]]);
    return definition.family().apply(parameters.evaluate(inputs));
  }

  @Override
  public boolean isThreadSafe() {
    return definition.isThreadSafe() && parameters.isThreadSafe();
  }

  /** Differentiates the CDF rather than its numerical inverse. */
  private static final class Implicit extends SheetConditional implements ImplicitConditional {
    Implicit(Variable variable, List<Variable> all) {
      super(variable, all);
    }
  }
}
