package org.betacalc.sheets.templates;

/** The cell styles of styles.xml, which a user finds by these names in the sidebar. */
enum Look {
  TITLE("Title"),
  SECTION("Section"),
  HEADER("Header"),
  NUMBER_HEADER("NumberHeader"),
  LABEL("Label"),
  SYMBOL("Symbol"),
  INPUT("Input"),
  TEXT_INPUT("TextInput"),
  CALCULATED("Calculated"),
  RANDOM("Random"),
  RESULT("Result"),
  VERDICT("Verdict"),
  SOURCE("Source"),
  NOTE("Remark");

  private final String style;

  Look(String style) {
    this.style = style;
  }

  String style() {
    return style;
  }
}
