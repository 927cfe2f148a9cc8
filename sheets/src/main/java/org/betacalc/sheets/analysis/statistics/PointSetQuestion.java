package org.betacalc.sheets.analysis.statistics;

import java.util.List;
import org.betacalc.core.moments.WeightedPoints;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;

/** The points of a design for the variables in a range, to evaluate elsewhere. */
public record PointSetQuestion(RangeAddress variables, PointDesign design)
    implements Question<PointSetQuestion.PointSet> {
  /** Weighted points of a model that holds the {@code variables} that were asked for. */
  public record PointSet(List<Variable> variables, SheetModel model, WeightedPoints points) {
    /** The values of those variables at one point, in their order. */
    public double[] valuesAt(int index) {
      double[] x = points.point(index);
      return variables.stream().mapToDouble(variable -> model.valueOf(variable, x)).toArray();
    }
  }

  @Override
  public PointSetQuestion.PointSet answer(Inquiry inquiry) {
    List<Variable> asked = inquiry.variables(variables);
    if (asked.stream().allMatch(Variable::isConstant)) {
      throw new SheetException("none of the variables is random; give one an sd above 0");
    }
    SheetModel model = inquiry.modelOf(asked);
    return new PointSet(asked, model, design.place(model.joint(), inquiry.deadline()));
  }
}
