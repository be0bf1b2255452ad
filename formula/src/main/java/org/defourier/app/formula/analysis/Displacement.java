package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.BESIDE_PLACE;
import static org.defourier.app.formula.analysis.Tuning.FADING_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.MOST_SITES;
import static org.defourier.app.formula.analysis.Tuning.NEAREST_PROBE;
import static org.defourier.app.formula.analysis.Tuning.REACH_OF_PLACE;
import static org.defourier.app.formula.analysis.Tuning.SAME_ULPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.defourier.api.AnyKernel;
import org.defourier.api.Status;
import org.defourier.api.Waves;
import org.defourier.api.internal.Reservations;
import org.defourier.app.formula.analysis.WaveBounds.Heights;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what it costs that a carrier, as in cos(x/3), or the place of a feature, as in x − 1000.1,
 * is rounded to a double.
 *
 * <p>Such an error moves f and keeps its shape, so {@link Cancellation}'s bound at each point would
 * be far too large. A carrier that is δ off changes the integral by δ times that of x f. A place
 * that is δ off changes it by δω times the feature's own part, and by δ f at a limit next to it.
 */
final class Displacement implements Reservations.OfRounding {
  /** A stretch of x, with the integrals over it of the errors from the carriers and the places. */
  private record Piece(double width, double byCarriers, double byPlaces) {}

  /** What a range adds up to at one frequency, per unit of the carrier and of ω. */
  private record Sums(double byCarriers, double byPlaces) {}

  /**
   * The pieces of a range.
   *
   * @param atEnds the sum of |x f| where f ends or jumps
   * @param atLimits the error from the places that are next to a limit
   * @param known the sums so far, by the first bits of the frequency
   */
  private record Pieces(List<Piece> all, double atEnds, double atLimits, Map<Long, Sums> known) {
    /** A piece over which f is smooth cancels under a wave, the more so the more it turns. */
    Sums at(double frequency) {
      long key = Double.doubleToLongBits(frequency) >>> 50;
      return known.computeIfAbsent(key, first -> add(Double.longBitsToDouble(first << 50)));
    }

    private Sums add(double frequency) {
      double byCarriers = 0;
      double whole = 0;
      double byPlaces = 0;
      for (Piece piece : all) {
        double left = Math.exp(-frequency * piece.width / FADING_RADIANS);
        whole += piece.byCarriers;
        byCarriers += left == 0 ? 0 : left * piece.byCarriers;
        byPlaces += left == 0 ? 0 : left * piece.byPlaces;
      }
      return new Sums(
          byCarriers + (atEnds == 0 ? 0 : Math.min(whole, atEnds / frequency)), byPlaces);
    }
  }

  private final Graph graph;
  private final Tape formula;
  private final RoundedConstants constants;
  private final Abscissas abscissas;
  private final List<Site> sites;
  private final double[] carriers;
  private final double[] rates;
  private final PerRange<Pieces> pieces = new PerRange<>(this::sample);

  private Displacement(
      Graph graph, Findings findings, RoundedConstants constants, List<Waves> waves) {
    this.graph = graph;
    this.formula = new Tape(graph, graph.root());
    this.constants = constants;
    this.abscissas = new Abscissas(graph, findings);
    this.sites = findings.sites();
    this.carriers =
        waves.stream()
            .flatMap(tail -> tail.terms().stream())
            .mapToDouble(wave -> Math.abs(wave.frequency()))
            .filter(c -> c > 0)
            .distinct()
            .toArray();
    this.rates = constants.rates();
  }

  /** Returns the reservation, or null if there is no pole, and no carrier or place is rounded. */
  static @Nullable Displacement of(
      Graph graph, Findings findings, RoundedConstants constants, List<Waves> waves) {
    return constants.phaseError() == 0 && constants.places().isEmpty() && !findings.hasPole()
        ? null
        : new Displacement(graph, findings, constants, waves);
  }

