package org.betacalc.sheets.functions;

import java.util.Set;
import java.util.stream.Collectors;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.compiler.syntax.FunctionNames;

/** Tells the parser which functions are BetaCalc's. It is listed in META-INF/services. */
public final class CatalogueNames implements FunctionNames.Source {
  @Override
  public Set<String> names() {
    return Catalogue.all().stream().map(CellFunction::name).collect(Collectors.toUnmodifiableSet());
  }
}
