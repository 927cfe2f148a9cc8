package org.betacalc.sheets.templates;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.functions.Catalogue;

/** Turns a formula as it is typed into the notation in which OpenDocument stores it. */
final class OpenFormula {
  private static final String CELL = "\\$?[A-Z]\\$?\\d+";
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|(" + CELL + "(?::" + CELL + ")?)(?![\\w(])|([\\w.]+)\\(|[\\w.]+");
  private static final Set<String> LEGACY = Set.of("NORMSDIST", "NORMSINV");
  private static final Set<String> OURS =
      Catalogue.all().stream().map(CellFunction::name).collect(Collectors.toUnmodifiableSet());

  private OpenFormula() {}

  static String of(String typed) {
    return "of:"
        + TOKEN.matcher(typed).replaceAll(token -> Matcher.quoteReplacement(stored(token)));
  }

  private static String stored(MatchResult token) {
    if (token.group(1) != null) {
      return "[." + token.group().replace(":", ":.") + "]";
    }
    String function = String.valueOf(token.group(2));
    if (OURS.contains(function)) {
      return "ORG.BETACALC.ADDIN." + token.group();
    }
    return (LEGACY.contains(function) ? "LEGACY." : "") + token.group();
  }
}
