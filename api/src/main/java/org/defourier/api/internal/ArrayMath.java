package org.defourier.api.internal;

/**
 * Loops over arrays, on the Vector API where it is present and fast, else in plain Java.
 *
 * <p>An elementwise kernel sets {@code out[i]} for {@code 0 <= i < count} from the argument {@code
 * u = a * x[i] + b}, rounded twice as Java would. The scale and shift cost next to nothing, and
 * often save a pass. With a = 1 and b = −0.0, u is x[i] itself.
 *
 * <p>Every array must be at least {@code count} rounded up to a multiple of 16 long. Up to there,
 * what follows {@code count} may hold anything, and in {@code out} may be overwritten. {@code out}
 * may be one of the inputs.
 *
 * <p>A result depends on its argument alone: not on its index, nor on what the JIT has compiled.
 * The implementations agree exactly in arithmetic, and within 2 ulps in the other functions.
 */
public interface ArrayMath {
  /** The fastest implementation that this JVM can run. */
  ArrayMath INSTANCE = VectorSupport.best();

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
  void log(double[] x, double a, double b, double[] out, int count);

  /**
   * Computes u to a finite power that is not an integer, which is NaN for every u below zero.
   *
   * @param scratch an array to overwrite, which is neither {@code x} nor {@code out}
   */
  void pow(
      double[] x, double a, double b, double exponent, double[] scratch, double[] out, int count);

  /** Computes sin u. */
  void sin(double[] x, double a, double b, double[] out, int count);

  /** Computes cos u. */
  void cos(double[] x, double a, double b, double[] out, int count);
}
