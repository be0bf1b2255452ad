package org.defourier.api.internal;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.defourier.api.Waves.Wave;

/**
 * An envelope times exp(i offset x), where the offset is what rounding took from the frequency of
 * its wave. The integrator puts it back into the frequency, where it costs nothing.
 */
public record Detuned(Integrand envelope, double offset) implements DoubleFunction<Complex> {
  /** Returns the wave whose frequency is the exact sum of a double and a far smaller offset. */
  public static Wave wave(double frequency, double offset, Integrand envelope) {
    return new Wave(
        frequency, offset == 0 ? envelope : new Integrand.OfComplex(new Detuned(envelope, offset)));
  }

  /** Returns the smooth envelope of any wave, and its offset. */
  public static Detuned of(Wave wave) {
    return wave.envelope() instanceof Integrand.OfComplex f && f.function() instanceof Detuned own
        ? own
        : new Detuned(wave.envelope(), 0);
  }

  @Override
  public Complex apply(double x) {
    return envelope.at(x).multiply(Complex.ofCis(offset * x));
  }
}
