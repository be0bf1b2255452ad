package org.defourier.draw;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;

/**
 * An integrand with its transform in closed form.
 *
 * @param transform the integral at an ω > 0, or null where there is none
 * @param lowest the lowest ω to draw
 * @param highest the highest
 * @param statement what the caller says of f
 * @param tightest the least tolerance to draw
 */
record Problem(
    AnyKernel kernel,
    Integral integral,
    DoubleFunction<Exact> transform,
    double lowest,
    double highest,
    Statement statement,
    double tightest) {

  /** What a caller says of f, such as its poles or its carrier. */
  interface Statement {
    /** Returns an integral with that said of it, for x in units of a length. */
    Integral about(Integral integral, double length);
  }

  static Problem of(AnyKernel kernel, Integral integral, DoubleFunction<Exact> transform) {
    return new Problem(kernel, integral, transform, 1e-3, 1e3, (plain, length) -> plain, 1e-13);
  }

  static Problem cosine(DoubleUnaryOperator f, DoubleFunction<Exact> transform) {
    return of(Kernel.COS, Integral.of(f), transform);
  }

  static Problem sine(DoubleUnaryOperator f, DoubleFunction<Exact> transform) {
    return of(Kernel.SIN, Integral.of(f), transform);
  }

  /** Draws the kernel for a real f whose transform under exp(iωx) is known. */
  static Problem anyKernel(Dice dice, DoubleUnaryOperator f, DoubleFunction<Exact> transform) {
    if (dice.chance(0.1)) {
      return of(Kernel.EXP, Integral.of(f), transform);
    }
    return dice.chance(0.5)
        ? cosine(f, w -> transform.apply(w).real())
        : sine(f, w -> transform.apply(w).imaginary());
  }

  Problem omegas(double low, double high) {
    return new Problem(kernel, integral, transform, low, high, statement, tightest);
  }

  Problem stating(Statement said) {
    return new Problem(kernel, integral, transform, lowest, highest, said, tightest);
  }

  Problem noTighterThan(double tolerance) {
    return new Problem(kernel, integral, transform, lowest, highest, statement, tolerance);
  }

  Problem between(double from, double to) {
    return new Problem(
        kernel, integral.between(from, to), transform, lowest, highest, statement, tightest);
  }

  /** Returns the same problem with x in units of a length, and f in units of a height. */
  Problem inUnits(double length, double height) {
    Integrand f = integral.integrand();
    Integral scaled =
        f instanceof Integrand.OfReal real
            ? Integral.of(x -> height * real.function().applyAsDouble(x / length))
            : Integral.ofComplex(x -> f.at(x / length).multiply(height));
    return new Problem(
        kernel,
        statement.about(scaled.between(integral.from() * length, integral.to() * length), length),
        w -> {
          Exact exact = transform.apply(w * length);
          return exact == null ? null : exact.times(height * length);
        },
        lowest / length,
        highest / length,
        (stated, unit) -> stated,
        tightest);
  }
}
