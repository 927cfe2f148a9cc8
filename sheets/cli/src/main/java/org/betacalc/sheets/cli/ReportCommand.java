package org.betacalc.sheets.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.betacalc.sheets.excel.report.Report;
import org.betacalc.sheets.survey.Assessment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code betacalc report}. */
@Command(
    name = "report",
    description = "Write an Excel report that opens without BetaCalc.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BookOptions options;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "REPORT.xlsx",
      description = "The file to write.")
  private Path out;

  @Override
  public Integer call() throws IOException {
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
      throw options.refusal("the report is an Excel workbook; end " + out + " with .xlsx");
    } else if (Files.exists(out)
        && Files.exists(options.book)
        && Files.isSameFile(out, options.book)) {
      throw options.refusal("the report would replace the workbook; choose another name");
    }
    BookOptions.Assessed book = options.assess(true);
    Assessment assessment = book.assessment();
    Report.write(assessment, book.engine(), book.file(), book.shown(), book.settings(), out);
    PrintWriter printed = spec.commandLine().getOut();
    assessment
        .margins()
        .forEach(
            margin -> printed.println(AssessmentText.verdict(margin.title(), margin.verdict())));
    printed.println("The report is " + out);
    return options.exitCode(assessment);
  }
}
