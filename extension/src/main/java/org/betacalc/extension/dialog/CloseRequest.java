package org.betacalc.extension.dialog;

import com.sun.star.awt.XTopWindowListener;
import com.sun.star.lang.EventObject;

/** Of all that happens to a window, hears only that the user wants to close it. */
record CloseRequest(Runnable action) implements XTopWindowListener {
  @Override
  public void windowClosing(EventObject event) {
    action.run();
  }

  @Override
  public void windowOpened(EventObject event) {}

  @Override
  public void windowClosed(EventObject event) {}

  @Override
  public void windowMinimized(EventObject event) {}

  @Override
  public void windowNormalized(EventObject event) {}

  @Override
  public void windowActivated(EventObject event) {}

  @Override
  public void windowDeactivated(EventObject event) {}

  @Override
  public void disposing(EventObject event) {}
}
