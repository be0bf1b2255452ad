package org.defourier.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The problem that a {@link StepSelector} is given: ∫ f(x) K(ωx) dx over [0, ∞), for a real f, K =
 * cos or sin, and ω > 0. K may be a Bessel kernel only if the selector {@linkplain
 * StepSelector#covers covers} it. It counts the evaluations of f, and is valid only during the
 * call.
 *
 * <p>When the budget runs out, a method that samples f throws, and the integrator reports {@code
 * not-converged}.
 */
public interface HalfLine {
  /**
   * Returns {@link Kernel#COS} or {@link Kernel#SIN}.
   *
   * @throws IllegalStateException if K is a Bessel kernel, which {@link #anyKernel()} returns
   */
  Kernel kernel();

  /** Returns K, which may be a Bessel kernel if the selector covers it. */
  default AnyKernel anyKernel() {
    return kernel();
  }

  /** Returns ω, which is positive. */
  double omega();

  /** Returns the accuracy asked for. */
  Tolerance tolerance();

  /** Returns the transform that rules are built on. */
  DeTransform transform();

  /** Returns the error model, if the user or the selector named one. */
  Optional<ErrorModel> errorModel();

  /** Returns the poles that the user gave, as poles of this half-line's own f. */
  List<Pole> poles();

  /** Returns the bound on |f| that the user gave. */
  OptionalDouble bound();

  /**
   * Sets {@code values[i] = f(phases[i] / ω)} for {@code from <= i < to}. The values may be NaN or
   * infinite.
   */
  void sample(double[] phases, int from, int to, double[] values);

  /**
   * Applies a rule to f. Asking for the same rule again costs no evaluation. If f is not finite at
   * a node that matters, this throws, and the integrator reports {@code undefined} with the x.
   */
  double sum(Rule rule);

  /** Returns what the caller calls a remedy, for use in a message. */
  default String nameOf(Remedy remedy) {
    return remedy.inJava();
  }

  /** Returns what the caller calls the variable of f, for use in a message. */
  default String variable() {
    return "x";
  }
}
