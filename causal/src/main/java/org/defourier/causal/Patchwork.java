package org.defourier.causal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;

/**
 * Covers a range with patches. Each stretch between two edges is halved until a polynomial holds f
 * to near rounding, and passes through every sample of f that the integrator has taken there.
 */
final class Patchwork {
  /** The share of |f| by which a patch may miss. */
  private static final double AIM = 1e-14;

  /** A miss below this share of the peak of f is noise, or harmless, if halving leaves it. */
  private static final double FAINT = 1e-12;

  /** Halving has helped if it shrinks a miss by this much. */
  private static final double GAIN = 4;

  /** A patch of fewer doubles than this has too few for its points. */
  private static final double NARROWEST = 1024;

  /** The halvings that are allowed, beyond some for each edge. */
  private static final int HALVINGS = 2000;

  private static final int HALVINGS_AN_EDGE = 8;

  /** A patch, and the miss of the one that it is half of. */
  private record Attempt(Patch patch, double earlierMiss) {}

  private final RealIntegral f;
  private final NavigableMap<Double, Double> witnesses;
  private long evaluations;
  private double peak;

  /** Takes f, and its value at any points where that is known. */
  Patchwork(RealIntegral f, NavigableMap<Double, Double> witnesses) {
    this.f = f;
    this.witnesses = witnesses;
  }

  long evaluations() {
    return evaluations;
  }

  /**
   * Returns the patches, ascending. One where f is not finite is left as it is.
   *
   * @param cubic whether f is likely to be a cubic between the edges
   */
  List<Patch> cover(double[] edges, boolean cubic) {
    List<Patch> done = new ArrayList<>(edges.length);
    List<Attempt> open = new ArrayList<>();
    for (int i = 1; i < edges.length; i++) {
      Patch quick = cubic ? sample(edges[i - 1], edges[i], ChebyshevGrid.COARSE) : null;
      if (quick != null && holds(quick)) {
        done.add(quick);
      } else {
        open.add(attempt(edges[i - 1], edges[i], Double.POSITIVE_INFINITY));
      }
    }
    // One generation at a time, so that no hard place takes all the halvings.
    long halvings = HALVINGS + (long) HALVINGS_AN_EDGE * edges.length;
    while (!open.isEmpty()) {
      List<Attempt> halves = new ArrayList<>();
      for (Attempt attempt : open) {
        Patch patch = attempt.patch;
        if (holds(patch) || isNoise(attempt) || !Double.isFinite(patch.size())) {
          done.add(patch);
        } else if (halvings-- <= 0
            || patch.high() - patch.low() < NARROWEST * Math.ulp(patch.high())) {
          done.add(patch.missingBy(patch.size()));
        } else {
          double middle = (patch.low() + patch.high()) / 2;
          halves.add(attempt(patch.low(), middle, patch.miss()));
          halves.add(attempt(middle, patch.high(), patch.miss()));
        }
      }
      open = halves;
    }
    done.sort(Comparator.comparingDouble(Patch::low));
    return done;
  }

  private static boolean holds(Patch patch) {
    return patch.miss() <= AIM * patch.size() + patch.noise();
  }

  private boolean isNoise(Attempt attempt) {
    double miss = attempt.patch.miss();
    return miss <= FAINT * peak && GAIN * miss > attempt.earlierMiss;
  }

  private Attempt attempt(double low, double high, double earlierMiss) {
    return new Attempt(sample(low, high, ChebyshevGrid.FINE), earlierMiss);
  }

  private Patch sample(double low, double high, ChebyshevGrid grid) {
    Patch patch = Patch.of(f, low, high, grid);
    evaluations += grid.size;
    peak = patch.size() > peak ? patch.size() : peak;
    if (witnesses.isEmpty()) {
      return patch;
    }
    double miss = 0;
    for (var witness : witnesses.subMap(low, false, high, false).entrySet()) {
      miss = Math.max(miss, Math.abs(patch.at(witness.getKey()) - witness.getValue()));
    }
    // The error of a patch is twice its miss, and its noise.
    return patch.missingBy((miss - patch.noise()) / 2);
  }
}
