package org.betacalc.sheets.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.betacalc.core.InvalidInputException;

/**
 * How to get the responses from a filled deck.
 *
 * @param companions files to copy into each run's folder
 * @param output the file in that folder that holds the responses; empty for what the solver prints
 * @param failure a regular expression that, found in what the solver prints, fails the run; empty
 *     for none
 */
public record Job(
    Deck deck,
    List<Path> companions,
    SolverCommand command,
    String output,
    List<ResponsePattern> responses,
    String failure) {
  /** CalculiX prints this on some errors and still ends with the code 0. */
  public static final String CALCULIX_ERROR = "\\*ERROR";

  static final String LOG = "betacalc.log";

  /** Refuses settings under which every run would give the same number, or none. */
  public Job {
    ResponsePattern.compile(failure);
    Path read = Path.of(output).normalize();
    if (read.isAbsolute() || read.startsWith("..")) {
      throw new InvalidInputException(
          "the output " + output + " is outside the run's own folder; give just its name");
    }
    List<Path> names = new ArrayList<>(List.of(deck.file().getFileName(), Path.of(LOG)));
    for (Path companion : companions) {
      if (names.contains(companion.getFileName()) || read.equals(companion.getFileName())) {
        throw new InvalidInputException(
            "a run's folder would have two files named " + companion.getFileName());
      }
      names.add(companion.getFileName());
    }
  }

  /** Runs the solver in a folder that holds its files. */
  List<Double> solve(Path folder, Duration limit) throws InterruptedException, RunFailure {
    try {
      int code = command.run(folder, folder.resolve(LOG), limit);
      String printed = TextFile.read(folder.resolve(LOG));
      Matcher error = ResponsePattern.compile(failure).matcher(printed);
      if (!failure.isEmpty() && error.find()) {
        String from = printed.substring(error.start()).split("\\R\\s*\\R", 2)[0];
        throw RunFailure.ofSolver("the solver says: " + RunFailure.excerpt(from));
      } else if (code != 0) {
        throw RunFailure.ofSolver("the solver ended with the code " + code);
      } else if (!output.isEmpty() && !Files.exists(folder.resolve(output))) {
        throw new RunFailure("the solver wrote no file " + output);
      }
      String text = output.isEmpty() ? printed : TextFile.read(folder.resolve(output));
      List<Double> numbers = new ArrayList<>();
      for (ResponsePattern response : responses) {
        numbers.add(response.pick(text));
      }
      return List.copyOf(numbers);
    } catch (IOException problem) {
      throw new RunFailure(String.valueOf(problem.getMessage()));
    }
  }
}
