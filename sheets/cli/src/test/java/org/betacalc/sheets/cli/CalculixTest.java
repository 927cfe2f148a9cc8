package org.betacalc.sheets.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Trusses in the sheet and in the real CalculiX, through the command run. */
class CalculixTest {
  private static final double STEEL = 210_000;

  @TempDir private Path folder;
  private final TestBook book =
      new TestBook().set("A1", STEEL).set("A2", TrussModel.AREA).set("A3", 1);
  private final StringWriter progress = new StringWriter();

  static Stream<TrussModel> trusses() {
    return Stream.of(TrussModel.threeBars(), TrussModel.craneJib(), TrussModel.pylon());
  }

  @ParameterizedTest
  @MethodSource("trusses")
  void theSheetAgreesWithVirtualWorkAndWithCalculix(TrussModel truss) throws IOException {
    double displacement = truss.typeInto(book).number("B1");
    assertThat(displacement).isCloseTo(truss.byVirtualWork(STEEL), withinPercentage(1e-7));
    assertThat(solve(truss, List.of(STEEL + ",500,1"))[0])
        .isCloseTo(displacement, withinPercentage(0.01));
  }

  /**
   * The moduli and limits are those of Kadry and El Hami's three examples, scaled to these trusses.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 12.504, 5, 10, 2, 0.2504, 0.6252",
    "1, 2.1117, 100, 300, 0.015, 0.2039, 46.92667",
    "2, 0.088466, 100, 300, 0.0006635, 0.1666616, 1004.765"
  })
  void seventeenRunsGivePfAndTheDensity(
      int which, double c, double least, double most, double limit, double pf, double density)
      throws IOException {
    TrussModel truss = trusses().toList().get(which);
    double factor = c / truss.byVirtualWork(1);
    book.set("A1", "=RV_NATIVE(\"uniform\";%s;%s)".formatted(least, most));
    List<Double> moduli =
        book.call("=TDF_POINTS(A1;17)").rows().stream().map(row -> number(row.get(0))).toList();
    double[] results = solve(truss, moduli.stream().map(e -> e + ",500," + factor).toList());
    IntStream.range(0, 17).forEach(i -> book.row("D" + (i + 1), moduli.get(i), results[i]));
    book.set("B1", "=TDF_SPLINE(A1;D1:D17;E1:E17)");
    assertThat(1 - book.eval("=TDF_CDF(B1;" + limit + ")")).isCloseTo(pf, withinPercentage(0.1));
    assertThat(book.eval("=TDF_PDF(B1;" + limit + ")")).isCloseTo(density, withinPercentage(0.5));
    for (double share : new double[] {0.01, 0.3, 0.7, 0.99}) {
      double u = c / (least + share * (most - least));
      assertThat(book.eval("=TDF_PDF(B1;" + u + ")"))
          .isCloseTo(c / ((most - least) * u * u), withinPercentage(0.5));
    }
  }

  @Test
  void pointEstimatesThroughCalculixAgreeWithSimulationThroughTheSheet() throws IOException {
    TrussModel jib = TrussModel.craneJib();
    jib.typeInto(book)
        .set("A1", "=RV(\"lognormal\";210000;10000)")
        .set("A2", "=RV(\"normal\";500;20)")
        .set("A3", "=RV(\"gumbel\";1;0.15)");
    List<List<Value>> points = book.call("=PE_POINTS(A1:A3)").rows();
    double[] results =
        solve(
            jib,
            points.stream()
                .map(
                    row ->
                        row.stream()
                            .limit(3)
                            .map(v -> String.valueOf(number(v)))
                            .collect(Collectors.joining(",")))
                .toList());
    double mean =
        IntStream.range(0, results.length)
            .mapToDouble(i -> number(points.get(i).get(3)) * results[i])
            .sum();
    double variance =
        IntStream.range(0, results.length)
            .mapToDouble(i -> number(points.get(i).get(3)) * Math.pow(results[i] - mean, 2))
            .sum();
    assertThat(book.eval("=SIM_MEAN(B1)")).isCloseTo(mean, withinPercentage(0.25));
    assertThat(book.eval("=SIM_SD(B1)")).isCloseTo(Math.sqrt(variance), withinPercentage(1.5));
  }

  @Test
  void aBatchThatIsKilledHalfwayResumesToTheSameTable() throws IOException, InterruptedException {
    TrussModel pylon = TrussModel.pylon();
    List<String> rows =
        IntStream.range(0, 16).mapToObj(i -> (STEEL + 1000 * i) + ",500,1").toList();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(arguments(pylon, rows, "killed", 1));
    Process batch = new ProcessBuilder(command).redirectErrorStream(true).start();
    assertThat(
            batch
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .anyMatch(line -> line.startsWith("[6/16]")))
        .isTrue();
    List<ProcessHandle> solvers = batch.descendants().toList();
    batch.destroyForcibly().waitFor();
    solvers.forEach(ProcessHandle::destroyForcibly);
    assertThat(folder.resolve("killed.csv")).doesNotExist();

    assertThat(run(arguments(pylon, rows, "killed", 2))).isZero();
    assertThat(
            progress.toString().lines().filter(line -> line.endsWith("kept from before")).count())
        .isBetween(6L, 15L);
    assertThat(run(arguments(pylon, rows, "whole", 2))).isZero();
    assertThat(folder.resolve("killed.csv")).hasSameTextualContentAs(folder.resolve("whole.csv"));
  }

  @Test
  void equalRowsRunOnceAndAFailedRunIsNoNumber() throws IOException {
    assertThat(
            run(
                arguments(
                    TrussModel.threeBars(),
                    List.of("210000,500,1", "-5,500,1", "210000,500,1"),
                    "results",
                    2)))
        .isEqualTo(1);
    List<String> table = Files.readAllLines(folder.resolve("results.csv"));
    assertThat(table.get(1)).endsWith(",ok").isEqualTo(table.get(3));
    assertThat(table.get(2)).contains("#N/A", "failed: ", "ERROR", ".log");
    try (Stream<Path> files = Files.walk(folder.resolve("results"))) {
      assertThat(files.filter(file -> file.endsWith("truss.inp"))).hasSize(2);
    }
  }

  @Test
  void aSolverThatHangsIsStoppedAndACommandGetsNoShell() throws IOException {
    List<String> arguments = arguments(TrussModel.threeBars(), List.of("1,1,1"), "results", 1);
    List<String> options = arguments.subList(0, arguments.indexOf("--"));
    assertThat(
            run(
                Stream.concat(options.stream(), Stream.of("--timeout", "0.2", "--", "sleep", "30"))
                    .toList()))
        .isEqualTo(1);
    assertThat(progress.toString()).contains("failed", "time");
    Path trap = folder.resolve("trap");
    assertThat(run(Stream.concat(options.stream(), Stream.of("--", "echo 1 > " + trap)).toList()))
        .isEqualTo(1);
    assertThat(trap).doesNotExist();
  }

  @Test
  void aNegatedLoadAndAWholeStiffnessReachCalculixAsMeant() throws IOException {
    String spring =
        "*NODE, NSET=N\n1, 0, 0, 0\n2, 0, 0, 1\n*NSET, NSET=TIP\n2\n*ELEMENT, TYPE=SPRINGA, ELSET=S\n1, 1, 2\n*SPRING, ELSET=S\n\n%s\n"
            + "*BOUNDARY\n1, 1, 3\n2, 1, 2\n*STEP\n*STATIC\n*CLOAD\n2, 3, -{{P}}\n*NODE PRINT, NSET=TIP\nU\n*END STEP\n";
    List<String> arguments =
        arguments(TrussModel.threeBars(), List.of("1000,1,-250"), "results", 1);
    Files.writeString(folder.resolve("truss.inp"), spring.formatted("{{E}}"));
    assertThat(run(arguments)).isEqualTo(1);
    assertThat(progress.toString()).contains("{{E:real}}");
    Files.writeString(folder.resolve("truss.inp"), spring.formatted("{{E:real}}"));
    assertThat(run(arguments)).as(progress::toString).isZero();
    assertThat(Files.readAllLines(folder.resolve("results.csv")).get(1)).endsWith(",0.25,ok");
  }

  private double[] solve(TrussModel truss, List<String> rows) throws IOException {
    assertThat(run(arguments(truss, rows, "results", 2))).as(progress::toString).isZero();
    return Files.readAllLines(folder.resolve("results.csv")).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
        .toArray();
  }

  private List<String> arguments(TrussModel truss, List<String> rows, String name, int jobs)
      throws IOException {
    Path inputs =
        Files.writeString(folder.resolve("inputs.csv"), "E,A,P\n" + String.join("\n", rows));
    Path deck = Files.writeString(folder.resolve("truss.inp"), truss.deck());
    return Stream.of(
            "run",
            inputs,
            "--deck",
            deck,
            "--read",
            "truss.dat",
            "--response",
            "uz:=^ +\\d+ +\\S+ +\\S+ +(\\S+)",
            "--folder",
            folder.resolve(name),
            "--out",
            folder.resolve(name + ".csv"),
            "--jobs",
            jobs,
            "--",
            "ccx",
            "-i",
            "truss")
        .map(String::valueOf)
        .toList();
  }

  private int run(List<String> arguments) {
    return Main.run(
        new PrintWriter(new StringWriter()),
        new PrintWriter(progress),
        arguments.toArray(String[]::new));
  }

  private static double number(Value value) {
    return ((Value.Numeric) value).number();
  }
}
