package org.defourier.transform;

import java.util.Arrays;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Scratch;

/** The moments of one shape of part at fixed frequencies, over its length. Immutable. */
final class MomentTable {
  /** By term, and then by frequency. A Bessel kernel has no sines. */
  private final double[][] cosines;

  private final double[][] sines;

  /** The largest size of each moment. */
  private final double[] largest;

  /**
   * Computes those of a part whose x is multiplied by a power of two, at frequencies of either
   * sign. At ω = 0 it leaves them 0.
   */
  MomentTable(AnyKernel kernel, Portion part, double scale, double[] omegas) {
    this(kernel, part, scale, part.shape().sort().terms, omegas);
  }

  private MomentTable(AnyKernel kernel, Portion part, double scale, int terms, double[] omegas) {
    cosines = new double[terms][omegas.length];
    sines = new double[terms][kernel instanceof Kernel ? omegas.length : 0];
    if (part instanceof Portion.Series series) {
      addPieces(kernel, series, scale, omegas);
    } else {
      fill(kernel, scaled(part, scale), omegas);
    }
    largest = new double[terms];
    Arrays.setAll(largest, k -> largest(cosines[k]) + largest(sines[k]));
  }

  private static Portion scaled(Portion part, double scale) {
    double[][] c = part.coefficients();
    if (part instanceof Portion.Piece piece) {
      return new Portion.Piece(scale * piece.low(), scale * piece.high(), c);
    }
    Shape shape = part.shape().times(scale);
    return part instanceof Portion.Tip tip
        ? new Portion.Tip(shape, tip.order(), c)
        : new Portion.Remainder(shape, c);
  }

  private void fill(AnyKernel kernel, Portion part, double[] omegas) {
    boolean fourier = kernel instanceof Kernel;
    boolean oddCosine = !fourier && Envelope.of(kernel).isOdd();
    double length = part.shape().length();
    try (Scratch scratch = Scratch.borrow()) {
      for (int i = 0; i < omegas.length; i++) {
        double sign = Math.signum(omegas[i]);
        Moments moments = Moments.of(kernel, Math.abs(omegas[i]), scratch);
        for (int k = sign == 0 ? -1 : moments.fill(part, cosines.length) - 1; k >= 0; k--) {
          cosines[k][i] = (oddCosine ? sign : 1) * moments.cosine[k] / length;
          if (fourier) {
            sines[k][i] = sign * moments.sine[k] / length;
          }
        }
      }
    }
  }

  /** Moment k of a series is the transform of the pieces of T_k. */
  private void addPieces(AnyKernel kernel, Portion.Series series, double scale, double[] omegas) {
    double[][] units = new double[cosines.length][cosines.length];
    for (int k = 0; k < units.length; k++) {
      units[k][k] = 1;
    }
    for (Portion.Piece piece : series.cutter.cut(units, units.length)) {
      MomentTable table = new MomentTable(kernel, piece, scale, piece.terms(), omegas);
      double share = piece.shape().length() / series.shape().length();
      for (int k = 0; k < units.length; k++) {
        double[] c = piece.coefficients()[k];
        ArrayMath.INSTANCE.addCombination(table.cosines, c, c.length, share, cosines[k]);
        ArrayMath.INSTANCE.addCombination(table.sines, c, c.length, share, sines[k]);
      }
    }
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** Returns the memory that it takes. */
  int bytes() {
    return Double.BYTES * cosines.length * (cosines[0].length + sines[0].length + 6);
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
    int terms = part.terms();
    for (double room = negligible / Math.abs(length); terms > 0; terms--) {
      room -= Chebyshev.size(c, terms - 1) * largest[terms - 1];
      if (!(room >= 0)) {
        break;
      }
    }
    ArrayMath math = ArrayMath.INSTANCE;
    for (int i = 0; i < c.length; i++) {
      if (wave != Kernel.SIN) {
        math.addCombination(cosines, c[i], terms, ofCosine * length, to[i]);
      }
      if (wave == Kernel.SIN) {
        math.addCombination(sines, c[i], terms, ofSine * length, to[i]);
      } else if (wave == Kernel.EXP) {
        // i times the real part is imaginary, and i times the imaginary part is negative.
        math.addCombination(sines, c[i], terms, (i == 0 ? ofSine : -ofSine) * length, to[1 - i]);
      }
    }
  }
}
