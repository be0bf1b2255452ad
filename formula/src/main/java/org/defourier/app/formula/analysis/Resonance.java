package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.BEATEN_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.FOLLOWED_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.MOST_PERIODS;
import static org.defourier.app.formula.analysis.Tuning.NARROW;
import static org.defourier.app.formula.analysis.Tuning.NOISY_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.SAFETY;
import static org.defourier.app.formula.analysis.Tuning.SLOW_RADIANS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.api.Reservation;
import org.defourier.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * Speaks for a hump that lies too many turns out to be sampled, under a wave such as |sin x| that
 * is no finite sum of carriers. The hump adds nothing while every harmonic beats against the
 * kernel. One that is in step survives at any distance.
 *
 * @param radians how far the fastest wave has turned at the hump
 * @param fundamental the frequency of which all harmonics are multiples, or 0 if there is none
 */
record Resonance(Graph graph, Hump hump, double radians, double fundamental)
    implements Reservation {
  /** Returns the doubt about a narrow peak, or null unless its waves would pass for noise. */
  static @Nullable Resonance at(Graph graph, Tape formula, Site peak) {
    double mass = SAFETY * Math.PI * peak.width() * WaveBounds.heights(formula, peak.at()).waves();
    Resonance doubt =
        at(
            graph,
            new Hump(
                graph.root(),
                peak.at(),
                peak.width(),
                mass,
                mass > 0 ? graph.parts() : List.of(),
                false));
    if (doubt == null || doubt.radians < NOISY_RADIANS) {
      return null;
    }
    return doubt.radians * peak.width() > FOLLOWED_RADIANS * Math.abs(peak.at()) ? doubt : null;
  }

  /** Returns the doubt about a hump, or null if an integrator can go there. */
  static @Nullable Resonance at(Graph graph, Hump hump) {
    List<Double> rates = new ArrayList<>();
    double radians = 0;
    for (Subterm part : hump.alive()) {
      Subterm phase = Phases.of(graph, part);
      if (phase != null) {
        Tape tape = new Tape(graph, phase);
        double x = hump.at();
        double near = Math.abs(tape.at(x).re() - tape.at(x / 2).re());
        double far = Math.abs(tape.at(2 * x).re() - tape.at(x).re());
        radians = near > radians / 2 ? 2 * near : radians;
        // A chirp is in step at a point at most, not across the hump.
        if (near > SLOW_RADIANS && Math.abs(far - 2 * near) < BEATEN_RADIANS + 1e-14 * far) {
          rates.add(far / Math.abs(x));
        }
      }
    }
    if (radians < FOLLOWED_RADIANS) {
      return null;
    }
    return new Resonance(
        graph, hump, radians, rates.isEmpty() ? Double.MAX_VALUE : fundamental(rates));
  }

  private static double fundamental(List<Double> rates) {
    for (int n = 1; n <= MOST_PERIODS; n++) {
      double tried = Collections.min(rates) / n;
      if (rates.stream()
          .allMatch(rate -> Math.abs(Math.IEEEremainder(rate, tried)) < 1e-14 * rate)) {
        return tried;
      }
    }
    return 0;
  }

  @Override
  public Optional<Doubt> about(
      AnyKernel kernel, double from, double to, double omega, double allowed) {
    double x = hump.at();
    double beat = fundamental == 0 ? 0 : Math.abs(Math.IEEEremainder(omega, fundamental));
    double beats = Math.max(0, beat - 1e-14 * Math.abs(omega)) * NARROW * hump.width();
    // A narrow peak may have a corner, whose transform falls only as a power.
    boolean narrow = 2 * NARROW * hump.width() < Math.abs(x);
    double mass = beats < BEATEN_RADIANS ? hump.mass() : narrow ? NARROW * hump.mass() / beats : 0;
    // A range that ends is sampled to its end, or the budget runs out.
    boolean skipped = Double.isInfinite(x > 0 ? to : from) || radians > NOISY_RADIANS;
    if (mass == 0 || !skipped || x < from || x > to || Double.isNaN(allowed)) {
      return Optional.empty();
    } else if (mass <= allowed) {
      return Optional.of(new Doubt(Status.CONVERGED, mass, ""));
    }
    return Optional.of(
        new Doubt(
            Status.UNVERIFIED,
            mass,
            graph.quote(hump.part())
                + " has its weight near "
                + graph.place(x)
                + ", too many turns out to be sampled, and a harmonic of f may be in step with the"
                + " kernel there. It was not examined."));
  }
}
