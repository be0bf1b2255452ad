package org.defourier.app.formula.analysis;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for messages. */
final class Figures {
  private static final MathContext DIGITS = new MathContext(2);

  private Figures() {}

  /** Returns a finite number to two digits, such as 0.25, 1300 or 4.1e-9. */
  static String of(double x) {
    BigDecimal rounded = new BigDecimal(x).round(DIGITS).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
