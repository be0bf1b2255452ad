package com.example.embedding;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A complex number and its derivatives by some parameters, which follow the chain rule. */
record Dual(Complex value, List<Complex> slopes) {
  /** Returns parameter k of so many. With none, nothing is differentiated. */
  static Dual parameter(double value, int k, int count) {
    return new Dual(
        Complex.ofCartesian(value, 0),
        IntStream.range(0, count).mapToObj(i -> i == k ? Complex.ONE : Complex.ZERO).toList());
  }

  Dual plus(Dual other) {
    return combine(value.add(other.value), Complex.ONE, other, Complex.ONE);
  }

  Dual minus(Dual other) {
    return plus(other.times(-1));
  }

  Dual times(Dual other) {
    return combine(value.multiply(other.value), other.value, other, value);
  }

  Dual times(Complex factor) {
    return chain(value.multiply(factor), factor);
  }

  Dual times(double factor) {
    return times(Complex.ofCartesian(factor, 0));
  }

  Dual over(Dual other) {
    Complex inverse = Complex.ONE.divide(other.value);
    return times(other.chain(inverse, inverse.multiply(inverse).negate()));
  }

  Dual subtractFromOne() {
    return chain(value.subtractFrom(1), Complex.ONE.negate());
  }

  Dual sqrt() {
    Complex root = value.sqrt();
    return chain(root, Complex.ONE.divide(root.multiply(2)));
  }

  Dual exp() {
    Complex power = value.exp();
    return chain(power, power);
  }

  /** Returns ln(1 + this), without the cancellation of the plain form. */
  Dual log1p() {
    double real = Math.log1p(2 * value.real() + value.norm()) / 2;
    return chain(Complex.ofCartesian(real, value.add(1).arg()), Complex.ONE.divide(value.add(1)));
  }

  private Dual chain(Complex result, Complex slope) {
    return new Dual(result, slopes.stream().map(slope::multiply).toList());
  }

  private Dual combine(Complex result, Complex byThis, Dual other, Complex byOther) {
    return new Dual(
        result,
        IntStream.range(0, slopes.size())
            .mapToObj(
                i -> slopes.get(i).multiply(byThis).add(other.slopes.get(i).multiply(byOther)))
            .toList());
  }
}
