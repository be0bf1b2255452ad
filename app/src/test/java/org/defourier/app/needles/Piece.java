package org.defourier.app.needles;

import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * A formula with its transform in closed form.
 *
 * @param transform s ↦ ∫ f(x) exp(sx) dx over the range of the draw
 */
record Piece(String text, UnaryOperator<Complex> transform) {
  Complex at(Complex s) {
    return transform.apply(s);
  }

  Piece plus(Piece other) {
    return new Piece(text + " + " + other.text, s -> at(s).add(other.at(s)));
  }

  Piece times(double factor) {
    return new Piece(factor + "*(" + text + ")", s -> at(s).multiply(factor));
  }

  Piece damped(double rate) {
    return new Piece("exp(%s*x)*(%s)".formatted(-rate, text), s -> at(s.subtract(rate)));
  }

  Piece turning(double frequency) {
    return new Piece(
        "(%s)*exp(i*%s*x)".formatted(text, frequency), s -> at(s.addImaginary(frequency)));
  }

  Piece ringing(double frequency) {
    return new Piece(
        "(%s)*cos(%s*x)".formatted(text, frequency),
        s -> at(s.addImaginary(frequency)).add(at(s.addImaginary(-frequency))).divide(2));
  }
}
