package org.defourier.split;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;
import org.defourier.panel.Arm;
import org.defourier.panel.Curve;
import org.defourier.panel.Panels;
import org.defourier.sample.Failure;
import org.defourier.sample.Sample;
import org.defourier.sample.Sampler;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Approximates f over a range by panels, well enough for a band of frequencies. It refines the
 * panels, looks for what they may have missed, and moves the horizon of each tail, until the
 * integral is accurate at some pilot frequencies that span the band.
 */
public final class Fit {
  private static final Logger LOG = Logs.of(Fit.class);

  /** The open panel at an anchor starts this long, as a phase at the highest ω. */
  private static final double FIRST_PHASE = 2;

  /** Waves are followed to the usual horizon, for what may ride on them, if it costs no more. */
  private static final int WAVE_EVALUATIONS = 10_000;

  /** A band gives up on pilots that resonate with f after this many evaluations. */
  private static final int BAND_PATIENCE = 30_000;

  /** The share of the error budget that the window may take. */
  private static final double WINDOW_SHARE = 0.3;

  private final Sampler sampler;
  private final Kernel kernel;
  private final Range range;
  private final Curve curve;
  private final List<Goal> goals = new ArrayList<>();
  private final List<Layout.Span> spans;
  private final Neighbourhood neighbourhood;
  private final List<Tail> tails = new ArrayList<>();
  private final double lowest;
  private final double highest;
  private Mesh mesh = new Mesh();
  private boolean wavy;
  private boolean inverted;
  private int scans;
  private @Nullable FittedIntegral latest;

  /**
   * Prepares a fit that must agree with the samples seen.
   *
   * @param pilots frequencies other than 0 in ascending order of size, or the one frequency 0
   */
  public Fit(
      Sampler sampler,
      Kernel kernel,
      Range range,
      double[] pilots,
      Tolerance tolerance,
      List<Sample> seen) {
    this.sampler = sampler;
    this.kernel = kernel;
    this.range = range;
    curve = Curve.of(sampler, seen);
    for (double omega : pilots) {
      goals.add(new Goal(omega, tolerance));
    }
    // The panels of a band end at powers of two, where the moments of an Octave are kept.
    boolean band = pilots.length > 1;
    lowest = band ? Math.scalb(1.0, Math.getExponent(pilots[0])) : Math.abs(pilots[0]);
    highest = band ? Math.scalb(2.0, Math.getExponent(pilots[pilots.length - 1])) : lowest;
    spans = Layout.spans(curve, range, kernel == Kernel.SIN);
    neighbourhood = new Neighbourhood(spans);
  }

  /** Fits f, or throws a {@link Failure}. */
  public FittedIntegral run() {
    for (Layout.Span span : spans) {
      if (span.isTail()) {
        double unit = lowest > 0 ? 1 / lowest : Survey.scale(span.arm());
        tails.add(new Tail(span.arm(), Tail.REACH * Layout.atLeastShortest(span.arm(), unit)));
      }
    }
    layOut();
    while (true) {
      if (refine() || explore()) {
        continue;
      }
      // The first value sets the goals. After it, none is needed until the horizon may stay.
      if (wavy && latest != null && mustMarch()) {
        march();
        continue;
      }
      FittedIntegral fitted = fitted();
      boolean windowsAgree = true;
      boolean enough = true;
      for (Goal goal : goals) {
        Errors errors = mesh.errors(goal.omega);
        Complex value = fitted.value(goal.pilot);
        goal.learn(value.abs(), errors);
        enough &= errors.misfit() <= goal.allowance(errors);
        windowsAgree &=
            fitted.windowError(goal.pilot, value)
                <= Math.max(
                    WINDOW_SHARE * (goal.target(errors) - errors.floor()), errors.floor() / 4);
      }
      boolean patient = goals.size() == 1 || sampler.evaluations() < BAND_PATIENCE;
      if (enough && wavy && ((!windowsAgree && patient) || mustMarch())) {
        march();
      } else if (enough) {
        LOG.debug("stopped with {} panels", mesh.panels().size());
        return fitted;
      }
    }
  }

  /** Returns the transform of the panels as they stand, if they cover the range. */
  @Nullable FittedIntegral attempt() {
    return latest;
  }

