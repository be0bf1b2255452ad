package org.defourier.api.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.defourier.api.DecimalFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function or a constant as it was written, which the precise solver can compute in any
 * precision. It is an operation and its operands, which several operations may share.
 */
public final class Symbolic {
  public static final Symbolic VARIABLE = apply("VARIABLE", false);
  public static final Symbolic PI = apply("PI", false);
  public static final Symbolic E = apply("E", false);
  public static final Symbolic I = apply("I", false);
  public static final Symbolic INFINITY = apply("INFINITY", false);

  private final String operation;
  private final boolean complex;
  private final List<Symbolic> operands;
  private final @Nullable BigDecimal decimal;
  private final @Nullable DecimalFunction function;

  private Symbolic(
      String operation,
      boolean complex,
      List<Symbolic> operands,
      @Nullable BigDecimal decimal,
      @Nullable DecimalFunction function) {
    this.operation = operation;
    this.complex = complex;
    this.operands = operands;
    this.decimal = decimal;
    this.function = function;
  }

  /**
   * Returns an operation of the formula language, by its name there.
   *
   * @param complex whether its value may be complex. If not, it is undefined where it would be
   */
  public static Symbolic apply(String operation, boolean complex, Symbolic... operands) {
    return new Symbolic(operation, complex, List.of(operands), null, null);
  }

  /** Returns a function of the caller's, of the variable. */
  public static Symbolic call(DecimalFunction function) {
    return new Symbolic("CALL", false, List.of(VARIABLE), null, function);
  }

  /** Returns a number that is not NaN. A double stands for the shortest decimal that gives it. */
  public static Symbolic number(Number value) {
    if (value instanceof Written written) {
      return written.symbolic();
    } else if (!(value instanceof BigDecimal) && Double.isInfinite(value.doubleValue())) {
      return value.doubleValue() > 0 ? INFINITY : apply("MULTIPLY", false, INFINITY, number(-1));
    }
    return new Symbolic("DECIMAL", false, List.of(), decimal(value), null);
  }

  /** Returns re + i im. */
  public static Symbolic number(Number re, Number im) {
    return apply("ADD", true, number(re), apply("MULTIPLY", true, I, number(im)));
  }

  /** Returns a finite number of one of the JDK's types as a decimal. */
  public static BigDecimal decimal(Number value) {
    if (!(value instanceof Double)) {
      return value instanceof BigDecimal same ? same : new BigDecimal(value.toString());
    }
    // Before Java 19, Double.toString is not always the shortest.
    BigDecimal exact = new BigDecimal(value.doubleValue());
    for (int digits = 15; ; digits++) {
      BigDecimal rounded = exact.round(new MathContext(digits));
      if (rounded.doubleValue() == value.doubleValue()) {
        return rounded.stripTrailingZeros();
      }
    }
  }

  public String operation() {
    return operation;
  }

  public boolean isComplex() {
    return complex;
  }

  public List<Symbolic> operands() {
    return operands;
  }

  /** Returns the value of a {@code DECIMAL}. */
  public @Nullable BigDecimal decimal() {
    return decimal;
  }

  /** Returns the function of a {@code CALL}. */
  public @Nullable DecimalFunction function() {
    return function;
  }
}
