package org.defourier.filon;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.sample.Phase;

/**
 * The integrals of P_k(t) exp(iωx) dx over an interval on which t runs from −1 to 1. With centre c
 * and half-width r they are 2r exp(iωc) i^k j_k(ωr), where j_k is a spherical Bessel function (DLMF
 * 10.54.2).
 */
final class Moments {
  private static final int SIZE = Legendre.SIZE;

  /** The real parts, by k. */
  final double[] cosine = new double[SIZE];

  /** The imaginary parts, by k. */
  final double[] sine = new double[SIZE];

  private Moments() {}

  static Moments of(double low, double high, double omega) {
    double width = high - low;
    double theta = omega * width / 2;
    Complex start = Phase.of(omega, low);
    Moments moments = new Moments();
    if (theta >= SIZE) {
      moments.climb(start.divide(omega), Phase.of(omega, high).divide(omega), theta);
      return moments;
    }
    Complex turn = Complex.ofCis(theta);
    double[] bessel = bessel(theta, turn);
    Complex centre = start.multiply(turn);
    double re = width * centre.real();
    double im = width * centre.imag();
    for (int k = 0; k < SIZE; k++) {
      moments.cosine[k] = re * bessel[k];
      moments.sine[k] = im * bessel[k];
      double swap = re;
      re = -im;
      im = swap;
    }
    return moments;
  }

  /**
   * The upward recurrence, which is stable while k ≤ θ. It starts from the kernel at the two ends,
   * so that neighbouring intervals cancel exactly however large ωx is.
   */
  private void climb(Complex atLow, Complex atHigh, double theta) {
    double step = 1 / theta;
    cosine[0] = atHigh.imag() - atLow.imag();
    sine[0] = atLow.real() - atHigh.real();
    cosine[1] = atHigh.imag() + atLow.imag() - step * sine[0];
    sine[1] = -atHigh.real() - atLow.real() + step * cosine[0];
    for (int k = 1; k < SIZE - 1; k++) {
      double factor = (2 * k + 1) * step;
      cosine[k + 1] = cosine[k - 1] - factor * sine[k];
      sine[k + 1] = sine[k - 1] + factor * cosine[k];
    }
  }

  /** Returns j_k(θ) by Miller's downward recurrence, on j_k (2k+1)!!/θ^k, which cannot overflow. */
  private static double[] bessel(double theta, Complex turn) {
    double[] j = new double[SIZE];
    double square = theta * theta;
    double above = 1;
    double here = 1;
    for (int k = SIZE + 4 + (int) (1.2 * theta); k > 0; k--) {
      double below = here - square / ((2 * k + 1) * (2 * k + 3)) * above;
      above = here;
      here = below;
      if (k <= SIZE) {
        j[k - 1] = here;
      }
    }
    // Normalise by whichever of j_0 and j_1 is not next to a zero.
    double first = theta == 0 ? 1 : turn.imag() / theta;
    double scale =
        theta < 1 || Math.abs(turn.imag()) > 0.5
            ? first / j[0]
            : 3 * (first - turn.real()) / (square * j[1]);
    for (int k = 0; k < SIZE; k++) {
      j[k] *= scale;
      scale *= theta / (2 * k + 3);
    }
    return j;
  }
}
