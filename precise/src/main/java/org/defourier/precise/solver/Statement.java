package org.defourier.precise.solver;

import static java.util.Objects.requireNonNull;
import static org.defourier.precise.expression.Expr.apply;

import java.util.Optional;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.internal.ExactForm;
import org.defourier.api.internal.PreciseSolver.Problem;
import org.defourier.api.internal.Symbolic;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.expression.Translation;
import org.defourier.precise.function.Operation;

/**
 * A problem in exact terms, with its limits in ascending order.
 *
 * @param integrand f times the kernel, and times −1 if the limits were reversed
 * @param lower the lower limit, unless it is infinite
 * @param upper the upper limit, unless it is infinite
 */
record Statement(
    Problem problem, Expr f, Expr integrand, Optional<Expr> lower, Optional<Expr> upper) {
  /** An order that is such a fraction to the last bit, as 1/3 is, is taken for that fraction. */
  private static final int GREATEST_DENOMINATOR = 1000;

  /** A double whose shortest decimal has no more digits than these was typed, and means that. */
  private static final int TYPED_DIGITS = 12;

  static Statement of(Problem problem) {
    ExactForm exact = ExactForm.of(problem.integral());
    Expr f = Translation.of(requireNonNull(exact.f()).get());
    Optional<Expr> from = limit(exact.from());
    Optional<Expr> to = limit(exact.to());
    boolean reversed =
        (from.isPresent() && to.isPresent())
            ? from.get().minus(to.get()).signum() > 0
            : exact.from().doubleValue() > exact.to().doubleValue();
    Expr integrand = f.times(kernel(problem));
    return reversed
        ? new Statement(problem, f, integrand.times(-1), to, from)
        : new Statement(problem, f, integrand, from, to);
  }

  private static Optional<Expr> limit(Number place) {
    return Double.isFinite(place.doubleValue())
        ? Optional.of(Translation.of(place))
        : Optional.empty();
  }

  /** A double that was computed stands for itself, as it does for the solvers in doubles. */
  static Expr omega(Problem problem) {
    return problem.omega() instanceof Double given
            && Symbolic.decimal(given).precision() > TYPED_DIGITS
        ? Expr.of(given)
        : Translation.of(problem.omega());
  }

  private static Expr kernel(Problem problem) {
    Expr phase = omega(problem).times(Expr.VARIABLE);
    if (problem.kernel() instanceof BesselKernel bessel) {
      Operation kind = bessel.isSpherical() ? Operation.SPHERICALJ : Operation.BESSELJ;
      return apply(kind, order(bessel.order()), phase);
    }
    return switch ((Kernel) problem.kernel()) {
      case COS -> apply(Operation.COS, phase);
      case SIN -> apply(Operation.SIN, phase);
      case EXP -> apply(Operation.EXP, phase.times(Expr.I));
    };
  }

  private static Expr order(double order) {
    for (int denominator = 1; denominator <= GREATEST_DENOMINATOR; denominator++) {
      double numerator = Math.rint(order * denominator);
      if (numerator / denominator == order) {
        boolean dyadic = Integer.bitCount(denominator) == 1;
        return dyadic ? Expr.of(order) : Expr.of(numerator).over(Expr.of(denominator));
      }
    }
    return Translation.of(order);
  }

  Integral integral() {
    return problem.integral();
  }

  /** Returns whether the value that is wanted may have an imaginary part. */
  boolean isComplex() {
    return problem.part() == Part.BOTH
        && (integral().isComplex() || problem.kernel() == Kernel.EXP);
  }

  double lowest() {
    return Math.min(integral().from(), integral().to());
  }

  double highest() {
    return Math.max(integral().from(), integral().to());
  }
}
