package org.betacalc.sheets.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.excel.read.WorkbookFile;
import org.betacalc.sheets.solver.Batch;
import org.betacalc.sheets.solver.CsvFile;
import org.betacalc.sheets.solver.DecimalMark;
import org.betacalc.sheets.solver.Deck;
import org.betacalc.sheets.solver.InputRow;
import org.betacalc.sheets.solver.InputTable;
import org.betacalc.sheets.solver.Job;
import org.betacalc.sheets.solver.ResponsePattern;
import org.betacalc.sheets.solver.ResultTable;
import org.betacalc.sheets.solver.SolverCommand;
import org.betacalc.sheets.solver.SolverRun;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code betacalc run}. */
@Command(
    name = "run",
    description = {
      "Run an outside solver for each row of a table of inputs, and collect a table of results.",
      "Give the same command again to resume: finished runs are not repeated."
    },
    sortOptions = false,
    showEndOfOptionsDelimiterInUsageHelp = true,
    footer = {
      "%nExample:",
      "  betacalc run moduli.csv --deck three-bar.inp --read three-bar.dat \\",
      "    --response 'uy:=^ +4 +\\S+ +(\\S+)' --out results.csv -- ccx -i three-bar"
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "INPUTS",
      description = "A CSV file, or a workbook with --range.")
  private Path inputs;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      description =
          "After --: the solver and its arguments. It runs in a folder of its own, with no shell.")
  private List<String> command = new ArrayList<>();

  @Option(
      names = "--deck",
      required = true,
      paramLabel = "FILE",
      description = "The solver's input file, with {{E}} where the value of column E belongs.")
  private Path deck;

  @Option(
      names = "--response",
      required = true,
      paramLabel = "[NAME:=]REGEX",
      description =
          "A regular expression with the number in brackets. Repeat it for more responses.")
  private List<String> responses = new ArrayList<>();

  @Option(
      names = "--read",
      paramLabel = "FILE",
      description = "The output file that holds the responses. Default: what the solver prints.")
  private String read = "";

  @Option(
      names = "--match",
      paramLabel = "only|first|last",
      description =
          "Which match counts. Default: only, under which different matches fail the run.")
  private ResponsePattern.Match match = ResponsePattern.Match.ONLY;

  @Option(
      names = "--range",
      paramLabel = "CELLS",
      description = "The inputs in a workbook: Sheet1!B2:D20, or a name.")
  private @Nullable String range;

  @Option(
      names = "--names",
      split = ",",
      paramLabel = "NAME",
      description = "Headings for a table that has none.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "A file to copy beside the deck. May be repeated.")
  private List<Path> companions = new ArrayList<>();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "The CSV file of results. Default: print them.")
  private @Nullable Path out;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of the results, and of inputs that leave it in doubt.")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--folder",
      paramLabel = "FOLDER",
      description = "Where the runs go. Default: DECK-runs beside the deck.")
  private @Nullable Path folder;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "Runs side by side. Default: one for each processor.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit of one run. Default: 3600.")
  private double timeout = 3600;

  @Option(
      names = "--fail-on",
      paramLabel = "REGEX",
      description =
          "A run fails if the solver prints this, whatever its exit code. Default: \\*ERROR.")
  private String failure = Job.CALCULIX_ERROR;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    try {
      Batch batch = batch();
      requireSafeOutput();
      InputTable table = InputTable.of(lines(), names, batch.job().deck());
      if (!table.unused().isEmpty()) {
        err.println("Not in the deck, and only copied: " + String.join(", ", table.unused()));
      }
      ResultTable results = batch.run(table, this::showProgress);
      DecimalMark mark = decimal == null ? DecimalMark.POINT : decimal;
      if (out == null) {
        spec.commandLine().getOut().print(results.csv(mark));
      } else {
        results.write(out, mark);
      }
      if (results.failures() > 0) {
        err.println(
            "betacalc: %s of %s rows failed and have no result"
                .formatted(results.failures(), results.runs().size()));
      }
      return results.failures() > 0 ? Exit.NO_ANSWER : Exit.OK;
    } catch (InvalidInputException refusal) {
      throw new ParameterException(spec.commandLine(), refusal.getMessage(), refusal);
    } catch (CancellationException stopped) {
      err.println("betacalc: stopped; give the same command again to resume");
      return Exit.NO_ANSWER;
    }
  }

  private Batch batch() throws IOException {
    List<ResponsePattern> patterns = new ArrayList<>();
    for (String typed : responses) {
      String name = responses.size() == 1 ? "response" : "response " + (patterns.size() + 1);
      patterns.add(ResponsePattern.parse(typed, name, match));
    }
    boolean isOneLine = command.size() == 1 && !Files.exists(Path.of(command.get(0)));
    var solver =
        SolverCommand.of(isOneLine ? SolverCommand.split(command.get(0)) : command, Path.of(""));
    var job = new Job(Deck.read(deck), companions, solver, read, patterns, failure);
    return new Batch(
        job,
        folder == null ? Batch.folderFor(job.deck()) : folder,
        jobs,
        Duration.ofMillis(Math.round(1000 * timeout)));
  }

  private List<InputRow> lines() throws IOException {
    if (range != null) {
      WorkbookView workbook = new Engine().recalculated(WorkbookFile.open(inputs).view());
      return InputRow.of(workbook, new TypedCells(workbook).range(range));
    } else if (inputs.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xls[xmb]?|f?ods)")) {
      throw new InvalidInputException(
          "say where the inputs are in " + inputs + ", as in --range 'Sheet1!B2:B18'");
    }
    return CsvFile.read(inputs, decimal);
  }

  /** Checked before the runs, which may take hours. */
  private void requireSafeOutput() throws IOException {
    if (out == null) {
      return;
    }
    Path parent = out.toAbsolutePath().getParent();
    if (parent == null || !Files.isWritable(parent) || Files.isDirectory(out)) {
      throw new IOException("cannot write " + out + "; give a file in a folder that exists");
    } else if (!out.toString().toLowerCase(Locale.ROOT).matches(".*\\.(csv|txt)")) {
      throw new InvalidInputException("the results are CSV text; end " + out + " with .csv");
    }
    List<Path> sources = new ArrayList<>(companions);
    sources.addAll(List.of(inputs, deck));
    for (Path source : sources) {
      if (Files.exists(out) && Files.exists(source) && Files.isSameFile(out, source)) {
        throw new InvalidInputException(
            "the results would replace " + source + "; choose another file");
      }
    }
  }

  private void showProgress(int row, SolverRun run, int done, int total) {
    String state =
        run instanceof SolverRun.Failed failed
            ? "failed: " + failed.reason() + "; see " + failed.log()
            : run instanceof SolverRun.Finished finished && finished.wasKept()
                ? "kept from before"
                : "ok";
    spec.commandLine().getErr().println("[%s/%s] row %s %s".formatted(done, total, row, state));
  }
}
