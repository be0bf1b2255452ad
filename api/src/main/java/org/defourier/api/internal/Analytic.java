package org.defourier.api.internal;

import java.util.function.DoubleUnaryOperator;
import org.defourier.api.ArrayFunction;

/**
 * A real f that can be bounded off the real axis, as a formula can.
 *
 * @param boundBeyond takes an r > 0. If f can be shown to be analytic wherever |z| ≥ r and |arg z|
 *     ≤ {@link #ANGLE}, it returns a bound on |f(z)| there, and otherwise ∞. It is thread-safe
 */
public record Analytic(ArrayFunction f, DoubleUnaryOperator boundBeyond) implements ArrayFunction {
  /** A wider sector would damp the kernel little more, and take in more singularities. */
  public static final double ANGLE = Math.PI / 3;

  /** Returns a function that computes the same f as another, with all that is known of that. */
  public static ArrayFunction like(ArrayFunction known, ArrayFunction same) {
    return known instanceof Analytic analytic ? new Analytic(same, analytic.boundBeyond) : same;
  }

  @Override
  public void apply(double[] x, double[] y, int count) {
    f.apply(x, y, count);
  }
}
