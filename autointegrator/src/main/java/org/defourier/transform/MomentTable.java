package org.defourier.transform;

import static org.defourier.transform.TransformTuning.FEW_FREQUENCIES;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.maths.Scratch;

/** The moments of one shape of part at fixed frequencies, over its length. Immutable. */
final class MomentTable {
  /** Adds a multiple of a matrix times the first coefficients. */
  private interface Product {
    void add(double[] coefficients, int terms, double factor, double[] out);
  }

  private final Product cosine;
  private final Product sine;

  /** The largest size of each moment. */
  private final double[] largest;

  /** Computes those of a part, at frequencies of either sign. At ω = 0 it leaves them 0. */
  MomentTable(AnyKernel kernel, Portion part, double[] omegas) {
    int terms =
        switch (part.shape().sort()) {
          case PIECE -> Chebyshev.HIGHEST + 1;
          case TIP -> Portion.Tip.TERMS;
          case REMAINDER -> Portion.Remainder.TERMS;
          case OCTAVES -> Portion.Octaves.TERMS;
        };
    List<Portion> pieces =
        part instanceof Portion.Octaves whole ? whole.cutter.apply(units(terms)) : null;
    double[][] cosines = new double[terms][omegas.length];
    double[][] sines = new double[terms][omegas.length];
    largest = new double[terms];
    boolean fourier = kernel instanceof Kernel;
    boolean oddCosine = !fourier && Envelope.of(kernel).isOdd();
    double length = part.shape().length();
    try (Scratch scratch = Scratch.borrow()) {
      for (int i = 0; i < omegas.length; i++) {
        double sign = Math.signum(omegas[i]);
        Moments moments = Moments.of(kernel, Math.abs(omegas[i]), scratch);
        int count =
            sign == 0 ? 0 : pieces == null ? moments.fill(part, terms) : fill(pieces, moments);
        for (int k = 0; k < count; k++) {
          cosines[k][i] = (oddCosine ? sign : 1) * moments.cosine[k] / length;
          sines[k][i] = fourier ? sign * moments.sine[k] / length : 0;
          largest[k] = Math.max(largest[k], Math.abs(cosines[k][i]) + Math.abs(sines[k][i]));
        }
      }
    }
    cosine = productWith(cosines);
    sine = fourier ? productWith(sines) : cosine;
  }

  private static double[][] units(int count) {
    double[][] units = new double[count][count];
    for (int k = 0; k < count; k++) {
      units[k][k] = 1;
    }
    return units;
  }

  /** Sets the moments to the transforms of functions that are given piece by piece. */
  private static int fill(List<Portion> pieces, Moments moments) {
    int functions = pieces.get(0).coefficients().length;
    double[] sums = new double[2 * functions];
    Sums.add(pieces, moments, sums);
    System.arraycopy(sums, 0, moments.cosine, 0, functions);
    System.arraycopy(sums, functions, moments.sine, 0, functions);
    return functions;
  }

  private static Product productWith(double[][] columns) {
    if (columns[0].length > FEW_FREQUENCIES) {
      return (c, terms, factor, out) ->
          ArrayMath.INSTANCE.addCombination(columns, c, terms, factor, out);
    }
    Matrix matrix = new Matrix(columns);
    return (c, terms, factor, out) -> matrix.addProduct(c, terms, factor, out, out.length);
  }

  /**
   * Adds the cosine and the sine transform of a part, with weights, to the real and imaginary parts
   * of some values. Under exp(iωx), the sine's is multiplied by i.
   *
   * @param negligible the last terms are left out while they add no more than this to any value
   */
  void add(
      Portion part, Kernel wave, double ofCosine, double ofSine, double negligible, double[][] to) {
    double[][] c = part.coefficients();
    double length = part.shape().length();
    int terms = c[0].length;
    for (double room = negligible / Math.abs(length); terms > 0; terms--) {
      double size = Math.abs(c[0][terms - 1]) + (c.length > 1 ? Math.abs(c[1][terms - 1]) : 0);
      room -= size * largest[terms - 1];
      if (!(room >= 0)) {
        break;
      }
    }
    for (int i = 0; i < c.length; i++) {
      if (wave != Kernel.SIN) {
        cosine.add(c[i], terms, ofCosine * length, to[i]);
      }
      if (wave == Kernel.SIN) {
        sine.add(c[i], terms, ofSine * length, to[i]);
      } else if (wave == Kernel.EXP) {
        // i times the real part is imaginary, and i times the imaginary part is negative.
        sine.add(c[i], terms, (i == 0 ? ofSine : -ofSine) * length, to[1 - i]);
      }
    }
  }
}
