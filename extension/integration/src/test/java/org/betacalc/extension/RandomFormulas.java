package org.betacalc.extension;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Seeded formulas over the cells of {@link DifferentialIT}. In a pattern, each # is a number, each
 * §t a text, §v a value of any type, §k a small whole number, and §r a range of four cells.
 */
final class RandomFormulas {
  private static final Pattern HOLE = Pattern.compile("#(?![A-Z])|§[a-z]");
  private static final String OF_ONE_NUMBER =
      "ABS SQRT SQRTPI SIGN RADIANS DEGREES EXP LN LOG LOG10 SIN COS TAN COT SEC CSC ASIN ACOS ATAN ACOT SINH COSH TANH COTH SECH CSCH"
          + " ASINH ACOSH ATANH ACOTH INT EVEN ODD ROUND TRUNC ISODD ISEVEN NOT NORMSDIST NORMSINV NORM.S.INV GAUSS PHI ERF ERF.PRECISE ERFC"
          + " ERFC.PRECISE GAMMA GAMMALN GAMMALN.PRECISE FACT FLOOR.MATH CEILING.MATH";
  private static final String OF_TWO_NUMBERS =
      "POWER ATAN2 LOG MOD MROUND QUOTIENT FLOOR CEILING FLOOR.MATH CEILING.MATH FLOOR.PRECISE CEILING.PRECISE ISO.CEILING FLOOR.XCL CEILING.XCL ERF";
  private static final String OF_MANY =
      "SUM PRODUCT AVERAGE MIN MAX SUMSQ DEVSQ VAR VAR.S VARP VAR.P STDEV STDEV.S STDEVP STDEV.P AVEDEV HARMEAN MEDIAN COUNT COUNTA AND OR XOR";
  private static final String OF_PAIRS =
      "SLOPE INTERCEPT CORREL PEARSON RSQ COVAR COVARIANCE.P SUMXMY2 SUMX2MY2 SUMX2PY2 SUMPRODUCT";
  private static final String OF_ANY_VALUE = "ISERROR ISERR ISNA ISNUMBER ISTEXT ISNONTEXT";

