package org.defourier.api;

/**
 * A complex-valued function that is evaluated at many points in one call. Each point is one
 * evaluation.
 */
@FunctionalInterface
public interface ComplexArrayFunction {
  /**
   * Sets {@code real[i]} and {@code imaginary[i]} to the parts of {@code f(x[i])}, for {@code 0 <=
   * i < count}. The arrays are scratch space, as those of an {@link ArrayFunction} are.
   */
  void apply(double[] x, double[] real, double[] imaginary, int count);
}