  private void layOut() {
    Mesh fresh = new Mesh();
    for (Layout.Span span : spans) {
      if (!span.isTail()) {
        Layout.coverFinite(fresh, span.arm(), span.far(), FIRST_PHASE / highest);
      }
    }
    for (Tail tail : tails) {
      Arm arm = tail.arm;
      double first = highest > 0 ? FIRST_PHASE / highest : tail.horizon() / Tail.REACH;
      first = Layout.atLeastShortest(arm, Math.min(first, tail.horizon() / 8));
      Layout.cover(fresh, arm, first, arm.point(tail.horizon()));
      if (!wavy && highest > 0) {
        tail.sendScouts();
      }
    }
    mesh = fresh;
  }

  /** Improves the panels for every goal. Returns true if it started again instead. */
  private boolean refine() {
    for (Goal goal : goals) {
      do {
        for (Tail tail : tails) {
          if (!wavy && tail.isWavy(mesh, goal)) {
            LOG.debug("f oscillates at x = {}: fading it out", tail.arm.point(tail.horizon()));
            startWaves();
            return true;
          }
        }
      } while (invertTails() || mesh.improve(goal));
    }
    return false;
  }

  /** Without a kernel to cancel it, a tail is integrated to its end, in u = 1/distance. */
  private boolean invertTails() {
    if (highest > 0 || wavy || inverted) {
      return false;
    }
    for (Tail tail : tails) {
      Arm arm = new Arm(curve.inverted(tail.arm.anchor(), tail.arm.direction()), 0, 1, false);
      double far = 1 / tail.arm.distance(tail.arm.point(tail.horizon()));
      mesh.add(Panels.open(arm, far, arm.curve().samples()));
    }
    inverted = true;
    return true;
  }

  private void startWaves() {
    for (Tail tail : tails) {
      if (highest == 0) {
        tail.sendScouts();
      }
      Waves.retreat(tail);
    }
    wavy = true;
    layOut();
  }

  /** Looks for what the panels may have missed, and returns whether there is more to fit. */
  private boolean explore() {
    Errors errors = mesh.errors(lowest);
    List<Sample> found =
        Survey.climbSpikes(curve, range.finitePoints(), goals.get(0).target(errors));
    if (found.isEmpty() && errors.mass() == 0 && scans < Scan.ALL.size()) {
      found = scan(Scan.ALL.get(scans++));
    }
    if (found.isEmpty() && !wavy) {
      found = neighbourhood.search(mesh);
    }
    mesh.confront(curve, found);
    boolean more = !found.isEmpty();
    for (int i = 0; !more && !wavy && highest > 0 && i < tails.size(); i++) {
      more = tails.get(i).advance(mesh, lowest, negligible());
    }
    return more;
  }

  private List<Sample> scan(Scan scan) {
    List<Sample> found = new ArrayList<>();
    for (Layout.Span span : spans) {
      Arm arm = span.arm();
      double length = span.isTail() ? tails.get(0).horizon() : arm.distance(span.far());
      found.addAll(scan.sample(arm, length, span.isTail()));
    }
    return found;
  }

  /** Returns whether waves must be followed further, whatever the windows say. */
  private boolean mustMarch() {
    for (Tail tail : tails) {
      if ((lowest * tail.horizon() < Tail.REACH && sampler.evaluations() < WAVE_EVALUATIONS)
          || tail.owesReturn()
          || Waves.driftsToward(tail, lowest, highest)
          || tail.rises(mesh.holes, negligible())
          || tail.endsAbruptly(negligible())) {
        return true;
      }
    }
    return false;
  }

  private void march() {
    tails.forEach(tail -> Waves.march(tail, mesh));
  }

  private double negligible() {
    double least = Double.POSITIVE_INFINITY;
    for (Goal goal : goals) {
      least = Math.min(least, goal.negligible(mesh.errors(goal.omega)));
    }
    return least;
  }

  private FittedIntegral fitted() {
    List<Tail> faded = wavy || highest > 0 ? tails : List.of();
    latest = new FittedIntegral(kernel, mesh, faded, wavy, highest, 4 * negligible());
    return latest;
  }
}
