package org.betacalc.sheets.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betacalc.core.internal.algebra.CorrelationFactor;
import org.betacalc.sheets.compiler.formula.AddInArgument;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.trace.Compilation;
import org.betacalc.sheets.model.CorrelationTable.Entry;
import org.betacalc.sheets.model.CorrelationTable.Field;
import org.betacalc.sheets.model.Dependence.Correlation;
import org.betacalc.sheets.model.VariableIndex.Member;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** Turns the tables that a model's variables pass into correlations between those variables. */
final class CorrelationAssembly {

  /** A singular matrix is no contradiction; weakening each entry by this share lets it pass. */
  private static final double SINGULAR_ALLOWANCE = 1e-9;

  private final Compilation compilation;
  private final VariableNames names;
  private final Map<Set<Member>, Entry> pairs = new LinkedHashMap<>();

  CorrelationAssembly(Compilation compilation, VariableNames names) {
    this.compilation = compilation;
    this.names = names;
  }

  List<Correlation> among(List<NamedVariable> variables) {
    Map<AddInArgument, CorrelationTable> tables = new LinkedHashMap<>();
    for (NamedVariable named : variables) {
      try {
        tables.computeIfAbsent(tableOf(named), table -> CorrelationTable.read(fields(table)));
      } catch (SheetException problem) {
        throw problem.at(named.variable().cell());
      }
    }
    if (tables.values().stream().allMatch(table -> table.names().isEmpty())) {
      return List.of();
    }
    var index = new VariableIndex(compilation, names, variables);
    names.watchSources();
    tables.forEach(
        (argument, table) -> {
          CellAddress passer =
              variables.stream()
                  .filter(v -> tableOf(v).equals(argument))
                  .findFirst()
                  .orElseThrow()
                  .variable()
                  .cell();
          try {
            Map<CorrelationTable.Name, Member> found = new HashMap<>();
            Function<CorrelationTable.Name, Member> member =
                name -> found.computeIfAbsent(name, n -> index.find(n, argument, passer));
            table.names().forEach(name -> requirePassed(member.apply(name), variables, tables));
            table.entries().forEach(e -> add(member.apply(e.first()), member.apply(e.second()), e));
          } catch (SheetException problem) {
            throw problem.at(passer);
          }
        });
    requireConsistent();
    return withinModel();
  }

  private static AddInArgument tableOf(NamedVariable named) {
    return named.variable().tags().correlation();
  }

  /** Otherwise an analysis of that variable alone would never see the table. */
  private void requirePassed(
      Member member, List<NamedVariable> variables, Map<AddInArgument, CorrelationTable> tables) {
    CorrelationTable own =
        member.index() < 0 ? null : tables.get(tableOf(variables.get(member.index())));
    if (own == null ? !member.hasTable() : own.names().isEmpty()) {
      throw new SheetException(
          member.cell(),
          "a correlation table names '%s', but this variable does not pass it; give the table as its last argument"
              .formatted(member.name()));
    }
  }

  private void add(Member first, Member second, Entry entry) {
    compilation.deadline().check("reading the correlation table");
    if (first.equals(second)) {
      if (Math.abs(entry.rho() - 1) > 1e-12 && entry.rho() != 0) {
        throw new SheetException(
            entry.place(),
            "the correlation of '%s' with itself is %s; make it 1 or leave it empty"
                .formatted(first.name(), describe(entry)));
      }
      return;
    }
    Entry earlier = pairs.putIfAbsent(Set.of(first, second), entry);
    if (earlier != null && Math.abs(earlier.rho() - entry.rho()) > 1e-12) {
      throw new SheetException(
          entry.place(),
          "the correlation of '%s' and '%s' is given both as %s and as %s; make the table symmetric, or leave one triangle empty"
              .formatted(first.name(), second.name(), describe(earlier), describe(entry)));
    }
  }

  /** The model's own matrix is checked when it is factored; this covers the variables outside. */
  private void requireConsistent() {
    Map<Member, Integer> places = new HashMap<>();
    pairs.keySet().forEach(pair -> pair.forEach(m -> places.putIfAbsent(m, places.size())));
    if (places.keySet().stream().allMatch(member -> member.index() >= 0)) {
      return;
    }
    double[][] matrix = new double[places.size()][places.size()];
    pairs.forEach(
        (pair, entry) -> {
          int[] at =
              pair.stream().mapToInt(member -> places.getOrDefault(member, 0)).sorted().toArray();
          matrix[at[1]][at[0]] = entry.rho() / (1 + SINGULAR_ALLOWANCE);
        });
    CorrelationFactor.of(
        matrix,
        culprits ->
            new SheetException(
                pairs.values().iterator().next().place(),
                "the correlations of this table contradict each other (the matrix is not positive"
                    + " definite); weaken the strongest or check their signs"));
  }

  private List<Correlation> withinModel() {
    Set<Correlation> found = new HashSet<>();
    pairs.forEach(
        (pair, entry) -> {
          int[] at = pair.stream().mapToInt(Member::index).sorted().toArray();
          if (at[0] >= 0 && entry.rho() != 0) {
            found.add(new Correlation(at[0], at[1], entry.rho()));
          }
        });
    return found.stream()
        .sorted(Comparator.comparingInt(Correlation::first).thenComparingInt(Correlation::second))
        .toList();
  }

  private List<List<Field>> fields(AddInArgument table) {
    List<List<Field>> rows = new ArrayList<>();
    if (table instanceof AddInArgument.Cells cells) {
      RangeAddress used = compilation.workbook().usedArea(cells.range().sheet());
      cells.range().intersection(used).ifPresent(range -> rows.addAll(fields(range)));
    } else if (table instanceof AddInArgument.Computed computed) {
      computed.rows().forEach(row -> rows.add(row.stream().map(n -> field(n, null)).toList()));
    }
    // Calc hands on a single empty cell as 0.
    boolean none =
        rows.size() == 1
            && rows.get(0).size() == 1
            && rows.get(0).get(0).value().equals(Value.of(0));
    return none ? List.of() : rows;
  }

  private List<List<Field>> fields(RangeAddress range) {
    Node[][] nodes = compilation.root().cells(range);
    compilation.check();
    return IntStream.range(0, range.rows())
        .mapToObj(
            r ->
                IntStream.range(0, range.columns())
                    .mapToObj(c -> field(nodes[r][c], range.cell(r, c)))
                    .toList())
        .toList();
  }

  private static Field field(Node node, @Nullable CellAddress place) {
    if (!node.isConstant()) {
      throw new SheetException(
          place, "this correlation depends on a random variable; make it a plain number");
    }
    return new Field(node.value(), place);
  }

  private static String describe(Entry entry) {
    return Value.of(entry.rho()).describe();
  }
}
