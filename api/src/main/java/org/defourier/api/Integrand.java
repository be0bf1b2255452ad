package org.defourier.api;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** The function f of an {@link Integral}, in the form in which it was given. */
public sealed interface Integrand {
  /** Returns f(x) at one point, whatever its form. */
  Complex at(double x);

  /**
   * A real f that takes a point at a time.
   *
   * @param function f
   */
  record OfReal(DoubleUnaryOperator function) implements Integrand {
    /** Refuses null. */
    public OfReal(DoubleUnaryOperator function) {
      this.function = requireNonNull(function, "f");
    }

    @Override
    public Complex at(double x) {
      return Complex.ofCartesian(function.applyAsDouble(x), 0);
    }
  }

  /**
   * A real f that takes an array at a time.
   *
   * @param function f
   */
  record OfArrays(ArrayFunction function) implements Integrand {
    /** The shortest array that an {@link ArrayFunction} may be handed. */
    private static final int PADDED = 16;

    /** Refuses null. */
    public OfArrays(ArrayFunction function) {
      this.function = requireNonNull(function, "f");
    }

    @Override
    public Complex at(double x) {
      double[] points = new double[PADDED];
      double[] values = new double[PADDED];
      points[0] = x;
      function.apply(points, values, 1);
      return Complex.ofCartesian(values[0], 0);
    }
  }

  /**
   * A complex-valued f.
   *
   * @param function f
   */
  record OfComplex(DoubleFunction<Complex> function) implements Integrand {
    /** Refuses null. */
    public OfComplex(DoubleFunction<Complex> function) {
      this.function = requireNonNull(function, "f");
    }

    @Override
    public Complex at(double x) {
      return requireNonNull(function.apply(x), "f returned null");
    }
  }
}
