package org.defourier.transform;

import java.util.Arrays;
import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.maths.ArrayMath;
import org.defourier.maths.Scratch;
import org.defourier.verdict.Estimates;

/** The transforms of some fixed functions at fixed frequencies, to be combined. Immutable. */
public final class Weights {
  /** The real parts, by function and then by frequency. */
  final double[][] real;

  /** The imaginary parts, or none if the kernel is real. */
  final double[][] imaginary;

  /** The largest |real| + |imaginary| of each function. */
  private final double[] largest;

  /**
   * Transforms real functions.
   *
   * @param functions parts that have, in place of the real and the imaginary, an array for each
   *     function
   */
  public Weights(AnyKernel kernel, List<Part> functions, double[] omegas) {
    List<Part> parts = functions.get(0) instanceof Part.Octaves whole ? whole.pieces() : functions;
    int count = parts.get(0).coefficients().length;
    real = new double[count][omegas.length];
    imaginary = new double[kernel == Kernel.EXP ? count : 0][omegas.length];
    boolean odd = kernel == Kernel.SIN || (kernel instanceof BesselKernel j && j.order() % 2 == 1);
    try (Scratch scratch = Scratch.borrow()) {
      for (int row = 0; row < omegas.length; row++) {
        double sign = Math.signum(omegas[row]);
        Moments moments = Moments.of(kernel, Math.abs(omegas[row]), scratch);
        for (Part part : sign == 0 ? List.<Part>of() : parts) {
          int terms = moments.fill(part, part.coefficients()[0].length);
          double[] own = kernel == Kernel.SIN ? moments.sine : moments.cosine;
          add(part, own, terms, odd ? sign : 1, real, row);
          add(part, moments.sine, terms, sign, imaginary, row);
        }
      }
    }
    largest = new double[count];
    Arrays.setAll(
        largest, k -> largest(real[k]) + (imaginary.length > 0 ? largest(imaginary[k]) : 0));
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** Returns the coefficients of so many functions that each have one, of 1. */
  public static double[][] units(int count) {
    double[][] units = new double[count][count];
    for (int k = 0; k < count; k++) {
      units[k][k] = 1;
    }
    return units;
  }

  private static void add(
      Part part, double[] moments, int terms, double sign, double[][] to, int row) {
    for (int i = 0; i < to.length; i++) {
      double[] c = part.coefficients()[i];
      double sum = 0;
      for (int k = terms - 1; k >= 0; k--) {
        sum += c[k] * moments[k];
      }
      to[i][row] += sign * sum;
    }
  }

  /**
   * Adds a combination of the functions to each row. Its coefficients may be complex.
   *
   * @param negligible the last terms are left out while they add no more than this to any row
   */
  public void addTo(Estimates rows, double[][] coefficients, double negligible) {
    int terms = termsAbove(coefficients, negligible);
    ArrayMath math = ArrayMath.INSTANCE;
    math.addCombination(real, coefficients[0], terms, 1, rows.real);
    if (imaginary.length > 0) {
      math.addCombination(imaginary, coefficients[0], terms, 1, rows.imaginary);
    }
    if (coefficients.length > 1) {
      math.addCombination(real, coefficients[1], terms, 1, rows.imaginary);
      if (imaginary.length > 0) {
        math.addCombination(imaginary, coefficients[1], terms, -1, rows.real);
      }
    }
  }

  private int termsAbove(double[][] coefficients, double negligible) {
    double lost = 0;
    for (int k = largest.length - 1; k >= 0; k--) {
      for (double[] c : coefficients) {
        lost += Math.abs(c[k]) * largest[k];
      }
      if (!(lost <= negligible)) {
        return k + 1;
      }
    }
    return 0;
  }
}
