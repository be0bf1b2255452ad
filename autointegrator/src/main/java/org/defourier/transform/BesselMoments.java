package org.defourier.transform;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.bessel.BesselFunction;

/**
 * The moments of J_ν or j_l. Its lagging wave is Y_ν or y_l, which only the {@link Limit} of an
 * oscillating tail needs. So that is given far out, on pieces, and is 0 elsewhere.
 */
final class BesselMoments extends Moments {
  /** From t = max(128, ν²/2) on, the terms of Hankel's expansion fall at least as 1/m! does. */
  private static final int HANKEL_TERMS = 20;

  private final BesselFunction function;
  private final BesselPieces pieces;

  BesselMoments(BesselKernel kernel, double omega, double[] cosine, double[] sine) {
    super(omega, cosine, sine);
    function = new BesselFunction(kernel);
    pieces = new BesselPieces(function, omega, cosine, sine);
  }

  @Override
  int fill(Portion part, int count) {
    Arrays.fill(cosine, 0, count, 0);
    Arrays.fill(sine, 0, count, 0);
    if (part instanceof Portion.Piece piece) {
      pieces.add(piece, count);
    } else if (part instanceof Portion.Remainder remainder) {
      ofRemainder(remainder, count);
    } else if (part instanceof Portion.Tip tip && tip.origin() == 0) {
      ofTipAtZero(tip.length(), count);
    } else {
      ofTip((Portion.Tip) part, count);
    }
    return count;
  }

  /** The terms of the power series, which has every other power. */
  private void ofTipAtZero(double length, int count) {
    double term = length * function.leadingTerm(omega * length);
    for (int k = 0; k < count; k += 2) {
      cosine[k] = term;
      term *= function.seriesRatio(k / 2 + 1, omega * length);
    }
  }

  /**
   * The terms of the Taylor series in u, from Bessel's equation. With θ = ω × length and ε = length
   * / origin, that is (1 + εu)² (K″ + θ²K) + aε(1 + εu) K′ = bε²K.
   */
  private void ofTip(Portion.Tip tip, int count) {
    double theta = omega * tip.length();
    double epsilon = tip.length() / tip.origin();
    double order = function.order();
    double a = 2 * function.decay();
    double b = order * (order + a - 1);
    double[] y = cosine;
    y[0] = Math.abs(tip.length()) * valueAt(function, tip.origin());
    y[1] =
        order * epsilon * y[0]
            - theta * Math.abs(tip.length()) * valueAt(function.next(), tip.origin());
    for (int k = 0; k + 2 < count; k++) {
      double shifted =
          y[k] + epsilon * ((k > 0 ? 2 * y[k - 1] : 0) + (k > 1 ? epsilon * y[k - 2] : 0));
      double bent = (2 * k + a) * (k + 1) * y[k + 1] + (k * (k - 1 + a) - b) * epsilon * y[k];
      y[k + 2] = -(theta * theta * shifted + epsilon * bent) / ((k + 1) * (k + 2));
    }
  }

  /** Far out, rounding ωx would shift the wave. */
  private double valueAt(BesselFunction kernel, double x) {
    double t = omega * x;
    return t > Math.max(2, kernel.nu())
        ? kernel.amplitude(t).multiply(Phase.of(omega, x)).real()
        : kernel.value(t);
  }

  /**
   * Moment k is the kernel, integrated k + 1 times from infinity. If a function is e^{it} Σ i^m a_m
   * t^(−m−d), its integral is i times such a sum, with b_m = a_m − (m − 1 + d) b_(m−1).
   */
  private void ofRemainder(Portion.Remainder remainder, int count) {
    double t = omega * remainder.start();
    double[] terms = new double[HANKEL_TERMS];
    terms[0] = 1;
    for (int m = 1; m < terms.length; m++) {
      terms[m] = terms[m - 1] * function.hankelRatio(m, t);
    }
    Complex factor =
        function
            .leadingAmplitude(t)
            .multiply(Phase.of(omega, remainder.start()))
            .multiplyImaginary(1 / omega);
    for (int k = 0; k < count; k++) {
      for (int m = 1; m < terms.length; m++) {
        terms[m] -= (m - 1 + function.decay()) / t * terms[m - 1];
      }
      double even = 0;
      double odd = 0;
      for (int m = terms.length - 2; m >= 0; m -= 2) {
        even = terms[m] - even;
        odd = terms[m + 1] - odd;
      }
      cosine[k] = factor.real() * even - factor.imag() * odd;
      factor = factor.multiplyImaginary(1 / (omega * remainder.scale()));
    }
  }
}
