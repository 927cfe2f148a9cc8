package org.betacalc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A worked example of the source papers, with its recomputed values and their tolerance. */
public record PaperCase(String id, JsonObject inputs, JsonObject value, JsonObject tolerance) {
  private static final Gson GSON = new Gson();
  private static final List<PaperCase> ALL = load();

  /** The cases whose whole id matches; at least one. */
  public static Stream<PaperCase> matching(String regex) {
    List<PaperCase> cases = ALL.stream().filter(c -> c.id.matches(regex)).toList();
    assertThat(cases).as("cases matching %s", regex).isNotEmpty();
    return cases.stream();
  }

  public static PaperCase named(String id) {
    return ALL.stream().filter(c -> c.id.equals(id)).findFirst().orElseThrow();
  }

  public double input(String key) {
    return inputs.get(key).getAsDouble();
  }

  public double[] inputs(String key) {
    return flatten(inputs.get(key));
  }

  /** The numbers under a key such as "beta" or "tensor-3/mean", matrices row by row. */
  public double[] expected(String key) {
    JsonElement element = value;
    for (String step : key.split("/")) {
      element = element.getAsJsonObject().get(step);
    }
    return flatten(element);
  }

  /** Asserts that {@code got} are the numbers under {@code key}, within the case's tolerance. */
  public void check(String key, double... got) {
    double[] expected = expected(key);
    JsonObject byKey = tolerance.getAsJsonObject("by_key");
    JsonObject bounds = byKey != null && byKey.has(key) ? byKey.getAsJsonObject(key) : tolerance;
    assertThat(got).as("%s %s", id, key).hasSameSizeAs(expected);
    for (int i = 0; i < got.length; i++) {
      double allowed =
          bounds.get("abs").getAsDouble() + bounds.get("rel").getAsDouble() * Math.abs(expected[i]);
      assertThat(got[i]).as("%s %s[%d]", id, key, i).isCloseTo(expected[i], within(allowed));
    }
  }

  @Override
  public String toString() {
    return id;
  }

  private static double[] flatten(JsonElement element) {
    if (!element.isJsonArray()) {
      return new double[] {element.getAsDouble()};
    }
    return element.getAsJsonArray().asList().stream()
        .flatMapToDouble(item -> Arrays.stream(flatten(item)))
        .toArray();
  }

  private static List<PaperCase> load() {
    var stream = PaperCase.class.getResourceAsStream("/reference/papers.json");
    try (var reader = new InputStreamReader(stream, StandardCharsets.UTF_8)) {
      return List.of(GSON.fromJson(reader, PaperCase[].class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
