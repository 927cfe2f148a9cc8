package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.VARIABLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betacalc.sheets.analysis.variables.KnotsQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.truss.SheetTruss;
import org.betacalc.sheets.workbook.CellAddress;

/** Trusses in the sheet, and outside solvers through a table of runs. */
final class FiniteElementFunctions {
  private static final Parameter NODE = Parameter.required("node", "The node's name or number.");
  private static final Parameter DIRECTION =
      Parameter.required("direction", "\"x\", \"y\" or \"z\"; or 1, 2 or 3.");
  private static final Parameter MEMBER =
      Parameter.required("member", "The member's name or number.");
  private static final Parameter RUNS =
      Parameter.required("n", "The number of runs; 17 is enough for a smooth response.");
  private static final Parameter AT =
      Parameter.required("x", "Where to read the spline. It may be random.");
  private static final Parameter INPUTS =
      Parameter.required("inputs", "A row or column with the input of each run, in any order.");
  private static final Parameter OUTPUTS =
      Parameter.required("outputs", "A row or column with the result of each run.");

  static final List<CellFunction> ALL =
      List.of(
          ofTruss(
                  "TRUSS_DISP",
                  "The displacement of a node of a linear plane or space truss. Coordinates, E, A and loads may be random.",
                  NODE,
                  DIRECTION)
              .givingNode(
                  call -> new SheetTruss(call).displacement(call.get(NODE), call.get(DIRECTION))),
          ofTruss(
                  "TRUSS_FORCE",
                  "The axial force in a member of a linear plane or space truss; tension is positive. Coordinates, E, A and loads may be random.",
                  MEMBER)
              .givingNode(call -> new SheetTruss(call).force(call.get(MEMBER))),
          CellFunction.named(
                  "TDF_POINTS",
                  "A column of n values of a variable at which to run an outside solver, for TDF_SPLINE.",
                  VARIABLE,
                  RUNS)
              .givingTable(FiniteElementFunctions::points),
          CellFunction.named(
                  "TDF_SPLINE",
                  "A cubic spline through the results of an outside solver. It does not overshoot monotone results, and is an error beyond the inputs.",
                  AT,
                  INPUTS,
                  OUTPUTS)
              .givingNode(FiniteElementFunctions::spline));

  private FiniteElementFunctions() {}

  private static CellFunction.Declaration ofTruss(String name, String help, Parameter... asked) {
    List<Parameter> all =
        new ArrayList<>(
            List.of(SheetTruss.NODES, SheetTruss.MEMBERS, SheetTruss.SUPPORTS, SheetTruss.LOADS));
    all.addAll(List.of(asked));
    return CellFunction.named(name, help, all.toArray(Parameter[]::new));
  }

  private static Node spline(Call call) {
    RunSpline spline = RunSpline.through(call.get(INPUTS), call.get(OUTPUTS));
    CellAddress runs = call.get(INPUTS).placeOf(0, 0);
    if (runs != null) {
      spline.shortfall(call.get(AT), call.inputs()).ifPresent(why -> call.scope().warn(runs, why));
    }
    return spline.at(call.get(AT), call.graph());
  }

  private static Result points(Call call) {
    int count = (int) call.get(RUNS).whole(2, 10_000);
    double[] knots = call.ask(new KnotsQuestion(call.get(VARIABLE).cell(), count));
    return Result.bare(
        Arrays.stream(knots).mapToObj(knot -> new double[] {knot}).toArray(double[][]::new));
  }
}
