package org.betacalc.sheets.workbook;

/** What a cell holds or shows. As in Calc, TRUE and FALSE are the numbers 1 and 0. */
public sealed interface Value {
  static Value of(double number) {
    return Double.isFinite(number) ? new Numeric(number) : Fault.NUM;
  }

  static Value of(String text) {
    return new Text(text);
  }

  static Value empty() {
    return Empty.CELL;
  }

  /** The value in a message: 1.5, 'text', #N/A or "nothing". */
  String describe();

  /** A finite number. */
  record Numeric(double number) implements Value {
    @Override
    public String describe() {
      return Figures.of(number, 12);
    }
  }

  /** A text, which may have no characters. */
  record Text(String text) implements Value {
    @Override
    public String describe() {
      return "'" + text + "'";
    }
  }

  /** An empty cell. */
  enum Empty implements Value {
    CELL;

    @Override
    public String describe() {
      return "nothing";
    }
  }

  /** A spreadsheet error, by Calc's code. */
  record Fault(int code) implements Value {
    public static final Fault ARGUMENT = new Fault(502);
    public static final Fault NUM = new Fault(503);

    /**
     * BetaCalc cannot tell what the sheet would give. Unlike an error, IFERROR does not hide it.
     */
    public static final Fault UNKNOWN = new Fault(516);

    public static final Fault VALUE = new Fault(519);
    public static final Fault NULL = new Fault(521);
    public static final Fault CIRCULAR = new Fault(522);
    public static final Fault NO_CONVERGENCE = new Fault(523);
    public static final Fault REF = new Fault(524);
    public static final Fault NAME = new Fault(525);
    public static final Fault MACRO = new Fault(531);
    public static final Fault DIV0 = new Fault(532);
    public static final Fault NA = new Fault(32767);

    @Override
    public String describe() {
      return switch (code) {
        case 503 -> "#NUM!";
        case 519 -> "#VALUE!";
        case 521 -> "#NULL!";
        case 524 -> "#REF!";
        case 525 -> "#NAME?";
        case 531 -> "#MACRO?";
        case 532 -> "#DIV/0!";
        case 32767 -> "#N/A";
        default -> "Err:" + code;
      };
    }
  }
}
