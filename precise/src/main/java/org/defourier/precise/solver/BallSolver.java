package org.defourier.precise.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.defourier.api.internal.PreciseSolver;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Meter;
import org.defourier.precise.rule.Quadrature;
import org.defourier.precise.rule.Subintegral;

/** The precise solver: double exponential rules, summed in the arithmetic of balls. */
public final class BallSolver implements PreciseSolver {
  /** Enough to round to a double. */
  private static final int DIGITS_OF_DOUBLE = 25;

  private static final int GUARD_BITS = 32;

  /** An error is never given as less than 2^this, which a decimal can still hold. */
  private static final long LEAST_EXPONENT = -900_000_000;

  @Override
  public Answer solve(Problem problem, Demand demand, Effort allowed) {
    Meter meter = new Meter(allowed);
    Descent descent = new Descent(Statement.of(problem), demand, meter);
    Ending ending = descent.run();
    int digits = demand.digits() > 0 ? demand.digits() : DIGITS_OF_DOUBLE;
    Optional<Decimals> value = descent.best().flatMap(best -> inDecimals(best, digits));
    boolean lost = value.isEmpty() && ending == Ending.MET;
    return new Answer(lost ? Ending.UNSETTLED : ending, value, meter.spent());
  }

  @Override
  public Optional<Decimals> apply(Problem problem, Rule rule, int digits) {
    Expr omega = Statement.omega(problem);
    boolean sine = problem.kernel() == Kernel.SIN;
    Expr f = Statement.of(problem).f();
    Subintegral whole =
        Subintegral.wave(problem.transform(), sine, f, omega, Double.POSITIVE_INFINITY);
    Meter unlimited = new Meter(new Effort(Long.MAX_VALUE, Double.POSITIVE_INFINITY));
    double bits = Arithmetic.bitsOf(digits);
    try {
      Arithmetic arithmetic = Arithmetic.withBits(bits + GUARD_BITS);
      return inDecimals(
          new Quadrature(whole, unlimited).sum(rule, arithmetic, -bits).value(), digits);
    } catch (Meter.Halt undefined) {
      return Optional.empty();
    }
  }

  /**
   * Rounds to decimals, with an error that covers the rounding. A part that is hidden becomes 0.
   */
  private static Optional<Decimals> inDecimals(Ball value, int digits) {
    if (value.bound() > -LEAST_EXPONENT) {
      return Optional.empty();
    }
    BigDecimal re = rounded(value.realPart(), digits);
    BigDecimal im = rounded(value.imaginaryPart(), digits);
    if (value.isZero()) {
      return Optional.of(new Decimals(re, im, BigDecimal.ZERO));
    }
    Arithmetic arithmetic = value.arithmetic().wider();
    Ball shown = Ball.of(arithmetic.of(re), arithmetic.of(im), Double.NEGATIVE_INFINITY);
    double error = Math.max(LEAST_EXPONENT, shown.subtract(value).bound());
    long whole = (long) Math.floor(error);
    BigDecimal bound =
        arithmetic
            .of(Math.pow(2, error - whole))
            .scalb(whole)
            .toBigDecimal(new MathContext(2, RoundingMode.UP));
    return Optional.of(new Decimals(re, im, bound));
  }

  private static BigDecimal rounded(Ball part, int digits) {
    if (part.isNearZero() || part.size() < LEAST_EXPONENT) {
      return BigDecimal.ZERO;
    }
    BigDecimal value = part.re().toBigDecimal(new MathContext(digits));
    return value.setScale(value.scale() + digits - value.precision());
  }
}