  /** GEOMEAN gets no range with an error: Calc 7.4 turns that into 0, and the model keeps it. */
  private static final String OTHERS =
      """
      (#+#) (#-#) (#*#) (#/#) #^# #^2 -#^2 #^§k #% (#+#*#-#) (§v=§v) (§v<>§v) (§v<§v) (§v<=§v) (§v>§v) (§v>=§v) (§v+1) PI()*# TRUE()+# FALSE()+#
      ROUND(#;§k) ROUNDUP(#;§k) ROUNDDOWN(#;§k) TRUNC(#;§k) ROUND(#*100;-1) FLOOR(-ABS(#);-2;1) CEILING.MATH(#;0.5;1)
      IF(#>#;#;#) IF(#>0;#) IF(#>1;#;NA()) IF(§t="OK";#;#) IFERROR(#;#) IFNA(IF(#>0;NA();#);#) IFS(#>1;#;#>0;#) SWITCH(§k;1;#;2;#;#)
      SWITCH(§t;"ok";#;"Class_2";#) CHOOSE(§k;#;#;#) CHOOSE(#;#;#) SUM(IF(#>0;§r;§r)) SUM(CHOOSE(§k;§r;§r)) ISBLANK(§c) N(§c)
      SMALL(§r;§k) LARGE(§r;§k) LARGE(A1:C4~E1:F4;§k) MEDIAN(A1:F4) PERCENTILE(§r;ABS(#)/2) PERCENTILE.INC(§r;0.3) QUARTILE(§r;§k) QUARTILE.INC(§r;1)
      SUBTOTAL(9;§r) SUBTOTAL(101;§r) AGGREGATE(9;6;§r) AGGREGATE(4;6;§r) AGGREGATE(1;4;§r) AGGREGATE(14;6;§r;2) AGGREGATE(15;6;A1:A4/(A1:A4>0);1)
      FORECAST(#;§n;§n) FORECAST.LINEAR(#;§n;E1:E4) SUMPRODUCT((§n>0)*§n) SUMPRODUCT(ABS(§n);§n) SUMPRODUCT(--(C1:C4="OK");§n)
      NORM.S.DIST(#;§k) STANDARDIZE(#;#;#) NORMDIST(#;#;#;1) NORM.DIST(#;#;#;0) NORMINV(§p;#;#) NORM.INV(§p;#;#) LOGNORMDIST(#;#;#) LOGNORM.DIST(#;#;#;0)
      LOGINV(§p;#;#) LOGNORM.INV(§p;#;#) GAMMADIST(#;#;#;1) GAMMA.DIST(#;#;#;0) GAMMAINV(§p;1+§p;2) GAMMA.INV(§p;3;§p)
      COUNTIF(§r;§q) COUNTIFS(§r;§q;§r;§q) SUMIF(§r;§q) SUMIF(§r;§q;§r) SUMIF(§r;§q;A1) AVERAGEIF(§r;§q;§n) SUMIFS(§n;§r;§q;§r;§q) AVERAGEIFS(§n;§r;§q)
      MINIFS(§n;§r;§q) MAXIFS(§n;§r;§q) COUNTBLANK(§r) COUNTIF(C:C;"<>OK") COUNTIFS(C1:C4;"<>OK";§n;§q) SUM(A:A)
      MATCH(#;E1:E4) MATCH(§k;F1:F4;0) MATCH(#;{3|1|0|-1};-1) MATCH(§t;G1:G4;0) MATCH(MAX(A1:A4);A1:A4;0) VLOOKUP(#;E1:F4;2) VLOOKUP(§t;G1:H4;2;0)
      VLOOKUP(§k;F1:H4;3;FALSE()) VLOOKUP(#;E1:H4;§k;1) HLOOKUP(#;{0;1;2|5;6;7};2) LOOKUP(#;E1:E4;A1:A4) LOOKUP(#;E1:F4) LOOKUP(§t;G1:G4;H1:H4)
      INDEX(§n;§k) INDEX(§n;1+ABS(#)) INDEX(A1:B4;§k;2) SUM(INDEX(A1:B4;0;§k)) INDEX(A1:B1;§k) SUM(A1:INDEX(A1:A4;§k)) OFFSET(A1;MATCH(#;E1:E4)-1;1)
      SUM(OFFSET(A1;0;0;§k;2)) INDIRECT("A"&2) SUM(INDIRECT("'Load_cases'.A1:A2")) ROW(A3)*# COLUMN(B1)*# ROWS(§r)*# COLUMNS(A1:C2)*# SUM(A1:B4!B2:C3)
      SUM(MMULT(A1:B2;A3:B4)) INDEX(MINVERSE(A1:B2);1;2) MDETERM(A2:B3) SUM(MMULT(TRANSPOSE(§n);§n)) SUM(MMULT(MUNIT(2);A1:A2))
      LEN(§t) LEN(§t&§k) EXACT(§t;UPPER(§t)) (LOWER(§t)="ok") LEN(TRIM(§t)) (LEFT(§t;2)="Cl") (RIGHT(§t)="2") LEN(MID(§t;§k;2)) VALUE(§k&"")
      (CONCATENATE(§t;"!")="OK!") LEN(CONCAT(§t;C1:C2)) double*# local*# 'Load_cases'.A1*# SUM(loads) left*#
      MATCH(#;M1:M4) MATCH(#;M1:M4;-1) LOOKUP(#;M1:M4;A1:A4) VLOOKUP(#;M1:O4;3) MATCH(§t;N1:N4) LOOKUP(§t;N1:N4;H1:H4) HLOOKUP(#;E4:F4;1)
      LEN(§c&"x") (§c="") MATCH(0;§r;0) SUMPRODUCT(LEN(§r)) SUMPRODUCT(LEN(§r&"x")) VLOOKUP(§c;E1:F4;2;0) SUMPRODUCT(--(§r="")) SUMPRODUCT(--ISNUMBER(§r)) OFFSET(E2;2*SIN(#);1) SUM(OFFSET(A1;0;0;2+2*COS(#)))
      GEOMEAN(§n;#) GEOMEAN(§n) GEOMEAN(C1:C4;O1:O4;§n) BESSELJ(#;1) T.DIST(#;5;1) KURT(A1:A4;#) INDEX(LINEST(A1:A4;E1:E4);1) RANK(A1;A1:A4) WEIBULL(ABS(#);2;1;1)
      """;

