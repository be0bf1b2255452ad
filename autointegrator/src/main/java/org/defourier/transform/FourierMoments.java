package org.defourier.transform;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.maths.Chebyshev;

/** The moments of exp(iωx). */
final class FourierMoments extends Moments {
  /** 1 / ((2k + 1)(2k + 3)), as far as Miller's recurrence may start. */
  private static final double[] MILLER = new double[2 * Chebyshev.HIGHEST_PRODUCT];

  static {
    Arrays.setAll(MILLER, k -> 1.0 / ((2 * k + 1) * (2 * k + 3)));
  }

  /** The last point whose phase was needed. The next piece often starts there. */
  private double lastPoint;

  private double lastCosine = 1;
  private double lastSine;

  /** Works in two arrays that are longer than {@link #MILLER}. */
  FourierMoments(double omega, double[] cosine, double[] sine) {
    super(omega, cosine, sine);
  }

  @Override
  int fill(Portion part, int count) {
    if (part instanceof Portion.Piece piece) {
      return ofPiece(piece.low(), piece.high(), count);
    }
    if (part instanceof Portion.Tip tip) {
      ofTip(tip, count);
    } else {
      ofRemainder((Portion.Remainder) part, count);
    }
    return count;
  }

  /** With centre c and half-width r, moment k is 2r exp(iωc) i^k j_k(ωr) (DLMF 10.54.2). */
  int ofPiece(double low, double high, int count) {
    double theta = omega * (high - low) / 2;
    if (theta >= count) {
      upward(phase(low), phase(high), theta, count);
      return count;
    }
    // Past this order, j_k(θ) is below the precision of a double.
    int vanishing = theta < 0x1p-10 ? 6 : 18 + (int) (1.4 * theta);
    downward(high - low, phase(high), theta, Math.min(vanishing, count + 8 + (int) (theta / 2)));
    return Math.min(count, vanishing);
  }

  /**
   * The upward recurrence, which is stable while k ≤ θ. It starts from the kernel at the two ends,
   * so that neighbouring pieces cancel exactly however large ωx is.
   */
  private void upward(Complex atLow, Complex atHigh, double theta, int count) {
    double step = 1 / theta;
    double wavelength = 1 / omega;
    double cosBefore = (atHigh.imag() - atLow.imag()) * wavelength;
    double sinBefore = (atLow.real() - atHigh.real()) * wavelength;
    double cos = (atHigh.imag() + atLow.imag()) * wavelength - step * sinBefore;
    double sin = -(atHigh.real() + atLow.real()) * wavelength + step * cosBefore;
    for (int k = 0; k < count; k++) {
      cosine[k] = cosBefore;
      sine[k] = sinBefore;
      double factor = (2 * k + 3) * step;
      double cosNext = cosBefore - factor * sin;
      double sinNext = sinBefore + factor * cos;
      cosBefore = cos;
      sinBefore = sin;
      cos = cosNext;
      sin = sinNext;
    }
  }

  /**
   * Miller's downward recurrence from an order, on j_k (2k+1)!!/θ^k, which cannot overflow. Since
   * exp(iθ) = j_0 − θ j_1 + iθ j_0, the phase at the upper end both scales it and finds the centre.
   */
  private void downward(double width, Complex atHigh, double theta, int start) {
    double square = theta * theta;
    double above = 1;
    double here = 1;
    for (int k = start + 1; k > 0; k--) {
      double below = here - square * MILLER[k] * above;
      above = here;
      here = below;
      cosine[k - 1] = here;
    }
    double cos = here - square / 3 * above;
    double sin = theta * here;
    double scale = width / (cos * cos + sin * sin);
    double real = scale * (atHigh.real() * cos + atHigh.imag() * sin);
    double imaginary = scale * (atHigh.imag() * cos - atHigh.real() * sin);
    for (int k = 0; k < start; k++) {
      sine[k] = imaginary * cosine[k];
      cosine[k] *= real;
      double factor = theta * (2 * k + 1) * MILLER[k];
      double swap = real;
      real = -factor * imaginary;
      imaginary = factor * swap;
    }
  }

  /** The terms of the exponential series. Under a sine from 0, they start with the second. */
  private void ofTip(Portion.Tip tip, int count) {
    double theta = omega * tip.length();
    Complex term = phase(tip.origin()).multiply(Math.abs(tip.length()));
    int first = (int) tip.order();
    double real = first == 0 ? term.real() : 0;
    double imaginary = first == 0 ? term.imag() : theta * term.real();
    for (int k = 0; k < count; k++) {
      cosine[k] = real;
      sine[k] = imaginary;
      double factor = theta / (first + k + 1);
      double swap = real;
      real = -factor * imaginary;
      imaginary = factor * swap;
    }
  }

  /** Integration by parts gives exp(iωx) Σ (i/ω)^(k+1) × derivative k. */
  private void ofRemainder(Portion.Remainder remainder, int count) {
    Complex start = phase(remainder.start());
    double factor = 1 / (omega * remainder.scale());
    double real = -start.imag() / omega;
    double imaginary = start.real() / omega;
    for (int k = 0; k < count; k++) {
      cosine[k] = real;
      sine[k] = imaginary;
      double swap = real;
      real = -factor * imaginary;
      imaginary = factor * swap;
    }
  }

  private Complex phase(double x) {
    if (x != lastPoint) {
      Complex phase = Phase.of(omega, x);
      lastCosine = phase.real();
      lastSine = phase.imag();
      lastPoint = x;
    }
    return Complex.ofCartesian(lastCosine, lastSine);
  }
}
