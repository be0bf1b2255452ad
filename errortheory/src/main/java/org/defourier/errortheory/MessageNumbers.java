package org.defourier.errortheory;

import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;

/** Numbers as messages show them. */
final class MessageNumbers {
  private MessageNumbers() {}

  static String of(double x) {
    return String.format(Locale.ROOT, "%.4g", x);
  }

  static String of(Complex z) {
    return of(z.real()) + (z.imag() < 0 ? "-" : "+") + of(Math.abs(z.imag())) + "i";
  }
}
