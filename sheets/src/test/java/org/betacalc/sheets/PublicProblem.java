package org.betacalc.sheets;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A problem of the reference file benchmarks.json, which can type itself into a workbook. */
public record PublicProblem(
    String id,
    List<Input> variables,
    List<List<Double>> correlation,
    String g,
    double pf,
    @SerializedName("beta_form") double beta,
    @SerializedName("local_betas") List<Double> localBetas) {

  /** The cell of the margin. */
  public static final String MARGIN = "B1";

  /** A random variable of the problem. */
  public record Input(String name, String distribution, double mean, double sd) {}

  private record File(List<PublicProblem> problems) {}

  public static List<PublicProblem> all() {
    var stream = PublicProblem.class.getResourceAsStream("/reference/benchmarks.json");
    try (var reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
      return new Gson().fromJson(reader, File.class).problems;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static PublicProblem named(String id) {
    return all().stream().filter(problem -> problem.id.equals(id)).findFirst().orElseThrow();
  }

  /** Variable i is in row i of column A, and the correlations are on a sheet of their own. */
  public TestBook book() {
    var book = new TestBook();
    int pairs = 0;
    for (int i = 0; correlation != null && i < variables.size(); i++) {
      for (int j = 0; j < i; j++) {
        book.row(
            "Rho.A" + ++pairs,
            variables.get(i).name,
            variables.get(j).name,
            correlation.get(i).get(j));
      }
    }
    String table = pairs == 0 ? "" : ";$Rho.A1:C" + pairs;
    for (int i = 0; i < variables.size(); i++) {
      Input x = variables.get(i);
      book.set(
          "A" + (i + 1),
          "=RV(\"%s\";%s;%s;\"%s\"%s)".formatted(x.distribution, x.mean, x.sd, x.name, table));
    }
    return book.set(MARGIN, "=" + g.replace("x_", "A").replace(',', ';'));
  }

  @Override
  public String toString() {
    return id;
  }
}
