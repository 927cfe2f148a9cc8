package org.betacalc.sheets.truss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betacalc.sheets.workbook.TypedText;
import org.jspecify.annotations.Nullable;

/** The names of the nodes or members. Letter case counts only where it tells two names apart. */
final class Names {
  static final int UNKNOWN = -1;

  private final String kind;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> caseless = new HashMap<>();

  Names(String kind) {
    this.kind = kind;
  }

  void add(String name, TrussRow row) {
    if (name.isEmpty()) {
      throw row.refusal(0, "the " + kind + " has no name; give it a name or a number");
    } else if (exact.putIfAbsent(name, names.size()) != null) {
      throw row.refusal(0, kind + " '" + name + "' is listed again; give each a name of its own");
    }
    caseless.merge(TypedText.caseless(name), names.size(), (one, other) -> UNKNOWN);
    names.add(name);
  }

  List<String> all() {
    return names;
  }

  int find(@Nullable String name) {
    if (name == null) {
      return UNKNOWN;
    }
    Integer index = exact.get(name);
    return index != null ? index : caseless.getOrDefault(TypedText.caseless(name), UNKNOWN);
  }

  boolean has(TrussRow row, int column) {
    return find(row.fixedText(column)) != UNKNOWN;
  }

  int in(TrussRow row, int column) {
    int index = find(row.word(column));
    if (index == UNKNOWN) {
      throw row.refusal(column, unknown(row.word(column)));
    }
    return index;
  }

  /** Why a name was not found, and the cure. */
  String unknown(String name) {
    return name.isEmpty()
        ? "the " + kind + " is empty; name one"
        : "%s '%s' is unknown; add it to the %1$ss, or %s"
            .formatted(kind, name, "use one of " + some());
  }

  private String some() {
    return String.join(", ", names.subList(0, Math.min(12, names.size())))
        + (names.size() > 12 ? ", …" : "");
  }
}
