package org.betacalc.sheets.compiler.graph;

/**
 * Whether a result is built like a margin, which fails at 0, or like a utilisation or a factor of
 * safety, which fails at 1.
 *
 * @param isQuotient whether it is built on a quotient, with no limit taken off that
 * @param isPercentage whether it is multiplied by 100 at the end
 */
public record ResultForm(Type type, boolean isQuotient, boolean isPercentage) {
  /** What a result looks like. */
  public enum Type {
    /** The user says that it is a margin. */
    DECLARED,
    MARGIN,
    /** It can reach 0, but divides like a ratio. */
    DOUBTFUL_RATIO,
    /** It is no quotient, but reaches 0 only if a variable changes sign, like a resistance. */
    ONE_SIGNED,
    /** A quotient that reaches 0 only if a variable changes sign. */
    RATIO
  }

  /** What is known of the inputs of a graph. */
  public interface Inputs {
    double shown(Node variable);

    boolean takesBothSigns(Node variable);

    boolean isDeclaredMargin(Node node);
  }

  public static ResultForm of(Node result, Inputs inputs) {
    if (inputs.isDeclaredMargin(result)) {
      return new ResultForm(Type.DECLARED, false, false);
    }
    var signs = new Signs(result, inputs);
    var quotients = new Quotients(signs, inputs);
    boolean quotient = quotients.isBuiltOnOne(result);
    Type type;
    if (quotient && signs.followsVariables(result)) {
      type = Type.RATIO;
    } else if (signs.isOneSigned(result)) {
      type = Type.ONE_SIGNED;
    } else {
      type = quotient && quotients.endsInRatio(result) ? Type.DOUBTFUL_RATIO : Type.MARGIN;
    }
    return new ResultForm(
        type, quotient && !quotients.hasLimit(result), quotients.isPercentage(result));
  }
}
