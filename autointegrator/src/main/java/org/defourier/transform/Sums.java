package org.defourier.transform;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;

/**
 * The cosine and the sine transform of some parts of f. Each is complex if f is.
 *
 * @param cosine ∫ f cos(ωx) dx
 * @param sine ∫ f sin(ωx) dx
 */
record Sums(Complex cosine, Complex sine) {
  /**
   * Transforms parts at the ω of some moments, or at −ω if the sign is negative.
   *
   * @param faint a series whose mass is below this is left out
   */
  static Sums of(List<Portion> parts, Moments moments, double sign, double faint) {
    double[] sums = new double[4];
    for (Portion part : parts) {
      if (!(part instanceof Portion.Series series)) {
        add(part, moments, sums);
      } else if (!(series.mass < faint)) {
        for (Portion piece : series.pieces()) {
          add(piece, moments, sums);
        }
      }
    }
    return new Sums(
        Complex.ofCartesian(sums[0], sums[1]), Complex.ofCartesian(sign * sums[2], sign * sums[3]));
  }

  /** Adds the real and the imaginary part of the cosine transform, and then those of the sine. */
  private static void add(Portion portion, Moments moments, double[] sums) {
    double[][] coefficients = portion.coefficients();
    int count = moments.fill(portion, coefficients[0].length);
    for (int part = 0; part < coefficients.length; part++) {
      double[] c = coefficients[part];
      double cosine = 0;
      double sine = 0;
      for (int k = count - 1; k >= 0; k--) {
        cosine += c[k] * moments.cosine[k];
        sine += c[k] * moments.sine[k];
      }
      sums[part] += cosine;
      sums[2 + part] += sine;
    }
  }

  /** Returns the sums that give these transforms under exp(iωx) and exp(−iωx). */
  static Sums ofExponentials(Complex forward, Complex backward) {
    return new Sums(forward.add(backward).divide(2), forward.subtract(backward).divideImaginary(2));
  }

  /** Returns the transform under a kernel. */
  Complex under(Kernel kernel) {
    return switch (kernel) {
      case COS -> cosine;
      case SIN -> sine;
      case EXP -> exponential(1);
    };
  }

  /** Returns the transform under exp(±iωx). */
  Complex exponential(int sign) {
    return cosine.add(sine.multiplyImaginary(sign));
  }
}
