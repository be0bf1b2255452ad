package org.defourier.sample;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;

/** A function that is made of the user's functions. Only their calls count as evaluations. */
public interface Composite extends DoubleFunction<Complex> {
  /** Returns the real parts, the imaginary parts and the stated errors at some points. */
  double[][] sample(double[] x, Budget budget);

  /** Returns whether it is made of inner integrals. */
  boolean isNested();

  @Override
  default Complex apply(double x) {
    double[][] y = sample(new double[] {x}, new Budget(Long.MAX_VALUE));
    return Complex.ofCartesian(y[0][0], y[1][0]);
  }
}
