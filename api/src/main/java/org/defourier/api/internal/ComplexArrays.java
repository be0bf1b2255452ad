package org.defourier.api.internal;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.ComplexArrayFunction;

/** A complex f that the integrator hands whole arrays, and that anyone else may ask for a point. */
public record ComplexArrays(ComplexArrayFunction function) implements DoubleFunction<Complex> {
  /** Returns the least length of the arrays in a call for so many points. */
  public static int padded(int count) {
    return (count + 15) & -16;
  }

  @Override
  public Complex apply(double x) {
    double[][] arrays = new double[3][padded(1)];
    arrays[0][0] = x;
    function.apply(arrays[0], arrays[1], arrays[2], 1);
    return Complex.ofCartesian(arrays[1][0], arrays[2][0]);
  }
}
