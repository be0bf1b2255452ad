package org.defourier.api;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Waves.Wave;

/** An envelope times cos(cx), sin(cx) or exp(icx), both as one f and as waves. */
record Carrier(Integrand envelope, Kernel kind, double frequency) {
  Integrand integrand() {
    if (kind == Kernel.EXP) {
      return new Integrand.OfComplex(x -> envelope.at(x).multiply(Complex.ofCis(frequency * x)));
    }
    return isReal()
        ? new Integrand.OfReal(x -> envelope.at(x).real() * factor(x))
        : new Integrand.OfComplex(x -> envelope.at(x).multiply(factor(x)));
  }

  private boolean isReal() {
    return kind != Kernel.EXP && !(envelope instanceof Integrand.OfComplex);
  }

  private double factor(double x) {
    return kind == Kernel.COS ? Math.cos(frequency * x) : Math.sin(frequency * x);
  }

  Waves waves() {
    Complex weight = kind == Kernel.SIN ? Complex.ofCartesian(0, -1) : Complex.ONE;
    List<Wave> terms =
        isReal() || kind == Kernel.EXP
            ? List.of(wave(frequency, weight))
            : List.of(wave(frequency, weight.divide(2)), wave(-frequency, weight.conj().divide(2)));
    return new Waves(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, terms);
  }

  private Wave wave(double c, Complex weight) {
    return weight.equals(Complex.ONE)
        ? new Wave(c, envelope)
        : new Wave(c, new Integrand.OfComplex(x -> envelope.at(x).multiply(weight)));
  }
}
