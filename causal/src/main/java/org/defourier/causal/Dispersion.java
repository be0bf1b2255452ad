package org.defourier.causal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * One request for the other part of a response. The frequencies take it from {@link SharedSamples}
 * where that meets the tolerance. The rest are principal values of the integrator, one each.
 */
final class Dispersion {
  /** Up to so many frequencies, a principal value each costs less than shared samples. */
  private static final int FEW_FREQUENCIES = 3;

  private static final Result ZERO = new Result(0, 0, 0, 0, Status.CONVERGED, null, "");

  private final Relation relation;
  private final RealIntegral f;
  private final FourierIntegrator integrator;
  private final double[] omegas;
  private long evaluations;

  Dispersion(Relation relation, RealIntegral f, FourierIntegrator integrator, double[] omegas) {
    this.relation = relation;
    this.f = f;
    this.integrator = integrator;
    this.omegas = omegas;
  }

  /**
   * Returns the other part at each frequency.
   *
   * @param alone gives the principal value in one row
   */
  List<Result> results(IntFunction<Integral> alone) {
    boolean many = f.isTabulated() || omegas.length > FEW_FREQUENCIES;
    SharedSamples shared = many && integrator.digits().isEmpty() ? share(!f.isPlainTable()) : null;
    Result[] results = new Result[omegas.length];
    for (int i = 0; i < results.length; i++) {
      Result row = shared == null || omegas[i] == 0 ? null : fromShared(shared, omegas[i], true);
      // The integrator would find the same of a table, only far more slowly.
      boolean last = row != null && (row.status() == Status.CONVERGED || f.isTabulated());
      results[i] = row != null && last ? row : fromIntegrator(alone, i);
    }
    return Results.counted(results, evaluations);
  }

  /**
   * Returns the results for an altered table, which are only to be compared with those of another.
   * Both may be cut off at a frequency, so the infinite part of a jump is left out.
   */
  List<Result> finiteParts() {
    SharedSamples shared = share(false);
    return IntStream.range(0, omegas.length)
        .mapToObj(
            i ->
                shared == null || omegas[i] == 0
                    ? fromIntegrator(row -> relation.at(omegas[row], f), i)
                    : fromShared(shared, omegas[i], false))
        .toList();
  }

  private @Nullable SharedSamples share(boolean search) {
    DoubleSummaryStatistics band =
        Arrays.stream(omegas).map(Math::abs).filter(omega -> omega > 0).summaryStatistics();
    if (band.getCount() == 0) {
      return null;
    }
    SharedSamples shared =
        new SharedSamples(relation, f, integrator, band.getMin(), band.getMax(), search);
    evaluations += shared.evaluations();
    return shared;
  }

  private Result fromShared(SharedSamples shared, double omega, boolean refuseJumps) {
    if (shared.failure().isPresent()) {
      Result cause = shared.failure().get();
      return Results.failure(
          cause.status().isFailure() ? cause.status() : Status.NOT_CONVERGED, cause.message());
    }
    CauchySum sum = shared.at(Math.abs(omega));
    if (refuseJumps && sum.isAtJump()) {
      return Results.failure(
          Status.DIVERGENT, "f jumps or ends at this frequency, so the other part is infinite.");
    }
    double value = (omega < 0 ? relation.sign : 1) * sum.value() + 0.0;
    if (!Double.isFinite(value + sum.error())) {
      return Results.failure(Status.UNDEFINED, "The result is too large for a double.");
    }
    return sum.error() <= integrator.tolerance().at(value)
        ? new Result(value, 0, sum.error(), 0, Status.CONVERGED, null, "")
        : new Result(value, 0, sum.error(), 0, Status.ROUNDOFF, null, Results.ROUNDING);
  }

  private Result fromIntegrator(IntFunction<Integral> alone, int row) {
    if (omegas[row] == 0 && relation == Relation.GIVEN_REAL) {
      return ZERO;
    }
    Result result = integrator.integrate(Kernel.COS, alone.apply(row), 0);
    evaluations += result.evaluations();
    if (!result.status().isFailure()) {
      RealIntegral.real(result.bestAttempt(), result.errorEstimate());
    }
    return result;
  }
}
