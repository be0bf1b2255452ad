package org.defourier.app.needles;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;

/** A number as a user would type it. Its closed forms are for that number, not for its double. */
record Decimal(BigDecimal exact) {
  static Decimal near(double x) {
    return new Decimal(new BigDecimal(x, new MathContext(4)));
  }

  double value() {
    return exact.doubleValue();
  }

  DD wide() {
    return DD.from(exact);
  }

  Decimal plus(Decimal other) {
    return new Decimal(exact.add(other.exact));
  }

  Decimal times(Decimal other) {
    return new Decimal(exact.multiply(other.exact));
  }

  /** Returns exp(iθ), to the last bits even if θ is large. */
  static Complex cis(DD angle) {
    return Complex.ofCis(angle.hi()).multiply(Complex.ofCis(angle.lo()));
  }

  @Override
  public String toString() {
    return exact.signum() < 0 ? "(" + exact + ")" : exact.toString();
  }
}
