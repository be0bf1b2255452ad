package org.defourier.sample;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Nested;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Remark;
import org.jspecify.annotations.Nullable;

/** Computes the values of a nested f, and keeps what their statuses say. */
public final class InnerIntegrals {
  private static final Caveats UNVERIFIED =
      new Caveats(
          false, null, List.of(new Remark.Plain("Some inner integrals were unverified.")), null);

  /** The tolerance of the outer integral whose f this thread is computing, if any. */
  private static final ThreadLocal<@Nullable Tolerance> OUTER = new ThreadLocal<>();

  private final Tolerance tolerance;
  private final TreeMap<Double, Result> failures = new TreeMap<>();
  private boolean unverified;

  /** Starts with none, for an outer integral that is to meet a tolerance. */
  public InnerIntegrals(Tolerance tolerance) {
    this.tolerance = tolerance;
  }

  /** Returns the tolerance of the outer integral, if this thread is computing an inner one. */
  public static @Nullable Tolerance outerTolerance() {
    return OUTER.get();
  }

  Result compute(Nested f, double x) {
    Tolerance before = OUTER.get();
    OUTER.set(tolerance);
    try {
      Result inner = f.result(x);
      unverified |= inner.status() == Status.UNVERIFIED;
      if (inner.status().isFailure()) {
        failures.put(x, inner);
      }
      return inner;
    } finally {
      OUTER.set(before);
    }
  }

  void addAll(InnerIntegrals other) {
    unverified |= other.unverified;
    failures.putAll(other.failures);
  }

  /** Tells the rows of the outer integral. A hole in f that ended one was an inner failure. */
  public void passOn(Estimates rows) {
    for (int row = 0; row < rows.size(); row++) {
      Estimate outer = rows.get(row);
      double hole = outer.caveats().placeOf(Obstacle.Kind.HOLE);
      if (!Double.isNaN(hole)) {
        rows.set(row, failureNear(hole).map(InnerIntegrals::failed).orElse(outer));
      } else if (unverified) {
        rows.set(row, outer.with(outer.caveats().and(UNVERIFIED)));
      }
    }
  }

  private static Estimate failed(Map.Entry<Double, Result> inner) {
    Result result = inner.getValue();
    return Estimate.failed(
        Obstacle.innerFailure(inner.getKey(), result.status(), result.message()));
  }

  private Optional<Map.Entry<Double, Result>> failureNear(double x) {
    return Stream.concat(
            Stream.ofNullable(failures.floorEntry(x)), Stream.ofNullable(failures.ceilingEntry(x)))
        .min((a, b) -> Double.compare(Math.abs(a.getKey() - x), Math.abs(b.getKey() - x)));
  }
}
