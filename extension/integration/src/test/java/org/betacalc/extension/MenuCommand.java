package org.betacalc.extension;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleAction;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.accessibility.XAccessibleText;
import com.sun.star.awt.XCallback;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XTextComponent;
import com.sun.star.lang.XSingleServiceFactory;
import com.sun.star.script.XInvocation;
import com.sun.star.uno.Any;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.extension.tooling.office.Office;

/** A running command of the BetaCalc menu, whose dialogs are answered as a screen reader would. */
final class MenuCommand {
  private static final int PATIENCE_SECONDS = 90;

  /** The workbook's own window, and lists: they have many parts and no buttons of a dialog. */
  private static final List<Short> SKIPPED =
      List.of(
          AccessibleRole.ROOT_PANE, AccessibleRole.LIST, AccessibleRole.TABLE, AccessibleRole.TREE);

  private final Office office;
  private final CompletableFuture<Book> finished = new CompletableFuture<>();

  /** Starts the command on Calc's main thread, as a click does. */
  MenuCommand(Office office, Book book, String command) {
    this.office = office;
    XCallback click =
        ignored -> finished.complete(book.dispatch("service:org.betacalc.Menu?" + command));
    Uno.service(XRequestCallback.class, office.context(), "com.sun.star.awt.AsyncCallback")
        .addCallback(click, Any.VOID);
  }

  /** Replaces the text of a field, counted from 0, in the dialog that has this button. */
  MenuCommand type(String button, int field, String text) {
    ofKind(XTextComponent.class, dialogWith(button)).toList().get(field).setText(text);
    return this;
  }

  /** Presses the button once a dialog has it, and returns all the text of that dialog. */
  String press(String button) {
    List<XAccessible> parts = dialogWith(button);
    String text =
        Stream.concat(
                ofKind(XAccessibleText.class, parts).map(XAccessibleText::getText),
                ofKind(XTextComponent.class, parts).map(XTextComponent::getText))
            .collect(Collectors.joining("\n"));
    XAccessibleAction action = Uno.as(XAccessibleAction.class, find(button, parts).orElseThrow());
    Uno.run(() -> action.doAccessibleAction(0));
    return text;
  }

  /** Presses the button of the command's last dialog, and waits for the end. */
  String finish(String button) {
    String text = press(button);
    finish();
    return text;
  }

  void finish() {
    finished.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  private List<XAccessible> dialogWith(String button) {
    XExtendedToolkit toolkit =
        Uno.service(XExtendedToolkit.class, office.context(), "com.sun.star.awt.Toolkit");
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < end && !finished.isDone()) {
      Object window = toolkit.getActiveTopWindow();
      try {
        List<XAccessible> parts = window == null ? List.of() : parts(window).toList();
        if (find(button, parts).isPresent()) {
          return parts;
        }
      } catch (IllegalStateException | com.sun.star.uno.RuntimeException closedMeanwhile) {
        // That was the progress dialog.
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
    }
    throw new AssertionError("no dialog has a button " + button + "\n" + office.log());
  }

  private static Optional<XAccessibleContext> find(String button, List<XAccessible> parts) {
    return parts.stream()
        .map(XAccessible::getAccessibleContext)
        .filter(part -> part != null && part.getAccessibleRole() == AccessibleRole.PUSH_BUTTON)
        .filter(part -> part.getAccessibleName().equals(button))
        .findFirst();
  }

  private static <T> Stream<T> ofKind(Class<T> kind, List<XAccessible> parts) {
    return parts.stream()
        .flatMap(part -> Stream.of(part, part.getAccessibleContext()))
        .distinct()
        .filter(part -> Uno.is(kind, part))
        .map(part -> Uno.as(kind, part));
  }

  private Stream<XAccessible> parts(Object accessible) {
    XAccessibleContext whole = Uno.as(XAccessible.class, accessible).getAccessibleContext();
    if (whole == null || SKIPPED.contains(whole.getAccessibleRole())) {
      return Stream.empty();
    }
    // By name, since the type of a child's index differs between releases of LibreOffice.
    XSingleServiceFactory factory =
        Uno.service(
            XSingleServiceFactory.class, office.context(), "com.sun.star.script.Invocation");
    XInvocation byName =
        Uno.as(
            XInvocation.class,
            Uno.call(() -> factory.createInstanceWithArguments(new Object[] {whole})));
    int children = ((Number) invoke(byName, "getAccessibleChildCount")).intValue();
    return Stream.concat(
        Stream.of(Uno.as(XAccessible.class, accessible)),
        IntStream.range(0, children)
            .mapToObj(child -> invoke(byName, "getAccessibleChild", child))
            .flatMap(this::parts));
  }

  private static Object invoke(XInvocation object, String method, Object... arguments) {
    return Uno.call(() -> object.invoke(method, arguments, new short[1][], new Object[1][]));
  }
}
