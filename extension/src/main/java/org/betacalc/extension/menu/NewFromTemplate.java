package org.betacalc.extension.menu;

import static org.betacalc.extension.dialog.Dialog.MARGIN;

import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XComponentLoader;
import java.util.List;
import java.util.Map;
import org.betacalc.extension.dialog.Browser;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Window;
import org.betacalc.extension.document.Uno;
import org.betacalc.sheets.templates.Template;

/** "New from template": opens one of the extension's templates as an untitled workbook. */
final class NewFromTemplate {
  /** The identifier in description.xml. */
  private static final String EXTENSION = "org.betacalc";

  private static final List<Template> TEMPLATES = List.of(Template.values());
  private static final int WIDTH = 290;
  private static final int HEIGHT = 112;
  private static final int LIST_WIDTH = 130;

  private NewFromTemplate() {}

  static void run(Window window) {
    List<Browser.Entry> entries =
        TEMPLATES.stream()
            .map(template -> new Browser.Entry(template.title(), template.description() + "."))
            .toList();
    try (Dialog dialog = window.dialog("New from template", WIDTH, HEIGHT)) {
      var area = new Dialog.Box(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - MARGIN);
      var browser = new Browser(dialog, area, LIST_WIDTH, entries);
      dialog.acceptOrCancel("Open");
      if (dialog.show()) {
        open(window, TEMPLATES.get(browser.chosen()));
      }
    }
  }

  private static void open(Window window, Template template) {
    String url =
        PackageInformationProvider.get(window.context()).getPackageLocation(EXTENSION)
            + "/templates/BetaCalc/"
            + template.fileName();
    XComponentLoader desktop =
        Uno.service(XComponentLoader.class, window.context(), "com.sun.star.frame.Desktop");
    Uno.run(
        () ->
            desktop.loadComponentFromURL(
                url, "_default", 0, Uno.arguments(Map.of("AsTemplate", true))));
  }
}
