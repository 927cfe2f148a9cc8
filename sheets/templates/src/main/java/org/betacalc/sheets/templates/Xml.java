package org.betacalc.sheets.templates;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.text.StringEscapeUtils;

/** An OpenDocument XML part, written in one pass. Attributes are given as name, value, name, …. */
final class Xml {
  private static final String OASIS = "urn:oasis:names:tc:opendocument:xmlns:";
  private static final Map<String, String> NAMESPACES =
      new TreeMap<>(
          Map.of(
              "office", OASIS + "office:1.0",
              "style", OASIS + "style:1.0",
              "text", OASIS + "text:1.0",
              "table", OASIS + "table:1.0",
              "draw", OASIS + "drawing:1.0",
              "chart", OASIS + "chart:1.0",
              "fo", OASIS + "xsl-fo-compatible:1.0",
              "svg", OASIS + "svg-compatible:1.0",
              "of", OASIS + "of:1.2",
              "xlink", "http://www.w3.org/1999/xlink"));

  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts a part with its root element, and any attributes beyond the usual namespaces. */
  Xml(String root, Object... attributes) {
    text.append('<').append(root);
    NAMESPACES.forEach((prefix, uri) -> attributes("xmlns:" + prefix, uri));
    attributes(attributes);
    text.append('>');
    open.push(root);
  }

  Xml open(String element, Object... attributes) {
    text.append('<').append(element);
    attributes(attributes);
    text.append('>');
    open.push(element);
    return this;
  }

  Xml close() {
    text.append("</").append(open.pop()).append('>');
    return this;
  }

  Xml empty(String element, Object... attributes) {
    return open(element, attributes).close();
  }

  Xml text(String element, String content, Object... attributes) {
    open(element, attributes);
    text.append(StringEscapeUtils.escapeXml10(content));
    return close();
  }

  /** Closes all that is open. */
  String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return text.toString();
  }

  private void attributes(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      String value = StringEscapeUtils.escapeXml10(String.valueOf(pairs[i + 1]));
      text.append(' ').append(pairs[i]).append("=\"").append(value).append('"');
    }
  }
}
