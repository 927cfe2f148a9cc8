package org.betacalc.sheets.review;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.sheets.compiler.formula.Part;
import org.betacalc.sheets.compiler.syntax.Expression;
import org.betacalc.sheets.compiler.syntax.FunctionNames;
import org.betacalc.sheets.compiler.trace.Compilation;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number that a formula multiplies or divides by.
 *
 * @param product the product that it stands in
 * @param source the cell that holds it; null if it is typed into the formula
 * @param place its place among the operands of the product
 */
record Factor(
    Part product, @Nullable CellAddress source, double value, boolean divides, int place) {
  /** Partial factors and factors of safety lie between these. */
  private static final double LEAST = 0.4;

  private static final double MOST = 5;
  private static final int LONGEST_COMBINATION = 50;

  /** The numbers in a product that have the size of a partial factor. */
  static List<Factor> in(Part product, Compilation compilation) {
    List<Factor> factors = new ArrayList<>();
    List<Part> operands = product.operands();
    List<String> operators = product.operators();
    for (int place = 0; place < operands.size(); place++) {
      boolean divides = place > 0 && !operators.isEmpty() && operators.get(place - 1).equals("/");
      Part operand = operands.get(place);
      while (operand.function().equals(FunctionNames.NEGATE)) {
        operand = operand.operands().get(0);
      }
      if (operand.expression() instanceof Expression.Literal literal
          && literal.value() instanceof Value.Numeric number) {
        factors.add(new Factor(product, null, Math.abs(number.number()), divides, place));
      }
      for (CellAddress cell :
          operand
              .range()
              .filter(range -> range.size() <= LONGEST_COMBINATION)
              .map(RangeAddress::cells)
              .orElse(List.of())) {
        if (compilation.isPlain(cell)
            && compilation.workbook().value(cell) instanceof Value.Numeric number) {
          factors.add(new Factor(product, cell, number.number(), divides, place));
        }
      }
    }
    return factors.stream()
        .filter(f -> f.value >= LEAST && f.value <= MOST && f.value != 1)
        .toList();
  }

  /** The cell to change. */
  CellAddress cell() {
    return source == null ? product.cell() : source;
  }

  boolean multipliesBy(double number) {
    return !divides && value == number;
  }
}
