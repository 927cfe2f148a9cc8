package org.betacalc.extension.addin;

import static java.util.stream.Collectors.joining;

import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;

/** How a cell function is called, as the help and the function reference write it. */
public final class Synopsis {
  private Synopsis() {}

  /** Such as "FORM_BETA(g; [point])". */
  public static String of(CellFunction function) {
    return function.parameters().stream()
        .map(Synopsis::of)
        .collect(joining("; ", function.name() + "(", ")"));
  }

  public static String of(Parameter parameter) {
    return parameter.kind() == Parameter.Kind.OPTIONAL
        ? "[" + parameter.name() + "]"
        : parameter.name();
  }
}
