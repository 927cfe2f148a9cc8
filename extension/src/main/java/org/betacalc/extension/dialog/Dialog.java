package org.betacalc.extension.dialog;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.TextEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XDialog;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import com.sun.star.awt.XTextListener;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XWindow;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XComponent;
import java.util.List;
import java.util.Map;
import org.betacalc.extension.document.Uno;

/** A modal dialog, put together control by control. Close it after use. */
public final class Dialog implements AutoCloseable {
  public static final int MARGIN = 6;
  public static final int LINE = 13;
  private static final int BUTTON_WIDTH = 50;
  private static final int BUTTON_HEIGHT = 15;

  /** A place in the dialog, in quarters of a character's width and eighths of its height. */
  public record Box(int x, int y, int width, int height) {}

  private final Window parent;
  private final Object model;
  private final XControl control;
  private final int width;
  private final int height;
  private short controls;

  /** An empty dialog with room for buttons below an area of this size. */
  Dialog(Window parent, String title, int width, int contentHeight) {
    this.parent = parent;
    this.width = width;
    height = contentHeight + BUTTON_HEIGHT + 2 * MARGIN;
    model =
        Uno.service(
            XControlModel.class, parent.context(), "com.sun.star.awt.UnoControlDialogModel");
    Uno.set(model, Map.of("Title", title, "Width", width, "Height", height));
    control = Uno.service(XControl.class, parent.context(), "com.sun.star.awt.UnoControlDialog");
    control.setModel(Uno.as(XControlModel.class, model));
  }

  /**
   * Adds a control of any kind.
   *
   * @param kind such as "CheckBox" for UnoControlCheckBoxModel
   */
  public XControl add(String kind, Box box, Map<String, ?> properties) {
    Object part = Uno.create(model, "com.sun.star.awt.UnoControl" + kind + "Model");
    String name = kind + controls;
    Uno.set(part, Map.of("PositionX", box.x(), "PositionY", box.y(), "TabIndex", controls++));
    Uno.set(part, Map.of("Width", box.width(), "Height", box.height()));
    Uno.set(part, properties);
    Uno.run(() -> Uno.as(XNameContainer.class, model).insertByName(name, part));
    return Uno.as(XControlContainer.class, control).getControl(name);
  }

  /** A text that wraps. Change it with {@link #setLabel}. */
  public XControl label(Box box, String text) {
    return add("FixedText", box, Map.of("Label", text, "MultiLine", true, "NoLabel", true));
  }

  public static void setLabel(XControl label, String text) {
    Uno.set(label.getModel(), "Label", text);
  }

  /** A line to type in. */
  public XTextComponent field(Box box, String text, Runnable onChange) {
    XTextComponent field = Uno.as(XTextComponent.class, add("Edit", box, Map.of("Text", text)));
    field.addTextListener(new Listener(onChange));
    return field;
  }

  /** A text of any length, to scroll through and copy from. */
  public XTextComponent page(Box box, String text) {
    Map<String, ?> properties =
        Map.of(
            "Text",
            text,
            "MultiLine",
            true,
            "ReadOnly",
            true,
            "AutoVScroll",
            true,
            "Tabstop",
            false);
    return Uno.as(XTextComponent.class, add("Edit", box, properties));
  }

  /** A list with its first item chosen. One that is a single line high drops down. */
  public XListBox list(Box box, List<String> items, Runnable onChange) {
    XControl list =
        add(
            "ListBox",
            box,
            Map.of(
                "StringItemList",
                items.toArray(String[]::new),
                "Dropdown",
                box.height() <= LINE,
                "LineCount",
                (short) items.size()));
    Uno.set(list.getModel(), "SelectedItems", new short[] {0});
    Uno.as(XListBox.class, list).addItemListener(new Listener(onChange));
    return Uno.as(XListBox.class, list);
  }

  /** Adds a button that accepts the dialog, and Cancel. Returns the first. */
  public XControl acceptOrCancel(String accept) {
    XControl button = button(1, accept, PushButtonType.OK_value, true);
    button(0, "Cancel", PushButtonType.CANCEL_value, false);
    return button;
  }

  public void closeButton() {
    button(0, "Close", PushButtonType.CANCEL_value, true);
  }

  /** Adds a button that leaves the dialog open; {@code fromRight} counts from 0. */
  public XControl button(int fromRight, String label, Runnable onClick) {
    XControl button = button(fromRight, label, PushButtonType.STANDARD_value, false);
    Uno.as(XButton.class, button).addActionListener(new Listener(onClick));
    return button;
  }

  private XControl button(int fromRight, String label, int type, boolean isDefault) {
    int x = width - (fromRight + 1) * (BUTTON_WIDTH + MARGIN);
    return add(
        "Button",
        new Box(x, height - MARGIN - BUTTON_HEIGHT, BUTTON_WIDTH, BUTTON_HEIGHT),
        Map.of("Label", label, "PushButtonType", (short) type, "DefaultButton", isDefault));
  }

  /** Tells when the user asks the window to close, by its frame or by Escape. */
  void onCloseRequest(Runnable action) {
    Uno.as(XTopWindow.class, control).addTopWindowListener(new CloseRequest(action));
  }

  /** Shows the dialog until it ends, and tells whether it was accepted. */
  public boolean show() {
    Uno.as(XWindow.class, control).setVisible(false);
    control.createPeer(parent.toolkit(), parent.peer());
    centre();
    return Uno.as(XDialog.class, control).execute() != 0;
  }

  private void centre() {
    XWindow window = Uno.as(XWindow.class, control);
    Rectangle own = window.getPosSize();
    Rectangle outer = parent.frame().getContainerWindow().getPosSize();
    int x = Math.max(0, outer.Width - own.Width) / 2;
    int y = Math.max(0, outer.Height - own.Height) / 2;
    window.setPosSize(x, y, 0, 0, PosSize.POS);
  }

  /** Ends {@link #show}. */
  public void end() {
    Uno.as(XDialog.class, control).endExecute();
  }

  @Override
  public void close() {
    Uno.as(XComponent.class, control).dispose();
    Uno.as(XComponent.class, model).dispose();
  }

  private record Listener(Runnable action)
      implements XActionListener, XItemListener, XTextListener {
    @Override
    public void actionPerformed(ActionEvent event) {
      action.run();
    }

    @Override
    public void itemStateChanged(ItemEvent event) {
      action.run();
    }

    @Override
    public void textChanged(TextEvent event) {
      action.run();
    }

    @Override
    public void disposing(EventObject event) {
      // It holds nothing of the control.
    }
  }
}
