package org.defourier.panel;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.defourier.maths.Chebyshev;
import org.defourier.maths.Matrix;
import org.defourier.probe.PowerMath;
import org.defourier.transform.Portion;
import org.defourier.transform.Shape;

/**
 * The nodes of a {@link LogSegment}, and the matrices from its Chebyshev coefficients to its parts.
 * They depend on the number of octaves alone, so each is computed once, when first needed.
 */
final class LogTables {
  /** The highest degree that is cut into pieces. */
  static final int HIGHEST_PIECE = Shape.Sort.OCTAVES.terms - 1;

  private static final int SPANS = LogSegment.WIDEST_STILL + 1;
  private static final AtomicReferenceArray<double[]> RATIOS = new AtomicReferenceArray<>(SPANS);
  private static final AtomicReferenceArray<Matrix> MOMENTS = new AtomicReferenceArray<>(SPANS);
  private static final AtomicReferenceArray<double[][]> PIECES = new AtomicReferenceArray<>(SPANS);

  private LogTables() {}

  /** Returns d / inner at the nodes of the highest degree. Not to be changed. */
  static double[] ratios(int octaves) {
    double[] ratios = RATIOS.get(octaves);
    if (ratios == null) {
      Chebyshev nodes = Chebyshev.ofDegree(Chebyshev.HIGHEST);
      ratios = new double[Chebyshev.HIGHEST + 1];
      Arrays.setAll(ratios, j -> Math.pow(2, octaves * (1 + nodes.node(j)) / 2));
      RATIOS.set(octaves, ratios);
    }
    return ratios;
  }

  /** Returns the Legendre coefficients of each T_k, in d itself, on one octave after another. */
  static double[][] pieces(int octaves) {
    double[][] known = PIECES.get(octaves);
    if (known == null) {
      // One of three octaves needs at most 0.7 of the terms.
      int count = octaves == 2 ? 32 : 24;
      Chebyshev nodes = Chebyshev.ofDegree(HIGHEST_PIECE);
      known = new double[HIGHEST_PIECE + 1][octaves * count];
      for (int i = 0; i < octaves; i++) {
        double[] t = new double[HIGHEST_PIECE + 1];
        for (int j = 0; j < t.length; j++) {
          t[j] = 2 * (i + Math.log1p((1 + nodes.node(j)) / 2) / PowerMath.LN2) / octaves - 1;
        }
        // A constant stays one exactly.
        known[0][i * count] = 1;
        double[] before = new double[t.length];
        double[] values = t.clone();
        Arrays.fill(before, 1);
        for (int k = 1; k < known.length; k++) {
          double[] legendre = Chebyshev.toLegendre(Chebyshev.coefficients(values), t.length);
          System.arraycopy(legendre, 0, known[k], i * count, count);
          for (int j = 0; j < t.length; j++) {
            double next = 2 * t[j] * values[j] - before[j];
            before[j] = values[j];
            values[j] = next;
          }
        }
      }
      PIECES.set(octaves, known);
    }
    return known;
  }

  /** Returns the matrix to ∫ p u^m du/u, where u = d / outer = exp(h(t − 1)). */
  static Matrix moments(int octaves) {
    Matrix known = MOMENTS.get(octaves);
    if (known == null) {
      double h = PowerMath.LN2 * octaves / 2;
      double[][] columns = new double[Chebyshev.HIGHEST + 1][Portion.Tip.TERMS];
      for (int m = 0; m < Portion.Tip.TERMS; m++) {
        double[] power = exponential(m * h);
        for (int k = 0; k < columns.length; k++) {
          // T_k T_j is the mean of T_(k+j) and T_(k−j), and ∫ T_n dt = 2 / (1 − n²) for even n.
          for (int j = power.length - 1 - (power.length - 1 + k) % 2; j >= 0; j -= 2) {
            columns[k][m] +=
                h * power[j] * (1.0 / (1 - (k + j) * (k + j)) + 1.0 / (1 - (k - j) * (k - j)));
          }
        }
      }
      known = new Matrix(columns);
      MOMENTS.set(octaves, known);
    }
    return known;
  }

  /** Returns the Chebyshev series of exp(a(t − 1)), by Miller's recurrence for I_j(a). */
  private static double[] exponential(double a) {
    double[] c = new double[20 + (int) (10 * Math.sqrt(a))];
    double ratio = 0;
    for (int j = c.length - 1; j > 0; j--) {
      ratio = a / (2 * j + a * ratio);
      c[j] = ratio;
    }
    c[0] = 2;
    for (int j = 1; j < c.length; j++) {
      c[j] *= c[j - 1];
    }
    c[0] = 1;
    double atOne = Arrays.stream(c).sum();
    return Arrays.stream(c).map(value -> value / atOne).toArray();
  }

  /** Returns the matrix to inner^m × derivative m in d, at the start of the widest segment. */
  static Matrix derivatives() {
    return Derivatives.MATRIX;
  }

  private static final class Derivatives {
    static final Matrix MATRIX = compute();

    /** With D = d/d(ln d), d^m times derivative m is D(D − 1)…(D − m + 1). */
    private static Matrix compute() {
      double h = PowerMath.LN2 * LogSegment.WIDEST / 2;
      double[][] columns = new double[HIGHEST_PIECE + 1][Portion.Remainder.TERMS];
      for (int k = 0; k < columns.length; k++) {
        double[] d = new double[Portion.Remainder.TERMS];
        d[0] = k % 2 == 0 ? 1 : -1;
        for (int j = 1; j < d.length; j++) {
          d[j] = -d[j - 1] * (k * k - (j - 1) * (j - 1)) / ((2 * j - 1) * h);
        }
        for (int m = 0; m < d.length; m++) {
          columns[k][m] = d[0];
          for (int j = 0; j + m + 1 < d.length; j++) {
            d[j] = d[j + 1] - m * d[j];
          }
        }
      }
      return new Matrix(columns);
    }
  }
}
