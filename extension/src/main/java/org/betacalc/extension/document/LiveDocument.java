package org.betacalc.extension.document;

import com.sun.star.awt.XCallback;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.lang.EventObject;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.uno.Any;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifyBroadcaster;
import com.sun.star.util.XModifyListener;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Watch;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * What is kept of a document between calls, to make up for what Calc does not track: the labels and
 * names that results rest on, and its tables of Multiple Operations. When one of them changes, the
 * document is calculated anew. Calc's own lock guards all of it.
 */
final class LiveDocument implements XModifyListener {
  /** By the identity of the document. They hold no object of it, so it can close. */
  private static final Map<String, LiveDocument> OPEN = new ConcurrentHashMap<>();

  final TableSearch tables = new TableSearch();
  private final XComponentContext context;
  private final String identity;
  private final Map<Watch, Object> answers = new HashMap<>();
  private boolean recalculating;

  private LiveDocument(XComponentContext context, String identity) {
    this.context = context;
    this.identity = identity;
  }

  static LiveDocument of(XComponentContext context, Object document) {
    return OPEN.computeIfAbsent(
        UnoRuntime.generateOid(document),
        identity -> {
          var live = new LiveDocument(context, identity);
          Uno.as(XModifyBroadcaster.class, document).addModifyListener(live);
          return live;
        });
  }

  void watch(Watch watch, WorkbookView workbook) {
    if (!answers.containsKey(watch)) {
      answers.put(watch, watch.read(workbook));
    }
  }

  /**
   * Has the document checked as soon as Calc is idle, since a call may not start a recalculation.
   */
  void checkSoon(Object document) {
    XCallback check =
        unused -> {
          if (OPEN.containsKey(identity)) {
            check(document);
          }
        };
    Uno.service(XRequestCallback.class, context, "com.sun.star.awt.AsyncCallback")
        .addCallback(check, Any.VOID);
  }

  @Override
  public void modified(EventObject event) {
    if (!recalculating) {
      check(event.Source);
    }
  }

  @Override
  public void disposing(EventObject event) {
    OPEN.remove(identity);
  }

  private void check(Object document) {
    var workbook = new UnoWorkbook(context, document);
    XCalculatable calc = Uno.as(XCalculatable.class, document);
    recalculating = true;
    try {
      boolean watchesValues = answers.keySet().stream().anyMatch(Watch.Content.class::isInstance);
      if ((tables.afterEdit(workbook, watchesValues) || anyChanged(workbook))
          && calc.isAutomaticCalculationEnabled()) {
        // The calls say again what they rest on.
        answers.clear();
        calc.calculateAll();
      }
    } finally {
      recalculating = false;
    }
  }

  private boolean anyChanged(WorkbookView workbook) {
    try {
      return Map.copyOf(answers).entrySet().stream()
          .anyMatch(known -> !known.getKey().read(workbook).equals(known.getValue()));
    } catch (IllegalStateException | SheetException sheetIsGone) {
      return true;
    }
  }
}
