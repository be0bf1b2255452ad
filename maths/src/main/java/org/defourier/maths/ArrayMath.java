package org.defourier.maths;

/**
 * Loops over arrays, on the Vector API where it is present and fast, else in plain Java.
 *
 * <p>An elementwise kernel sets {@code out[i]} for {@code 0 <= i < count} from the argument {@code
 * u = a * x[i] + b}, rounded twice as Java would. The scale and shift cost next to nothing, and
 * often save a pass. With a = 1 and b = −0.0, u is x[i] itself.
 *
 * <p>An array of {@code count} points must be at least that rounded up to a multiple of 16 long. Up
 * to there, what follows {@code count} may hold anything, and in {@code out} may be overwritten.
 * {@code out} may be one of the inputs. A {@code scratch} array is overwritten, and must be none of
 * the others.
 *
 * <p>A result depends on its argument alone: not on its index, nor on what the JIT has compiled.
 * The implementations agree exactly in arithmetic and sums, and within 2 ulps in the other
 * functions.
 */
public interface ArrayMath {
  /** The fastest implementation that this JVM can run. */
  ArrayMath INSTANCE = ArrayMathLoader.best();

  /** Returns the length that an array of this many values needs. */
  static int padded(int count) {
    return (count + 15) & -16;
  }

  /**
   * Sets {@code out[i] = a * x[from + i]}. Here x needs no padding, and must not be {@code out}.
   */
  void scale(double[] x, int from, double a, double[] out, int count);

  /** Returns whether the first values of a padded array are all finite. */
  boolean areFinite(double[] x, int count);

  /** Computes u. */
  void affine(double[] x, double a, double b, double[] out, int count);

  /** Computes left[i] + u. */
  void add(double[] left, double[] x, double a, double b, double[] out, int count);

  /** Computes left[i] × u. */
  void multiply(double[] left, double[] x, double a, double b, double[] out, int count);

  /** Computes left[i] / u. */
  void divide(double[] left, double[] x, double a, double b, double[] out, int count);

  /** Computes numerator / u. */
  void divide(double numerator, double[] x, double a, double b, double[] out, int count);

  /** Computes u². */
  void square(double[] x, double a, double b, double[] out, int count);

  /** Computes |u|. */
  void abs(double[] x, double a, double b, double[] out, int count);

  /** Computes √u. */
  void sqrt(double[] x, double a, double b, double[] out, int count);

  /** Computes exp u. */
  void exp(double[] x, double a, double b, double[] out, int count);

  /** Computes ln u. */
  void log(double[] x, double a, double b, double[] scratch, double[] out, int count);

  /** Computes u to a finite power that is not an integer, which is NaN for every u below zero. */
  void pow(
      double[] x, double a, double b, double exponent, double[] scratch, double[] out, int count);

  /** Computes sin u. */
  void sin(double[] x, double a, double b, double[] out, int count);

  /** Computes cos u. */
  void cos(double[] x, double a, double b, double[] out, int count);

  /**
   * Sets {@code out} to Σ w[i] y[i], Σ |w[i] y[i]| and Σ v[i] y[i], over {@code from <= i < to}.
   *
   * <p>Nothing outside that range is read. Whole groups of four terms go to four partial sums,
   * which are added in pairs, and the remaining terms are added to that one by one.
   */
  void moments(double[] w, double[] v, double[] y, int from, int to, double[] out);

  /**
   * Sets y[i] = Σ coefficients[k] Tₖ(t[i]) over {@code 0 <= k < terms}, for {@code 0 <= i < count},
   * by Clenshaw's recurrence. The first coefficient is not halved, and {@code terms} is at least 1.
   */
  void chebyshev(double[] coefficients, int terms, double[] t, double[] y, int count);

  /**
   * Sets out[k] = Σ w[i] Tₖ(t[i]) over {@code 0 <= i < count}, for k below {@code terms}, which is
   * the transpose of {@link #chebyshev}. Term i goes to partial sum i mod 4, and those are added in
   * pairs: {@code out} needs padded room for them all. The padding of t and w is overwritten.
   */
  default void chebyshevMoments(double[] t, double[] w, int count, int terms, double[] out) {
    // For the few points of a call, the Vector API is slower than this.
    ScalarSeries.chebyshevMoments(t, w, count, terms, out);
  }

  /**
   * Adds sign × c[k] × rows[k][i] to each out[i], over {@code 0 <= k < terms}. The rows are as long
   * as {@code out}, and need no padding. The terms are added four at a time, from the last.
   */
  void addCombination(double[][] rows, double[] c, int terms, double sign, double[] out);
}
