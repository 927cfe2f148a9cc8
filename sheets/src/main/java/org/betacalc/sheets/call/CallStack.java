package org.betacalc.sheets.call;

import java.util.HashSet;
import java.util.Set;
import org.betacalc.sheets.analysis.FormulaCalls;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Scrutiny;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.compiler.trace.AddIns;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * The calls that are waiting for a result, by which a circle of analyses is found. It makes the
 * calls that an inquiry runs into.
 */
record CallStack(Evaluator evaluator, Set<CallSite> waiting) implements FormulaCalls {
  CallStack with(CallSite site) {
    Set<CallSite> more = new HashSet<>(waiting);
    more.add(site);
    return new CallStack(evaluator, more);
  }

  @Override
  public AddIns inModel(Inquiry inquiry, boolean withAnalyses) {
    return new CallsInModel(new Session(this, inquiry), withAnalyses);
  }

  @Override
  public ValueEnvironment.Calls in(WorkbookView view, Inquiry inquiry) {
    var session = new Session(this, inquiry);
    return (function, inputs, site) ->
        session.nested(view, function, inputs, site, Scrutiny.NONE).rows();
  }
}
