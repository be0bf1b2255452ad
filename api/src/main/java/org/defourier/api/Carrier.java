package org.defourier.api;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Waves.Wave;
import org.defourier.api.internal.Detuned;
import org.defourier.api.internal.Nested;
import org.defourier.api.internal.Symbolic;

/** The factor cos(cx), sin(cx) or exp(icx), and what it does to all that is known of an f. */
record Carrier(Kernel kind, double frequency) {
  /** Returns f times this. */
  Integrand times(Integrand f) {
    if (kind == Kernel.EXP) {
      return Nested.times(f, x -> Complex.ofCis(frequency * x));
    }
    return f instanceof Integrand.OfComplex
        ? Nested.times(f, x -> Complex.ofCartesian(factor(x), 0))
        : new Integrand.OfReal(x -> f.at(x).real() * factor(x));
  }

  /** Returns f times this, as it would be written. */
  Symbolic times(Symbolic f) {
    Symbolic rate = kind == Kernel.EXP ? Symbolic.number(0, frequency) : Symbolic.number(frequency);
    Symbolic phase = Symbolic.apply("MULTIPLY", true, rate, Symbolic.VARIABLE);
    return Symbolic.apply("MULTIPLY", true, f, Symbolic.apply(kind.name(), true, phase));
  }

  private double factor(double x) {
    return kind == Kernel.COS ? Math.cos(frequency * x) : Math.sin(frequency * x);
  }

  /** Returns the poles of f as those of the product. Each of a real f stands for two. */
  List<Pole> poles(List<Pole> ofF, boolean complex) {
    List<Pole> poles = new ArrayList<>();
    for (Pole pole : ofF) {
      poles.add(times(pole));
      if (!complex && kind == Kernel.EXP && pole.location().imag() != 0) {
        poles.add(times(new Pole(pole.location().conj(), pole.residue().map(Complex::conj))));
      }
    }
    return List.copyOf(poles);
  }

  private Pole times(Pole pole) {
    Complex phase = pole.location().multiply(frequency);
    Complex factor =
        switch (kind) {
          case COS -> phase.cos();
          case SIN -> phase.sin();
          case EXP -> phase.multiplyImaginary(1).exp();
        };
    return new Pole(
        pole.location(), pole.residue().map(factor::multiply).filter(Complex::isFinite));
  }

  /** Returns the waves of f times this, where f itself is the one envelope. */
  Waves waves(Integrand f) {
    List<Wave> plain = List.of(new Wave(0, f));
    boolean complex = f instanceof Integrand.OfComplex;
    // The real part of one wave of a pair stands for both.
    List<Wave> terms =
        complex || kind == Kernel.EXP ? shifted(plain) : List.of(moved(plain.get(0), 1, weight()));
    return new Waves(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, terms);
  }

  /** Returns the waves of f times this, from those of f. */
  Waves waves(Waves tail, boolean complex) {
    List<Wave> terms = new ArrayList<>();
    for (Wave wave : tail.terms()) {
      if (complex || kind != Kernel.EXP) {
        terms.add(wave);
      } else {
        // The product is complex, so the conjugate that a real f leaves out must be written.
        Detuned own = Detuned.of(wave);
        Integrand half = scaled(own.envelope(), Complex.ofCartesian(0.5, 0));
        Integrand conjugate = new Integrand.OfComplex(x -> half.at(x).conj());
        terms.add(Detuned.wave(wave.frequency(), own.offset(), half));
        terms.add(Detuned.wave(-wave.frequency(), -own.offset(), conjugate));
      }
    }
    return new Waves(tail.from(), tail.to(), shifted(terms));
  }

  private List<Wave> shifted(List<Wave> waves) {
    List<Wave> terms = new ArrayList<>();
    for (Wave wave : waves) {
      if (kind == Kernel.EXP) {
        terms.add(moved(wave, 1, Complex.ONE));
      } else {
        terms.add(moved(wave, 1, weight().divide(2)));
        terms.add(moved(wave, -1, weight().conj().divide(2)));
      }
    }
    return terms;
  }

  /** Returns w, where a cosine or a sine is the real part of w exp(icx). */
  private Complex weight() {
    return kind == Kernel.SIN ? Complex.ofCartesian(0, -1) : Complex.ONE;
  }

  private Wave moved(Wave wave, int sign, Complex weight) {
    Detuned own = Detuned.of(wave);
    double shift = sign * frequency;
    double sum = wave.frequency() + shift;
    // Knuth's two-sum gives what the rounding of that sum lost.
    double kept = sum - shift;
    double lost = (wave.frequency() - kept) + (shift - (sum - kept));
    return Detuned.wave(sum, own.offset() + lost, scaled(own.envelope(), weight));
  }

  private static Integrand scaled(Integrand f, Complex weight) {
    return weight.equals(Complex.ONE) ? f : Nested.times(f, x -> weight);
  }
}
