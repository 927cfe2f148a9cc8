package org.betacalc.extension.document;

import com.sun.star.container.NoSuchElementException;
import com.sun.star.sheet.XFunctionAccess;
import com.sun.star.table.XCellRange;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;

/** Calc's own functions, computed on values with the options of one document. */
final class CalcFunctions {
  private static final List<String> OPTIONS =
      List.of("IgnoreCase", "MatchWholeCell", "RegularExpressions", "Wildcards", "NullDate");

  private final XFunctionAccess access;

  CalcFunctions(XComponentContext context, Object document) {
    access = Uno.service(XFunctionAccess.class, context, "com.sun.star.sheet.FunctionAccess");
    OPTIONS.forEach(option -> Uno.set(access, option, Uno.get(document, option)));
  }

  /** The options of a document that change what a function gives, as a text. */
  static String optionsOf(Object document) {
    return OPTIONS.stream()
        .map(option -> Uno.get(document, option))
        .map(
            value ->
                value instanceof com.sun.star.util.Date day
                    ? day.Year + "-" + day.Month + "-" + day.Day
                    : value.toString())
        .collect(Collectors.joining(" ", "Calc ", ""));
  }

  Optional<Value[][]> call(
      String function, List<Input> arguments, Function<RangeAddress, XCellRange> cells) {
    Object[] passed = arguments.stream().map(argument -> any(argument, cells)).toArray();
    try {
      return Optional.of(table(access.callFunction(function, passed)));
    } catch (NoSuchElementException unknown) {
      return Optional.empty();
    } catch (com.sun.star.lang.IllegalArgumentException failed) {
      // Calc does not say which error it was.
      return Optional.of(new Value[][] {{Value.Fault.ARGUMENT}});
    }
  }

  private static Object any(Input argument, Function<RangeAddress, XCellRange> cells) {
    if (argument instanceof Input.Single single) {
      return single.value() == Value.empty()
          ? new Object[][] {{Any.VOID}}
          : UnoValues.any(single.value());
    }
    if (argument instanceof Input.Table table) {
      return UnoValues.table(table.rows(), Any.VOID);
    }
    return argument instanceof Input.Cells range ? cells.apply(range.range()) : Any.VOID;
  }

  private static Value[][] table(Object result) {
    Object[][] rows = result instanceof Object[][] table ? table : new Object[][] {{result}};
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(CalcFunctions::value).toArray(Value[]::new))
        .toArray(Value[][]::new);
  }

  /** Of the errors only #N/A comes back as a value, which is void. */
  private static Value value(Object result) {
    Value value = UnoValues.value(result);
    return value == Value.empty() ? Value.Fault.NA : value;
  }
}
