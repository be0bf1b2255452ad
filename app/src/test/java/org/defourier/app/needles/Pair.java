package org.defourier.app.needles;

import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.defourier.app.needles.Draw.Exact;

/**
 * A formula with its Fourier transform in closed form.
 *
 * @param transform ν ↦ ∫ f(x) exp(iνx) dx over the range of the draw
 */
record Pair(String text, Function<DD, Exact> transform) {
  /** So many harmonics are summed on each side, of a factor that has them all. */
  static final int ENDLESS = 999;

  /** No closed form here loses more than this share of its value. */
  private static final double ACCURACY = 1e-13;

  static Pair of(String text, Function<DD, Complex> transform) {
    return new Pair(
        text, transform.andThen(value -> new Exact(value, ACCURACY * value.abs() + 1e-300)));
  }

  Exact at(DD frequency) {
    return transform.apply(frequency);
  }

  Pair written(String other) {
    return new Pair(other, transform);
  }

  Pair plus(Pair other) {
    return new Pair(text + " + " + other.text, nu -> at(nu).plus(other.at(nu)));
  }

  Pair times(Decimal factor) {
    return times(factor.value()).written(factor + "*(" + text + ")");
  }

  /** Scales the transform, and leaves the text to the caller. */
  Pair times(double factor) {
    return new Pair(text, nu -> at(nu).times(Needles.real(factor)));
  }

  /** A factor with corners has every harmonic, so those next to the frequency count too. */
  private static int[] orders(int harmonics, double inStep) {
    int centre = harmonics == ENDLESS && Math.abs(inStep) < 2e9 ? (int) inStep : 0;
    return IntStream.concat(
            IntStream.rangeClosed(-harmonics, harmonics),
            IntStream.rangeClosed(centre - harmonics, centre + harmonics)
                .filter(k -> Math.abs(k) > harmonics))
        .toArray();
  }

  /** Multiplies by an even function of cx, given its coefficients of exp(ikcx) up to some k. */
  Pair timesPeriodic(String form, Decimal c, int harmonics, IntToDoubleFunction coefficient) {
    DD carrier = c.wide();
    return new Pair(
        "(" + text + ")*" + form.replace("W", c + "*x"),
        nu -> {
          Exact sum = new Exact(Complex.ZERO, 0);
          for (int k : orders(harmonics, -nu.hi() / carrier.hi())) {
            double weight = coefficient.applyAsDouble(Math.abs(k));
            DD beat = nu.add(carrier.multiply(k));
            // A frequency that was typed as a multiple of c is meant to be one.
            boolean inStep = Math.abs(beat.hi()) <= 2 * Math.ulp(nu.hi());
            sum =
                weight == 0
                    ? sum
                    : sum.plus(at(inStep ? DD.ZERO : beat).times(Needles.real(weight)));
          }
          return sum;
        });
  }
}
