package org.defourier.causal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The given part, sampled once for a band of frequencies: a {@link Patchwork} over the band and any
 * rows, and the {@link Outskirts} on each side.
 */
final class SharedSamples {
  private static final Tolerance STRICT = new Tolerance(0, Strict.TOLERANCE);

  /** A formula that is less sure than this of its own integral is left to the integrator. */
  private static final double SURE = 1e-11;

  private final Relation relation;
  private final RealIntegral f;
  private final List<Outskirts> outskirts = new ArrayList<>();
  private @Nullable Cluster patches;
  private @Nullable Result failure;
  private long evaluations;

  /**
   * Samples f for the frequencies between two positive ones.
   *
   * @param search whether to let the integrator search f for what the patches could miss
   */
  SharedSamples(
      Relation relation,
      RealIntegral f,
      FourierIntegrator integrator,
      double least,
      double greatest,
      boolean search) {
    this.relation = relation;
    this.f = f;
    double[] edges = edges(least / Outskirts.DISTANCE, greatest * Outskirts.DISTANCE);
    double low = edges[0];
    double high = edges[edges.length - 1];
    if (low < high) {
      cover(edges, search ? witnesses(integrator, low, high) : new TreeMap<>());
    }
    addOutskirts(integrator, low, f.from());
    addOutskirts(integrator, high, f.to());
  }

  /** Returns the joints of f, and octaves where there are none, over at least this range. */
  private double[] edges(double from, double to) {
    double[] joints = f.joints();
    if (!f.isTabulated()) {
      joints = Arrays.stream(joints).filter(x -> x > from && x < to).toArray();
    }
    double first = joints.length > 0 ? joints[0] : Math.max(f.from(), Math.min(from, f.to()));
    DoubleStream.Builder edges = DoubleStream.builder().add(first);
    for (double x = first; x > Math.max(from, f.from()); ) {
      x = Math.max(x / 2, f.from());
      edges.add(x);
    }
    double x = first;
    for (double joint : joints) {
      x = octaves(edges, x, joint, from);
    }
    octaves(edges, x, Math.min(to, f.to()), from);
    return edges.build().sorted().toArray();
  }

  /** Adds edges above x up to an end, if that is higher, and returns the last. */
  private static double octaves(DoubleStream.Builder edges, double x, double end, double least) {
    while (x < end) {
      x = 3 * x > end ? end : Math.min(end, Math.max(2 * x, least));
      edges.add(x);
    }
    return x;
  }

  /** Has the integrator take the area under f, and returns the samples that it needed. */
  private NavigableMap<Double, Double> witnesses(
      FourierIntegrator integrator, double low, double high) {
    NavigableMap<Double, Double> seen = new TreeMap<>();
    Integral area = f.recordedIn(seen).between(low, high);
    Result result = integrator.withTolerance(STRICT).integrate(Kernel.COS, area, 0);
    evaluations += result.evaluations();
    double share = Math.max(SURE, integrator.tolerance().relative());
    boolean sure = result.errorEstimate() <= share * result.bestAttempt().abs();
    if (!Results.isChecked(result) || !(sure || area.reservations().isEmpty())) {
      failure = result;
    }
    seen.values().removeIf(value -> !Double.isFinite(value));
    return seen;
  }

  private void cover(double[] edges, NavigableMap<Double, Double> witnesses) {
    if (failure != null) {
      return;
    }
    Patchwork patchwork = new Patchwork(f, witnesses);
    List<Patch> all = patchwork.cover(edges, f.isTabulated());
    evaluations += patchwork.evaluations();
    patches = new Cluster(all);
    for (Patch patch : all) {
      if (failure == null && !Double.isFinite(patch.size())) {
        failure =
            Results.failure(
                Status.UNDEFINED,
                "f has no finite value somewhere from %s = %s to %s."
                    .formatted(
                        f.integral().variable(),
                        Results.brief(patch.low()),
                        Results.brief(patch.high())));
      }
    }
  }

  private void addOutskirts(FourierIntegrator integrator, double edge, double limit) {
    if (edge != limit && failure == null) {
      Outskirts side = new Outskirts(relation, f, integrator, edge, limit);
      outskirts.add(side);
      evaluations += side.evaluations();
      failure = side.failure().orElse(null);
    }
  }

  long evaluations() {
    return evaluations;
  }

  /** Returns why these samples cannot be used, if they cannot. */
  Optional<Result> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns the other part at a frequency of the band. */
  CauchySum at(double omega) {
    CauchySum sum = new CauchySum();
    if (patches != null) {
      patches.addTo(sum, relation, omega);
    }
    outskirts.forEach(side -> side.addTo(sum, omega));
    return sum;
  }
}