  @Override
  public Optional<Doubt> about(
      AnyKernel kernel, double from, double to, double omega, double allowed) {
    if (Double.isNaN(allowed)) {
      return Optional.empty();
    }
    Pieces range = pieces.get(from, to);
    double w = Math.abs(omega);
    double byCarriers = 0;
    double byPlaces = range.atLimits + (w == 0 ? 0 : w * range.at(w).byPlaces);
    for (double c : carriers.length > 0 ? carriers : rates) {
      double beat = Math.abs(carriers.length > 0 || w < c ? w - c : Math.IEEEremainder(w, c));
      // A wave in step is meant to be so, and then only its other half is left to beat.
      Sums sums = range.at(beat <= SAME_ULPS * Math.ulp(w) ? c : beat);
      byCarriers = Math.max(byCarriers, c * sums.byCarriers);
      byPlaces = Math.max(byPlaces, beat * sums.byPlaces);
    }
    byCarriers =
        constants.phaseError() * Math.max(byCarriers, constants.chirps() ? range.atEnds : 0);
    double bound = 2 * (byCarriers + byPlaces);
    if (!(bound > allowed && Double.isFinite(bound))) {
      return bound > 0 && bound <= allowed
          ? Optional.of(new Doubt(Status.CONVERGED, bound, ""))
          : Optional.empty();
    }
    Subterm place = constants.places().isEmpty() ? graph.root() : constants.places().get(0).line();
    Subterm part = byCarriers > byPlaces ? constants.worstPhase() : place;
    return Optional.of(
        new Doubt(
            Status.ROUNDOFF,
            bound,
            "A constant in "
                + graph.quote(part)
                + " is rounded to a double. So far from 0, that may cost the integral up to "
                + Figures.of(bound)
                + ". Measure the variable from a nearer origin."));
  }

  private Pieces sample(Interval range) {
    List<Piece> all = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      double[] distances = abscissas.distances(range, side);
      Heights last = new Heights(0, 0);
      for (int i = 0; i < distances.length; i++) {
        Heights next = heights(side * distances[i]);
        if (i > 0) {
          double near = distances[i - 1];
          double far = distances[i];
          double moved = constants.placeError(side * near, REACH_OF_PLACE);
          all.add(
              new Piece(
                  far - near,
                  far * mass(near, far, last.waves(), next.waves()),
                  moved == 0 ? 0 : moved * mass(near, far, last.whole(), next.whole())));
        }
        last = next;
      }
    }
    double atEnds = 0;
    double atLimits = 0;
    for (double limit : new double[] {range.from(), range.to()}) {
      if (Double.isFinite(limit)) {
        atEnds += Math.abs(limit) * heights(limit).waves();
        atLimits += constants.placeError(limit, BESIDE_PLACE) * heights(limit).whole();
      }
    }
    for (Site site : sites.subList(0, Math.min(sites.size(), MOST_SITES))) {
      double x = site.at();
      double step = NEAREST_PROBE * Math.abs(x);
      if (range.contains(x) && site.kind() == Site.Kind.POLE) {
        Heights beside = heights(x + step);
        double moved = Math.max(constants.placeError(x, BESIDE_PLACE), shiftOfPole(x, step));
        all.add(
            new Piece(
                0,
                Math.PI * step * Math.abs(x) * beside.waves(),
                Math.PI * step * moved * beside.whole()));
      } else if (range.contains(x) && site.kind() == Site.Kind.CORNER) {
        atEnds += Math.abs(x) * Math.abs(heights(x + step).waves() - heights(x - step).waves());
      }
    }
    return new Pieces(all, atEnds, atLimits, new ConcurrentHashMap<>());
  }

  /**
   * Returns how far the rounding of all the constants may move a pole, as it does a zero of an
   * expanded polynomial. A step away, that shift changes f by the share shift/step.
   */
  private double shiftOfPole(double pole, double step) {
    Rounded all = formula.at(pole + step);
    Rounded ofArithmetic =
        formula.at(
            pole + step,
            (term, test, u, v) ->
                Rounded.of(term, test, exact(term.left, u), exact(term.right, v)));
    double share = (all.error() - ofArithmetic.error()) / all.size();
    return share > 0 && Double.isFinite(share) ? share * step : 0;
  }

  private static Rounded exact(Subterm operand, Rounded value) {
    return operand.isConstant() ? value.withError(0) : value;
  }

  private static double mass(double near, double far, double atNear, double atFar) {
    return Slice.between(near, far, atNear, atFar).mass();
  }

  /** A point at which f is singular has no mass of its own. */
  private Heights heights(double x) {
    Heights heights = WaveBounds.heights(formula, x);
    return Double.isFinite(heights.whole()) ? heights : new Heights(0, 0);
  }
}
