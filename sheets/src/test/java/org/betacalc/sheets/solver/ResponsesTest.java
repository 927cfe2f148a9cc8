package org.betacalc.sheets.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.betacalc.sheets.solver.ResponsePattern.Match;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number is taken from a solver's output only if it is whole, unambiguous and current. */
class ResponsesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"u = -1.5E-03, -0.0015", "u = 1.5D+02, 150", "u = 2.5-101, 2.5e-101", "u = .5, 0.5"})
  void numbersAreReadAsFortranWritesThem(String output, double number) throws RunFailure {
    assertThat(pattern("u = (\\S+)", Match.ONLY).pick(output)).isEqualTo(number);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u = ([\\d.]+)| u = 1.5E-03| only a part",
        "([\\d.]+)$| u = -1.5| only a part",
        "u = (\\d+)| u = 1,5| only a part",
        "u = (\\S+)| u = NaN| no number",
        "u = (\\S+)| u = ******| no number",
        "u = (\\S+)| v = 1| matches nothing",
        "u = (\\S+)| u = 1 u = 2| matches 2 times"
      })
  void anythingElseFailsTheRun(String expression, String output, String cause) {
    assertThatThrownBy(() -> pattern(expression, Match.ONLY).pick(output))
        .isInstanceOf(RunFailure.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theFirstOrLastMatchCanBeAskedFor() throws RunFailure {
    assertThat(pattern("u = (\\S+)", Match.FIRST).pick("u = 1 u = 2")).isEqualTo(1);
    assertThat(pattern("u = (\\S+)", Match.LAST).pick("u = 1 u = 2")).isEqualTo(2);
  }

  @Test
  void aKeptResultDoesNotOutliveAnEditOfAnIncludedFile() throws IOException {
    Files.writeString(folder.resolve("model.inp"), "{{E}}\n*INCLUDE, INPUT=mesh/nodes.inp\n");
    Path included = Files.createDirectory(folder.resolve("mesh")).resolve("nodes.inp");
    Files.writeString(included, "u = 1");

    assertThat(runOnce()).isEqualTo(new SolverRun.Finished(List.of(1.0), false));
    assertThat(runOnce()).isEqualTo(new SolverRun.Finished(List.of(1.0), true));
    Files.writeString(included, "u = 2");
    assertThat(runOnce()).isEqualTo(new SolverRun.Finished(List.of(2.0), false));
  }

  private SolverRun runOnce() throws IOException {
    Deck deck = Deck.read(folder.resolve("model.inp"));
    var command = SolverCommand.of(List.of("sed", "", "mesh/nodes.inp"), folder);
    var job = new Job(deck, List.of(), command, "", List.of(pattern("u = (\\S+)", Match.ONLY)), "");
    Path inputs = Files.writeString(folder.resolve("inputs.csv"), "E\n1");
    return new Batch(job, Batch.folderFor(deck), 1, Duration.ofMinutes(1))
        .run(
            InputTable.of(CsvFile.read(inputs, null), List.of(), deck), (row, run, done, all) -> {})
        .runs()
        .get(0);
  }

  private static ResponsePattern pattern(String expression, Match match) {
    return ResponsePattern.parse(expression, "u", match);
  }
}
