package org.betacalc.extension.menu;

import com.sun.star.frame.XDesktop;
import com.sun.star.frame.XFrame;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.XComponentContext;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.extension.addin.ClosingGuard;
import org.betacalc.extension.dialog.Window;
import org.betacalc.extension.document.Uno;
import org.betacalc.sheets.workbook.SheetException;

/**
 * The BetaCalc menu. Its items in Addons.xcu are URLs like {@code service:org.betacalc.Menu?help},
 * for which LibreOffice starts Java only when one is chosen.
 */
public final class Menu extends WeakBase implements XJobExecutor {
  private final XComponentContext context;

  public Menu(XComponentContext context) {
    this.context = context;
  }

  /** Runs a command on the active workbook. */
  @Override
  public void trigger(String request) {
    ClosingGuard.start();
    XFrame frame =
        Uno.service(XDesktop.class, context, "com.sun.star.frame.Desktop").getCurrentFrame();
    var book = new ActiveBook(new Window(context, frame));
    try {
      run(request, book);
    } catch (SheetException refusal) {
      book.window().warn(sentence(refusal.explain(book.view())));
    } catch (InvalidInputException
        | InvalidPathException
        | AnalysisException
        | UncheckedIOException refusal) {
      book.window().warn(sentence(String.valueOf(refusal.getMessage())));
    } catch (RuntimeException | Error failure) {
      System.getLogger(Menu.class.getName()).log(System.Logger.Level.ERROR, request, failure);
      book.window().warn("BetaCalc could not finish this command: " + failure);
    }
  }

  private static void run(String command, ActiveBook book) {
    switch (command) {
      case "random" -> MakeRandom.run(book);
      case "template" -> NewFromTemplate.run(book.window());
      case "analyse" -> Analyse.run(book);
      case "explain" -> Explain.run(book);
      case "report" -> ExportReport.run(book);
      case "solver" -> RunSolver.run(book);
      case "help" -> Help.run(book.window());
      default -> throw new IllegalArgumentException("BetaCalc has no command '" + command + "'");
    }
  }

  /** A message of the engine, which is in lower case, as a sentence of its own. */
  static String sentence(String message) {
    if (message.isEmpty()) {
      return message;
    }
    // The name of a sheet or a file keeps its spelling.
    boolean startsWithWord = message.matches("(?s)[a-z]+ .*");
    String end = message.endsWith("?") || message.endsWith(".") ? "" : ".";
    return (startsWithWord
            ? message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1)
            : message)
        + end;
  }
}
