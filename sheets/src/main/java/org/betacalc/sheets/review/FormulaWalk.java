package org.betacalc.sheets.review;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.betacalc.sheets.compiler.formula.Part;
import org.betacalc.sheets.compiler.formula.Precedents;
import org.betacalc.sheets.compiler.trace.Compilation;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * The formulas behind a cell, as its model uses them: not those inside a variable's parameters or
 * behind PARTIAL_FACTOR and MODEL_FIXED, and not the branch that a fixed IF or CHOOSE passes over.
 */
final class FormulaWalk {
  /** A larger range is a table to look things up in, not a list of inputs. */
  private static final int MOST_INPUTS_IN_A_RANGE = 200;

  /** The formula cells, nearest first. */
  final Set<CellAddress> formulas = new LinkedHashSet<>();

  /** The cells without a formula that they read. */
  final Set<CellAddress> inputs = new LinkedHashSet<>();

  /** The inputs that MODEL_SOLVED solves for. */
  final Set<CellAddress> solved = new HashSet<>();

  /** Every run of * and /, and every SUMPRODUCT. */
  final List<Part> products = new ArrayList<>();

  /** Every call of CHECK_MARGIN. */
  final List<Part> checks = new ArrayList<>();

  private final Compilation compilation;
  private final WorkbookView workbook;
  private final Deque<CellAddress> open = new ArrayDeque<>();
  private final Set<RangeAddress> ranges = new HashSet<>();

  FormulaWalk(Compilation compilation, List<CellAddress> starts) {
    this.compilation = compilation;
    workbook = compilation.workbook();
    starts.forEach(start -> reach(RangeAddress.of(start)));
    while (!open.isEmpty()) {
      compilation.deadline().check("reading the formulas");
      try {
        ParsedFormulas.in(open.remove(), workbook).ifPresent(this::visit);
      } catch (SheetException unreadable) {
        // The model did not need this formula, or it would have been refused.
      }
    }
  }

  /** Whether a random variable may be behind this part of a formula. */
  boolean isRandom(Part part) {
    Precedents precedents = part.precedents();
    return !precedents.addIns().isEmpty()
        || precedents.mustCompile()
        || precedents.ranges().stream()
            .flatMap(range -> workbook.usedCells(range).stream())
            .anyMatch(cell -> !compilation.isPlain(cell));
  }

  /** The value of a part that is a fixed number. */
  OptionalDouble fixedNumber(Part part) {
    try {
      if (isRandom(part)) {
        return OptionalDouble.empty();
      }
      var environment =
          new ValueEnvironment(
              workbook,
              workbook::value,
              (function, arguments, site) -> List.of(List.of(Value.Fault.NA)));
      return part.compile(environment).value() instanceof Value.Numeric number
          ? OptionalDouble.of(number.number())
          : OptionalDouble.empty();
    } catch (SheetException notAlone) {
      return OptionalDouble.empty();
    }
  }

  private void visit(Part part) {
    List<Part> operands = part.operands();
    if (operands.isEmpty()) {
      part.precedents().ranges().forEach(this::reach);
      return;
    }
    if (part.function().equals("SUMPRODUCT")
        || part.operators().contains("*")
        || part.operators().contains("/")) {
      products.add(part);
    }
    (part.callsBetaCalc() ? usedBy(part, operands) : taken(part, operands)).forEach(this::visit);
  }

  private List<Part> usedBy(Part call, List<Part> arguments) {
    return switch (call.function()) {
      case "CHECK_MARGIN" -> {
        checks.add(call);
        yield arguments.stream().limit(2).toList();
      }
      case "MODEL_INSTEAD" -> arguments.stream().skip(1).toList();
      case "MODEL_SOLVED" -> {
        arguments.stream().skip(2).limit(1).forEach(x -> x.soleReference().ifPresent(solved::add));
        yield arguments;
      }
      case "PARTIAL_FACTOR", "MODEL_FIXED" -> List.of();
      default -> compilation.addIns().passesRandomness(call.function()) ? arguments : List.of();
    };
  }

  private List<Part> taken(Part part, List<Part> operands) {
    boolean isIf = part.function().equals("IF");
    OptionalDouble choice =
        isIf || part.function().equals("CHOOSE")
            ? fixedNumber(operands.get(0))
            : OptionalDouble.empty();
    if (choice.isEmpty()) {
      return operands;
    }
    int branch = isIf ? (choice.getAsDouble() != 0 ? 1 : 2) : (int) choice.getAsDouble();
    return branch > 0 && branch < operands.size() ? List.of(operands.get(branch)) : List.of();
  }

  private void reach(RangeAddress range) {
    if (ranges.add(range)) {
      workbook
          .usedCells(range)
          .forEach(
              cell -> {
                if (workbook.formula(cell) == null) {
                  if (range.size() <= MOST_INPUTS_IN_A_RANGE) {
                    inputs.add(cell);
                  }
                } else if (formulas.add(cell)) {
                  open.add(cell);
                }
              });
    }
  }
}