  private static final List<String> NUMBERS =
      List.of("A1", "A2", "A3", "A4", "$A$1", "B1", "B2", "B3", "2", "0.5", "-1.25", "E3");
  private static final List<String> CELLS =
      List.of("A1", "C1", "C2", "C3", "C4", "D1", "D2", "D3", "O1", "O2", "O3", "O4");
  private static final List<String> TEXTS =
      List.of("C1", "C2", "IF(A2>0;\"OK\";\"Class_2\")", "\"OK\"");
  private static final List<String> SMALL =
      List.of("1", "2", "3", "B4", "1+(A1>0)", "MATCH(A2;E1:E4)");
  private static final List<String> NUMERIC_RANGES = List.of("A1:A4", "B1:B4", "E1:E4");
  private static final List<String> RANGES =
      List.of("A1:A4", "A1:A4", "B1:B4", "C1:C4", "D1:D4", "O1:O4");
  private static final List<String> CRITERIA =
      List.of(
          "\">0\"",
          "\"<=\"&A2",
          "\"OK\"",
          "\"<>OK\"",
          "\"cl*\"",
          "B4",
          "\"<>2\"",
          "C1",
          "\"=\"",
          "\"<>\"");

  private final Random random;

  RandomFormulas(long seed) {
    random = new Random(seed);
  }

  static List<String> patterns() {
    List<String> all = new ArrayList<>(List.of(OTHERS.strip().split("\\s+")));
    addCalls(all, OF_ONE_NUMBER, "(#)");
    addCalls(all, OF_TWO_NUMBERS, "(#;#)");
    addCalls(all, OF_MANY, "(§r;#)");
    addCalls(all, OF_MANY, "(§r)");
    addCalls(all, OF_PAIRS, "(§n;§r)");
    addCalls(all, OF_ANY_VALUE, "(§v)");
    return all;
  }

  private static void addCalls(List<String> all, String names, String arguments) {
    List.of(names.split(" ")).forEach(name -> all.add(name + arguments));
  }

  /** The pattern with its holes filled, by other patterns down to {@code depth}. */
  String fill(String pattern, int depth) {
    return HOLE.matcher(pattern)
        .replaceAll(hole -> Matcher.quoteReplacement(filling(hole.group(), depth)))
        .replace("Load_", "Load ")
        .replace("Class_", "Class ");
  }

  private String filling(String hole, int depth) {
    return switch (hole.charAt(hole.length() - 1)) {
      case 't' -> any(TEXTS);
      case 'v' ->
          random.nextBoolean()
              ? any(CELLS)
              : random.nextBoolean() ? any(TEXTS) : filling("#", depth);
      case 'c' -> any(CELLS);
      case 'k' -> "(" + any(SMALL) + ")";
      case 'n' -> any(NUMERIC_RANGES);
      case 'r' -> any(RANGES);
      case 'q' -> any(CRITERIA);
      case 'p' -> "NORMSDIST(" + any(NUMBERS) + ")";
      default ->
          depth > 0 && random.nextInt(3) == 0
              ? "(" + fill(any(patterns()), depth - 1) + ")"
              : any(NUMBERS);
    };
  }

  private String any(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
