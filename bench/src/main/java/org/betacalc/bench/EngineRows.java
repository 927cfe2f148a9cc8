package org.betacalc.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betacalc.core.form.Form;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.analysis.Answer;
import org.betacalc.sheets.analysis.Scrutiny;
import org.betacalc.sheets.analysis.reliability.MarginQuestion;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.excel.read.WorkbookFile;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** Times cell functions on a saved workbook, outside Calc. Each call traces and compiles anew. */
final class EngineRows {
  static final int SAMPLES = 20_000_000;
  private static final CellAddress CELL = new CellAddress(0, 0, 1);
  private static final Input MARGIN = new Input.Cells(RangeAddress.of(CELL));

  private final String id;
  private final WorkbookView workbook;

  EngineRows(String id, Path file) throws IOException {
    this.id = id;
    workbook = new Engine().recalculated(WorkbookFile.open(file).view());
  }

  static void publicProblems(List<EngineRows> all) {
    all.forEach(problem -> problem.call("SIM_PF"));
    double[] simulations =
        all.stream().mapToDouble(p -> Timing.once(() -> p.call("SIM_PF"))).toArray();
    double[] searches =
        all.stream().mapToDouble(p -> Timing.once(() -> p.call("FORM_BETA"))).toArray();
    MarkdownTable.time(
        "`SIM_PF` to 2%, median of " + all.size() + " problems", Timing.median(simulations), 0.1);
    MarkdownTable.time(
        "`SIM_PF`, the slowest of them", Arrays.stream(simulations).max().orElseThrow(), 1);
    MarkdownTable.time(
        "`FORM_BETA`, the slowest of them", Arrays.stream(searches).max().orElseThrow(), 1);
  }

  void beside(Peer peer) {
    MarkdownTable.rate(
        id + ", Monte Carlo",
        SAMPLES / Timing.median(1, 3, run -> call("SIM_MEAN", SAMPLES)),
        peer);
    SheetModel model = model();
    double[] origin = new double[model.variables().size()];
    // Enough runs to outlast a recompilation, during which the search is five times slower.
    double search =
        Timing.median(
            5_000,
            20_001,
            run -> Form.withDefaults().solveLocally(model.joint(), model.response(), origin));
    MarkdownTable.ratio(
        id + ", one local search", search, "OpenTURNS's search", peer.searchSeconds(), 1);
    MarkdownTable.ratio(
        id + ", the whole `FORM_BETA`",
        Timing.median(500, 101, run -> call("FORM_BETA")),
        "OpenTURNS's FORM",
        peer.formSeconds(),
        1);
  }

  private void call(String function, double... numbers) {
    List<Input> inputs = new ArrayList<>(List.of(MARGIN));
    Arrays.stream(numbers).forEach(number -> inputs.add(new Input.Single(Value.of(number))));
    require(new Engine().evaluate(workbook, Catalogue.named(function), inputs));
  }

  /** The compiled formulas, as a cell function gets them. */
  private SheetModel model() {
    Answer<SheetModel> answer =
        new Engine().analystOf(workbook).ask(new MarginQuestion(CELL), Scrutiny.NONE);
    return answer
        .result()
        .orElseThrow(() -> new IllegalStateException(id + ": " + answer.problem()));
  }

  private void require(Outcome outcome) {
    if (outcome.problem().isPresent()) {
      throw new IllegalStateException(id + ": " + outcome.problem().get());
    }
  }
}
