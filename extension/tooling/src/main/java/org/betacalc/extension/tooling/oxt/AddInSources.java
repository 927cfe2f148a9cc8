package org.betacalc.extension.tooling.oxt;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;

/** The three descriptions of the cell functions that LibreOffice needs. */
record AddInSources(List<CellFunction> functions) {
  /** The UNO interface. Calc fills in the document and hides that argument from users. */
  String idl() {
    return """
        module org { module betacalc { interface XFunctions {
        %s}; }; };
        """
        .formatted(each(functions.size(), this::idlMethod));
  }

  private String idlMethod(int function) {
    return "  any %s([in] com::sun::star::beans::XPropertySet document%s);\n"
        .formatted(
            functions.get(function).name(),
            signature(function, "[in] com::sun::star::table::XCellRange", "[in] any"));
  }

  /** The class that implements the interface. */
  String java() {
    return """
        package org.betacalc;

        public final class AddIn extends org.betacalc.extension.addin.CalcAddIn
            implements XFunctions {
          public AddIn(com.sun.star.uno.XComponentContext context) {
            super(context);
          }
        %s}
        """
        .formatted(each(functions.size(), this::javaMethod));
  }

  private String javaMethod(int function) {
    return """

          @Override
          public Object %s(com.sun.star.beans.XPropertySet document%s) {
            return call("%s", document, new Object[] {%s});
          }
        """
        .formatted(
            functions.get(function).name(),
            signature(function, "com.sun.star.table.XCellRange", "Object"),
            functions.get(function).name(),
            each(functions.get(function).parameters().size(), i -> identifier(i) + ", "));
  }

  private String signature(int function, String referenceType, String valueType) {
    List<Parameter> parameters = functions.get(function).parameters();
    return each(
        parameters.size(),
        i -> {
          boolean reference = parameters.get(i).kind() == Parameter.Kind.REFERENCE;
          return ", " + (reference ? referenceType : valueType) + " " + identifier(i);
        });
  }

  /** CalcAddIns.xcu: the names and the help of the Function Wizard. */
  String configuration() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
            oor:name="CalcAddIns" oor:package="org.openoffice.Office">
        <node oor:name="AddInInfo">
        <node oor:name="org.betacalc.AddIn" oor:op="replace">
        <node oor:name="AddInFunctions">
        %s</node></node></node>
        </oor:component-data>
        """
        .formatted(each(functions.size(), i -> functionNode(functions.get(i))));
  }

  private static String functionNode(CellFunction function) {
    List<Parameter> parameters = function.parameters();
    return node(
        function.name(),
        function.name(),
        function.help(),
        "<prop oor:name=\"Category\"><value>Add-In</value></prop>\n<node oor:name=\"Parameters\">\n"
            + each(
                parameters.size(),
                i -> node(identifier(i), parameters.get(i).name(), help(parameters.get(i)), ""))
            + "</node>");
  }

  /** The wizard calls every argument of UNO's type "any" optional. */
  private static String help(Parameter parameter) {
    return (parameter.kind() == Parameter.Kind.REQUIRED ? "Required: " : "") + parameter.help();
  }

  private static String node(String key, String name, String help, String content) {
    return """
        <node oor:name="%s" oor:op="replace">
        <prop oor:name="DisplayName"><value xml:lang="en-US">%s</value></prop>
        <prop oor:name="Description"><value xml:lang="en-US">%s</value></prop>
        %s</node>
        """
        .formatted(
            key, StringEscapeUtils.escapeXml10(name), StringEscapeUtils.escapeXml10(help), content);
  }

  /** The name that users see could be a keyword of IDL or Java. */
  private static String identifier(int parameter) {
    return "argument" + (char) ('A' + parameter);
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }
}
