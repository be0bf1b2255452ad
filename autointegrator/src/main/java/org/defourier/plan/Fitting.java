package org.defourier.plan;

import java.util.List;
import java.util.function.IntFunction;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Band;
import org.defourier.fit.Errors;
import org.defourier.fit.Fit;
import org.defourier.fit.Goal;
import org.defourier.fit.Range;
import org.defourier.sample.Curve;
import org.defourier.sample.Seen;
import org.defourier.transform.Envelope;
import org.defourier.transform.Limit;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * An integral that panels are to compute: a whole request, or one term of it.
 *
 * @param curves the integrand at sign × x, for each sign
 */
record Fitting(AnyKernel kernel, Range range, IntFunction<Curve> curves, Tolerance tolerance) {
  /** Returns a fit, with no panels yet, for the frequencies between two sizes. */
  Fit newFit(double lowest, double highest) {
    return new Fit(kernel, new Band(lowest, highest, Envelope.of(kernel)));
  }

  /** Returns the integral at one ω, from a fit that agrees with the samples seen. */
  Estimate solve(double omega, Seen seen) {
    if (range.isEmpty()) {
      return Estimate.ZERO;
    }
    if (omega == 0 && kernel != Kernel.COS && kernel != Kernel.EXP) {
      return atZero(seen);
    }
    try (Fit fit = newFit(Math.abs(omega), Math.abs(omega))) {
      try {
        fit.cover(range, curves, seen);
      } catch (Failure failure) {
        return Estimate.failed(failure.obstacle());
      }
      try {
        return refine(fit, omega);
      } catch (Failure failure) {
        return failure.obstacle() instanceof Obstacle.OutOfBudget
            ? bestAttempt(fit, fit.spectrum(), omega, failure.obstacle())
            : Estimate.failed(
                omega == 0
                    ? Diagnosis.atZero(failure.obstacle(), this)
                    : Diagnosis.of(failure.obstacle(), this));
      }
    }
  }

  /** At ω = 0 a real kernel is 0, 1 or infinite, as its order says. */
  private Estimate atZero(Seen seen) {
    double order = Envelope.of(kernel).order();
    if (order == 0) {
      return new Fitting(Kernel.COS, range, curves, tolerance).solve(0, seen);
    }
    return order > 0 ? Estimate.ZERO : Estimate.failed(new Obstacle.InfiniteKernel());
  }

  /** A relative tolerance depends on the value, so the fit goes on while that turns out smaller. */
  private Estimate refine(Fit fit, double omega) {
    fit.reach(List.of(new Goal(omega, tolerance)));
    while (true) {
      Errors errors = fit.errors(omega);
      Estimate estimate = estimate(fit, fit.spectrum(), errors, fit.caveats(), omega);
      if (estimate.meets(tolerance)
          || estimate.caveats().isFailure()
          || !Double.isFinite(estimate.size())
          || !fit.reach(List.of(Goal.knowing(omega, tolerance, estimate.size(), errors)))) {
        return estimate;
      }
    }
  }

  /** Returns the transform of a fit at one ω, where it has these errors. */
  static Estimate estimate(Fit fit, Spectrum spectrum, Errors errors, Caveats usual, double omega) {
    Limit limit = spectrum.at(omega, errors.rounding());
    if (limit.diverges() && fit.hasTurned(omega)) {
      return Estimate.failed(new Obstacle.InStep(omega, true));
    }
    return new Estimate(
        limit.value().real(),
        limit.value().imag(),
        errors.total() + fit.neglected() + limit.error(),
        errors.limit() == null ? usual : usual.with(errors.limit()));
  }

  /** Returns the transform of a fit that the budget cut short. */
  static Estimate bestAttempt(Fit fit, Spectrum spectrum, double omega, Obstacle budget) {
    Errors errors = fit.errors(omega);
    Limit limit = spectrum.at(omega, errors.rounding());
    boolean inStep = limit.trend() == Limit.Trend.FALLING && fit.hasTurned(omega);
    return new Estimate(
        limit.value().real(),
        limit.value().imag(),
        errors.total() + limit.error(),
        Caveats.NONE.with(inStep ? new Obstacle.InStep(omega, false) : budget));
  }

  /** Returns the integral at each ω, from one fit as far as that serves. */
  Estimates solve(double[] omegas) {
    Estimates rows = new Estimates(omegas, true);
    int[] left =
        omegas.length > 1 && !range.isEmpty()
            ? SharedFit.fill(this, rows, Workers.ALONE, Seen.NOTHING)
            : Rows.all(omegas.length);
    for (int row : left) {
      if (!rows.get(row).caveats().isFailure()) {
        rows.set(row, solve(omegas[row], Seen.NOTHING));
      }
    }
    return rows;
  }
}
