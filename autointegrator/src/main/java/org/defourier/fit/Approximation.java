package org.defourier.fit;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Tolerance;
import org.defourier.panel.Errors;
import org.defourier.transform.FilonSum;
import org.defourier.transform.Limit;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Obstacle;

/** What a {@link Fit} has made of f: its transform, and the error of that, at any ω. Immutable. */
public final class Approximation {
  /** A value that has cancelled to this share of the integral of |f| is likely to be 0. */
  private static final double CANCELLED = 1e-6;

  /**
   * A tail whose error is above this share of the mass has not been followed far enough to tell.
   */
  private static final double UNFINISHED = 0.1;

  private final FilonSum sum;
  private final List<DoubleFunction<Errors>> errors;

  /** The error of all that the panels leave out. */
  private final double neglected;

  private final Caveats caveats;

  /** Below this |ω| the kernel turns too seldom within the panels to tell what is in step. */
  private final double turning;

  Approximation(
      FilonSum sum,
      List<DoubleFunction<Errors>> errors,
      double neglected,
      Caveats caveats,
      double turning) {
    this.sum = sum;
    this.errors = errors;
    this.neglected = neglected;
    this.caveats = caveats;
    this.turning = turning;
  }

  /** Returns the transform alone. */
  public FilonSum sum() {
    return sum;
  }

  /** Returns what every result from it should say. */
  public Caveats caveats() {
    return caveats;
  }

  /** Returns the errors of the panels at ω, by cause. They vary slowly with ω. */
  public Errors errors(double omega) {
    return Errors.sum(errors, omega);
  }

  /** Returns the error of a transform at which the panels have some errors. */
  public double total(Errors of) {
    return of.total() + neglected;
  }

  /** Returns the transform at an ω, from the {@link #errors} there. */
  public Estimate at(double omega, Errors there) {
    Limit limit = sum.at(omega, there.rounding());
    if (limit.diverges() && hasTurned(omega)) {
      return Estimate.failed(Obstacle.inStep(omega, true));
    }
    return estimate(limit, there, there.limit() == null ? caveats : caveats.with(there.limit()));
  }

  /** Returns the transform at an ω, for a fit that the budget has cut short. */
  public Estimate attempt(double omega, Obstacle budget, Tolerance tolerance) {
    Errors there = errors(omega);
    Limit limit = sum.at(omega, there.rounding());
    double error = total(there) + limit.error();
    double reach = limit.value().abs() + error;
    Obstacle cause = budget;
    if (limit.value().abs() < error
        && reach < CANCELLED * there.mass()
        && reach > tolerance.absolute()) {
      cause = Obstacle.mayBeZero(reach);
    } else if (limit.trend() == Limit.Trend.FALLING && hasTurned(omega)) {
      cause = Obstacle.inStep(omega, false);
    }
    Estimate estimate = estimate(limit, there, Caveats.NONE.with(cause));
    // Windows that still add a good part of all that was fitted say nothing of what is to come.
    return limit.error() > UNFINISHED * there.mass()
        ? new Estimate(estimate.real(), estimate.imaginary(), Double.NaN, estimate.caveats())
        : estimate;
  }

  private Estimate estimate(Limit limit, Errors there, Caveats with) {
    Complex value = limit.value();
    return new Estimate(value.real(), value.imag(), total(there) + limit.error(), with);
  }

  private boolean hasTurned(double omega) {
    return omega == 0 || Math.abs(omega) >= turning;
  }
}
