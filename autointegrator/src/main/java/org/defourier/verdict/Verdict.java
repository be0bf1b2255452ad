package org.defourier.verdict;

import java.util.function.Function;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.Remedy;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.PreciseSolver.Decimals;
import org.defourier.api.internal.Reservations;

/**
 * Turns the estimates of one integral, which are for ascending limits, into results.
 *
 * @param tolerance the accuracy asked for
 * @param part the part that the estimates are of
 * @param digits the significant digits asked for in place of the tolerance, or 0
 * @param remedyNames what the caller calls each remedy
 */
public record Verdict(
    AnyKernel kernel,
    Integral integral,
    Tolerance tolerance,
    Part part,
    int digits,
    Function<Remedy, String> remedyNames) {
  /** Another solver takes other samples of a noisy f, and may do this many times better. */
  private static final double NOISE_LUCK = 3;

  /** Returns whether no more work would change the status of an estimate. */
  public static boolean isSettled(Estimate estimate, Tolerance tolerance) {
    return estimate.meets(tolerance)
        || estimate.caveats().isFailure()
        || !estimate.caveats().checked()
        || !Double.isFinite(estimate.size());
  }

  /**
   * Returns the same for an estimate whose error has a floor, which no more samples would lower.
   * Another solver would meet that floor too, unless f does not decay: then it is far larger at the
   * horizon of a fit than at the last node of a rule.
   */
  public static boolean isSettled(Estimate estimate, Tolerance tolerance, double floor) {
    Caveats caveats = estimate.caveats();
    boolean chancy = caveats.obstacle() != null && !caveats.met(Obstacle.Kind.INNER_ERRORS);
    double hope = chancy ? NOISE_LUCK : 0.5;
    return isSettled(estimate, tolerance)
        || (floor > estimate.error() / 3
            && floor > hope * tolerance.at(estimate.size())
            && !caveats.remarks().contains(Remark.ABEL_SUM));
  }

  /** Returns the result of the estimate at ω. */
  public Result on(Estimate estimate, double omega, long evaluations) {
    return reservations().qualify(judge(estimate, evaluations), omega);
  }

  /** Returns the status of a row in doubles. Reservations that clear it are not heard again. */
  public Status hear(Estimates rows, int row) {
    Result result = on(rows.get(row), rows.omegas[row], 0);
    if (result.status() == Status.CONVERGED
        && result.errorEstimate() == rows.errors[row]
        && result.message().isEmpty()) {
      rows.acquit(row);
    }
    return result.status();
  }

  /** Returns the result of a row, which may be known in more digits. */
  public Result on(Estimates rows, int row, long evaluations) {
    Decimals decimals = rows.decimals(row);
    if (decimals != null) {
      return on(rows.get(row), decimals, rows.omegas[row], evaluations);
    }
    Result result = judge(rows.get(row), evaluations);
    return isUndoubted(rows, row) ? result : reservations().qualify(result, rows.omegas[row]);
  }

  private boolean isUndoubted(Estimates rows, int row) {
    return integral.reservations().isEmpty() || rows.isAcquitted(row);
  }

  private Reservations reservations() {
    return new Reservations(kernel, integral, tolerance);
  }

  private Result on(Estimate estimate, Decimals decimals, double omega, long evaluations) {
    Caveats caveats = estimate.caveats();
    boolean fellShort = caveats.remarks().stream().anyMatch(Shortfall.class::isInstance);
    boolean met = digits > 0 ? !fellShort : estimate.meets(tolerance);
    Caveats said =
        met
            ? caveats.ofTheIntegral()
            : fellShort ? caveats : caveats.with(Shortfall.BEYOND_DOUBLES);
    Result result =
        result(
            estimate, evaluations, met ? Status.CONVERGED : Status.ROUNDOFF, withRemarks("", said));
    Result heard = reservations().qualify(result, omega, decimals.error().doubleValue());
    return digits == 0 ? heard : heard.withDecimals(decimals.re(), decimals.im(), decimals.error());
  }

  /** Returns the doubles nearest to a value in more digits, as an estimate for ascending limits. */
  public Estimate inDoubles(Decimals value) {
    double real = value.re().doubleValue();
    double imaginary = value.im().doubleValue();
    double error = value.error().doubleValue() + Math.ulp(Math.hypot(real, imaginary));
    boolean exact = value.error().signum() == 0;
    return new Estimate(oriented(real), oriented(imaginary), exact ? 0 : error, Caveats.NONE);
  }

  /** Returns whether the result has an imaginary part. */
  public boolean isComplex() {
    return part == Part.BOTH && (kernel == Kernel.EXP || integral.isComplex());
  }

  private Wording words() {
    return new Wording(remedyNames, integral.variable());
  }

  private Result judge(Estimate estimate, long evaluations) {
    Caveats caveats = estimate.caveats();
    Obstacle obstacle = caveats.obstacle();
    if (obstacle != null && caveats.isFailure()) {
      return result(estimate, evaluations, obstacle.status(), obstacle.message(words()));
    }
    if (!Double.isFinite(estimate.real())
        || !Double.isFinite(estimate.imaginary())
        || (caveats.checked() && Double.isNaN(estimate.error()))
        || (obstacle == null && caveats.checked() && Double.isInfinite(estimate.error()))) {
      return judge(Estimate.failed(Obstacle.overflow()), evaluations);
    }
    if (!caveats.checked() || estimate.meets(tolerance)) {
      Status status = caveats.checked() ? Status.CONVERGED : Status.UNVERIFIED;
      return result(estimate, evaluations, status, withRemarks("", caveats));
    }
    Obstacle limit = obstacle == null ? Obstacle.rounding() : obstacle;
    return result(
        estimate, evaluations, limit.status(), withRemarks(limit.message(words()), caveats));
  }

  /** Returns the real part of a row's value as its result would, but sooner. */
  public double value(Estimates rows, int row) {
    double real = rows.real[row];
    boolean plain =
        rows.caveats(row).obstacle() == null
            && isUndoubted(rows, row)
            && Double.isFinite(rows.isComplex() ? real + rows.imaginary[row] : real);
    return plain ? oriented(real) : on(rows, row, 0).value();
  }

  private String withRemarks(String start, Caveats caveats) {
    String message = start;
    for (int i = 0; i < caveats.remarks().size(); i++) {
      message = (message + " " + caveats.remarks().get(i).message(words())).strip();
    }
    return message;
  }

  private Result result(Estimate estimate, long evaluations, Status status, String message) {
    return new Result(
        oriented(estimate.real()),
        isComplex() ? oriented(estimate.imaginary()) : 0,
        estimate.error(),
        evaluations,
        status,
        estimate.caveats().rule(),
        message);
  }

  /** Neither branch gives −0. */
  private double oriented(double value) {
    return integral.from() > integral.to() ? 0 - value : value + 0.0;
  }
}
