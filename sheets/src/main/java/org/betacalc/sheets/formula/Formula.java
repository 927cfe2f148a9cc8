package org.betacalc.sheets.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betacalc.sheets.formula.BasicParser.Tree;
import org.betacalc.sheets.graph.Node;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.Dialect;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/** The parsed formula of a cell. */
public final class Formula {
  static final String ADD_IN = "ORG.BETACALC.ADDIN.";
  private static final Set<String> DYNAMIC = Set.of("OFFSET", "INDIRECT", "RAND", "RANDBETWEEN");

  private final Tree tree;
  private final boolean array;

  private Formula(Tree tree, boolean array) {
    this.tree = tree;
    this.array = array;
  }

  public static Formula parse(String text, Dialect dialect) {
    boolean array = text.startsWith("{");
    return new Formula(
        new BasicParser(array ? text.substring(2, text.length() - 1) : text.substring(1), dialect)
            .parse(),
        array);
  }

  public boolean isArray() {
    return array;
  }

  public Precedents precedents(CellAddress cell, WorkbookView workbook) {
    List<RangeAddress> ranges = new ArrayList<>();
    Set<String> calls = new HashSet<>();
    collect(tree, cell, workbook, ranges, calls);
    Set<String> addIns = new HashSet<>();
    calls.stream()
        .filter(c -> c.startsWith(ADD_IN))
        .forEach(c -> addIns.add(c.substring(ADD_IN.length())));
    return new Precedents(ranges, addIns, Set.of(), calls.stream().anyMatch(DYNAMIC::contains));
  }

  public Optional<CellAddress> soleReference(CellAddress cell, WorkbookView workbook) {
    return Optional.ofNullable(rangeOf(tree, cell, workbook))
        .filter(r -> r.size() == 1)
        .map(RangeAddress::first);
  }

  public Node compile(CellAddress cell, Environment environment) {
    return new BasicCompiler(cell, null, environment).single(tree);
  }

  public Node[][] compileArray(RangeAddress range, Environment environment) {
    Node[][] result = new BasicCompiler(range.first(), null, environment).table(tree);
    Node[][] fitted = new Node[range.rows()][range.columns()];
    for (int r = 0; r < range.rows(); r++) {
      for (int c = 0; c < range.columns(); c++) {
        fitted[r][c] =
            r < result.length && c < result[0].length
                ? result[r][c]
                : environment.graph().constant(Value.Fault.NA);
      }
    }
    return fitted;
  }

  static @Nullable RangeAddress rangeOf(Tree tree, CellAddress cell, WorkbookView workbook) {
    if (tree instanceof BasicParser.Name name) {
      return rangeOf(treeOf(lookUp(name, cell, workbook), workbook), cell, workbook);
    } else if (tree instanceof BasicParser.Reference r) {
      int sheet = r.sheet() == null ? cell.sheet() : workbook.sheetNames().indexOf(r.sheet());
      if (sheet < 0) {
        throw new SheetException("there is no sheet " + r.sheet());
      }
      return new RangeAddress(sheet, r.row(), r.column(), r.lastRow(), r.lastColumn());
    }
    return null;
  }

  static DefinedName lookUp(BasicParser.Name name, CellAddress cell, WorkbookView workbook) {
    return workbook.names().stream()
        .filter(
            n ->
                n.name().equalsIgnoreCase(name.name())
                    && (n.scope() < 0 || n.scope() == cell.sheet()))
        .max((a, b) -> Integer.compare(a.scope(), b.scope()))
        .orElseThrow(() -> new SheetException("the name " + name.name() + " is not defined"));
  }

  static Tree treeOf(DefinedName name, WorkbookView workbook) {
    return new BasicParser(name.formula(), workbook.dialect()).parse();
  }

  private static void collect(
      Tree tree,
      CellAddress cell,
      WorkbookView workbook,
      List<RangeAddress> ranges,
      Set<String> calls) {
    RangeAddress range = rangeOf(tree, cell, workbook);
    if (range != null) {
      ranges.add(range);
    } else if (tree instanceof BasicParser.Name name) {
      collect(treeOf(lookUp(name, cell, workbook), workbook), cell, workbook, ranges, calls);
    } else if (tree instanceof BasicParser.Call call) {
      calls.add(call.name());
      call.arguments().forEach(argument -> collect(argument, cell, workbook, ranges, calls));
    }
  }
}
