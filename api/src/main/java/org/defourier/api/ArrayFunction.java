package org.defourier.api;

/** A real function that is evaluated at many points in one call. Each point is one evaluation. */
@FunctionalInterface
public interface ArrayFunction {
  /**
   * Sets {@code y[i] = f(x[i])} for {@code 0 <= i < count}.
   *
   * <p>Both arrays are scratch space that belongs to the caller, and must not be kept. Their length
   * is at least {@code count} rounded up to a multiple of 16, so a vector loop may run past {@code
   * count} and needs no tail.
   */
  void apply(double[] x, double[] y, int count);
}
