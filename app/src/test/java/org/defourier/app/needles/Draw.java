package org.defourier.app.needles;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;

/** A random formula with a closed form. It prints as the arguments of a command line, but for ω. */
interface Draw {
  /** A closed form's value, with a bound on the error that doubles leave in it. */
  record Exact(Complex value, double error) {
    Exact plus(Exact other) {
      return new Exact(value.add(other.value), error + other.error);
    }

    Exact times(Complex factor) {
      return new Exact(value.multiply(factor), error * factor.abs());
    }

    /** Returns the integral under a kernel, from those under exp(iωx) and exp(−iωx). */
    static Exact under(Kernel kernel, Exact forward, Exact backward) {
      Complex half = kernel == Kernel.COS ? Needles.real(0.5) : Complex.ofCartesian(0, -0.5);
      return kernel == Kernel.EXP ? forward : forward.times(half).plus(backward.times(half.conj()));
    }
  }

  Kernel kernel();

  Tolerance tolerance();

  Integral integral();

  /** Draws a frequency. */
  double omega();

  Exact exact(double omega);
}
