package org.defourier.api.internal;

import java.util.function.DoubleUnaryOperator;
import org.defourier.api.ArrayFunction;

/** A real f that can be bounded off the real axis, as a formula can. */
public record Analytic(ArrayFunction f, DoubleUnaryOperator bound) implements ArrayFunction {
  /** A wider sector would damp the kernel little more, and take in more singularities. */
  public static final double ANGLE = Math.PI / 3;

  /** Returns a function that computes the same f as another, with all that is known of that. */
  public static ArrayFunction like(ArrayFunction known, ArrayFunction same) {
    return known instanceof Analytic analytic ? new Analytic(same, analytic.bound) : same;
  }

  /**
   * Returns a bound on |f(z)| wherever |z| ≥ radius and |arg z| ≤ {@link #ANGLE}, if f can be shown
   * to be analytic there and to decay, and otherwise ∞.
   */
  public double boundBeyond(double radius) {
    return bound.applyAsDouble(radius);
  }

  @Override
  public void apply(double[] x, double[] y, int count) {
    f.apply(x, y, count);
  }
}
