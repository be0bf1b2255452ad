package org.defourier.transform;

import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.bessel.BesselFunction;
import org.defourier.bessel.Stretch;
import org.defourier.maths.Chebyshev;

/**
 * The Legendre moments of a Bessel kernel on a piece. The piece is cut into {@link Stretch}es, and
 * a {@link ProductRule} for the weight of each integrates P_k times its smooth factor. Far out,
 * that is Filon's method, and the cost does not grow with ω.
 */
final class BesselPieces {
  /** What is left of a piece toward 0 is dropped when it has this share of the kernel's mass. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private final BesselFunction function;
  private final double omega;
  private final double[] cosine;
  private final double[] sine;

  /** The moments of the weight of a stretch. */
  private final double[] real = new double[2 * Chebyshev.HIGHEST_PRODUCT + 1];

  private final double[] imaginary = new double[real.length];

  /** Writes to the arrays of some {@link Moments}. */
  BesselPieces(BesselFunction function, double omega, double[] cosine, double[] sine) {
    this.function = function;
    this.omega = omega;
    this.cosine = cosine;
    this.sine = sine;
  }

  /** Adds so many moments of a piece. */
  void add(Portion.Piece piece, int count) {
    double first = omega * piece.low();
    double mass = 0;
    for (double high = piece.high(); high > piece.low(); ) {
      Stretch stretch = Stretch.below(function.nu(), first, omega * high);
      double low =
          stretch.low() == first ? piece.low() : Math.max(piece.low(), stretch.low() / omega);
      int degree = ProductRule.degreeFor(count - 1 + stretch.degree());
      double[][] terms =
          switch (stretch.form()) {
            case POWER -> ofPower(high, degree);
            case PLAIN -> ofPlain(low, high, degree);
            case WAVE -> ofWave(low, high, stretch.rate() * omega, degree);
          };
      double before = cosine[0];
      for (int part = 0; part < terms.length; part++) {
        ProductRule.addMoments(terms[part], low, high, piece, part == 0 ? cosine : sine, count);
      }
      double added = Math.abs(cosine[0] - before);
      mass += added;
      // Below the turning point the kernel is positive, and falls ever faster toward 0.
      if (omega * high < function.nu() && added <= NEGLIGIBLE * mass) {
        return;
      }
      high = low;
    }
  }

  /** ∫ u^s P_k(2u − 1) du over [0, 1] is s(s − 1)…(s − k + 1) / ((s + 1)…(s + k + 1)). */
  private double[][] ofPower(double high, int degree) {
    double s = function.order();
    real[0] = high * function.leadingTerm(omega * high) / (s + 1);
    for (int k = 1; k <= degree; k++) {
      real[k] = real[k - 1] * (s - k + 1) / (s + k + 1);
    }
    double[] terms = ProductRule.weights(real, degree);
    for (int j = 0; j <= degree; j++) {
      terms[j] *= function.series(omega * high * ProductRule.share(degree, j));
    }
    return new double[][] {terms};
  }

  private double[][] ofPlain(double low, double high, int degree) {
    Arrays.fill(real, 0, degree + 1, 0);
    real[0] = high - low;
    double[] terms = ProductRule.weights(real, degree);
    for (int j = 0; j <= degree; j++) {
      terms[j] *= function.value(omega * (low + (high - low) * ProductRule.share(degree, j)));
    }
    return new double[][] {terms};
  }

  private double[][] ofWave(double low, double high, double carrier, int degree) {
    int count = new FourierMoments(carrier, real, imaginary).ofPiece(low, high, degree + 1);
    Arrays.fill(real, count, degree + 1, 0);
    Arrays.fill(imaginary, count, degree + 1, 0);
    double[][] terms = {ProductRule.weights(real, degree), ProductRule.weights(imaginary, degree)};
    for (int j = 0; j <= degree; j++) {
      double x = low + (high - low) * ProductRule.share(degree, j);
      Complex factor = function.amplitude(omega * x);
      if (carrier != omega) {
        factor = factor.multiply(Complex.ofCis((omega - carrier) * x));
      }
      double re = terms[0][j], im = terms[1][j];
      terms[0][j] = re * factor.real() - im * factor.imag();
      terms[1][j] = re * factor.imag() + im * factor.real();
    }
    return terms;
  }
}
