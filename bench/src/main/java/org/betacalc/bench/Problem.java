package org.betacalc.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betacalc.extension.tooling.office.Book;
import org.jspecify.annotations.Nullable;

/** A public problem, which types itself into a workbook as formulas. */
record Problem(
    String id, List<Input> variables, @Nullable List<List<Double>> correlation, String g) {
  static final String MARGIN = "B1";

  /** A random variable of the problem. */
  record Input(String name, String distribution, double mean, double sd) {}

  private record File(List<Problem> problems) {}

  static List<Problem> readAll(Path file) throws IOException {
    return new Gson().fromJson(Files.readString(file), File.class).problems;
  }

  /** Variable i is in row i of column A, and the correlations are in columns D to F. */
  Book typeInto(Book book) {
    List<List<?>> pairs = new ArrayList<>();
    for (int i = 0; correlation != null && i < variables.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(List.of(variables.get(i).name, variables.get(j).name, correlation.get(i).get(j)));
      }
    }
    String table = pairs.isEmpty() ? "" : ";D1:F" + pairs.size();
    if (!pairs.isEmpty()) {
      book.setRows("D1", pairs);
    }
    book.setRows(
        "A1",
        variables.stream()
            .map(
                x ->
                    List.of(
                        "=RV(\"%s\";%s;%s;\"%s\"%s)"
                            .formatted(x.distribution, x.mean, x.sd, x.name, table)))
            .toList());
    return book.set(MARGIN, "=" + g.replace("x_", "A").replace(',', ';'));
  }
}
