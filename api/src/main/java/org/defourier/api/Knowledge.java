package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What an {@link ErrorModel} is told about ∫ f(x) K(ωx) dx over [0, ∞), for a real f.
 *
 * @param kernel {@link Kernel#COS} or {@link Kernel#SIN}
 * @param omega ω, which is positive
 * @param poles the poles of f, one of each conjugate pair. A pole of order m is held as m simple
 *     ones that lie close together.
 * @param bound a bound C ≥ |f(x)| on [0, ∞)
 * @param envelope about how large |f| is near each x, which tightens the truncation errors
 */
public record Knowledge(
    Kernel kernel,
    double omega,
    List<SimplePole> poles,
    double bound,
    DoubleUnaryOperator envelope) {
  /** Refuses the kernel {@code EXP}, and an ω or a bound that is not positive and finite. */
  public Knowledge {
    checkArgument(kernel != Kernel.EXP, "an error model is for the cosine or the sine");
    checkArgument(
        omega > 0 && Double.isFinite(omega), "omega must be positive and finite, not %s", omega);
    checkArgument(
        bound > 0 && Double.isFinite(bound),
        "the bound on |f| must be positive and finite, not %s",
        bound);
    poles = List.copyOf(poles);
  }

  /** Describes an f whose envelope is just its bound. */
  public Knowledge(Kernel kernel, double omega, List<SimplePole> poles, double bound) {
    this(kernel, omega, poles, bound, x -> bound);
  }
}
