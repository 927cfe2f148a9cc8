package org.betacalc.extension.tooling.oxt;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.betacalc.extension.addin.Synopsis;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.functions.Catalogue;

/** The text of docs/functions.md. */
final class FunctionReference {
  private static final String INTRODUCTION =
      """
      # Cell functions

      <!-- Generated from the catalogue by ./betacalc reference. -->

      `[x]` is optional and may be left empty. An argument marked *cell* must be a reference, not a
      value or an expression. A function that gives a *table* is entered with Ctrl+Shift+Enter or
      inside `INDEX`; entered plainly it shows its first element. A function that cannot give a right
      answer gives an error, and `MODEL_WHY` of its cell says why.

      | group | functions |
      |---|---|
      """;

  private FunctionReference() {}

  static String markdown() {
    var text = new StringBuilder(INTRODUCTION);
    for (Catalogue.Group group : Catalogue.groups()) {
      String links = group.functions().stream().map(FunctionReference::link).collect(joining(", "));
      text.append("| " + group.title() + " | " + links + " |\n");
    }
    for (Catalogue.Group group : Catalogue.groups()) {
      text.append("\n## " + group.title() + "\n");
      group.functions().forEach(function -> text.append(section(function)));
    }
    return text.toString();
  }

  private static String link(CellFunction function) {
    return "[%s](#%s)".formatted(function.name(), function.name().toLowerCase(Locale.ROOT));
  }

  private static String section(CellFunction function) {
    return """

        ### %s

        `%s`%s

        %s

        | argument | meaning |
        |---|---|
        %s\
        """
        .formatted(
            function.name(),
            Synopsis.of(function),
            function.shape() == CellFunction.Shape.TABLE ? " gives a *table*." : "",
            escaped(function.help()),
            function.parameters().stream().map(FunctionReference::row).collect(joining()));
  }

  private static String row(Parameter parameter) {
    String mark = parameter.kind() == Parameter.Kind.REFERENCE ? " *cell*" : "";
    return "| `" + Synopsis.of(parameter) + "`" + mark + " | " + escaped(parameter.help()) + " |\n";
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
