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
  /** Transforms parts at the ω of some moments, or at −ω if the sign is negative. */
  static Sums of(List<Portion> parts, Moments moments, double sign) {
    double[] sums = new double[4];
    add(parts, moments, sums);
    return new Sums(
        Complex.ofCartesian(sums[0], sums[1]), Complex.ofCartesian(sign * sums[2], sign * sums[3]));
  }

  /** Adds the cosine transform of each array of coefficients to a sum, and then each sine. */
  static void add(List<Portion> parts, Moments moments, double[] sums) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Portion.Octaves octaves) {
        add(octaves.pieces(), moments, sums);
        continue;
      }
      double[][] coefficients = parts.get(i).coefficients();
      int count = moments.fill(parts.get(i), coefficients[0].length);
      for (int part = 0; part < coefficients.length; part++) {
        double[] c = coefficients[part];
        double cosine = 0;
        double sine = 0;
        for (int k = count - 1; k >= 0; k--) {
          cosine += c[k] * moments.cosine[k];
          sine += c[k] * moments.sine[k];
        }
        sums[part] += cosine;
        sums[sums.length / 2 + part] += sine;
      }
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
