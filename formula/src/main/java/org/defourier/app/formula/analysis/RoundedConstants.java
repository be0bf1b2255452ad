package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Rounded.EPSILON;
import static org.defourier.app.formula.analysis.Tuning.BESIDE_PLACE;
import static org.defourier.app.formula.analysis.Tuning.CANCELLED;
import static org.defourier.app.formula.analysis.Tuning.DAMPED_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.PHASE_ULPS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.defourier.app.formula.tree.Op;

/**
 * The rounding errors of a formula that only move it: those of its carriers and of the places of
 * its features. {@link Displacement} answers for them, so {@link Cancellation} leaves them out.
 */
final class RoundedConstants {
  /** A line such as x − 1000.1, whose root is rounded. */
  record Place(Subterm line, double at, double error) {}

  /** A phase is examined here, where all but its leading term has faded and x itself is exact. */
  private static final double FAR = 0x1p100;

  private final List<Place> places = new ArrayList<>();
  private final BitSet lines = new BitSet();
  private final Function<Subterm, Rounded> atZero;
  private final TreeSet<Double> rates = new TreeSet<>();
  private final boolean closePlaces;
  private Subterm worstPhase;
  private double phaseError;
  private boolean chirps;

  /** Takes whether the formula has passed {@link Screening}, and so has no carrier. */
  RoundedConstants(Graph graph, Tape formula, boolean screened) {
    atZero = formula.values(0, Tape.Arithmetic.PLAIN);
    worstPhase = graph.root();
    TreeSet<Double> roots = new TreeSet<>();
    List<Place> rounded = new ArrayList<>();

    for (Subterm part : graph.parts()) {
      Subterm phase = screened ? null : Phases.of(graph, part);
      if (phase != null) {
        addPhase(part, new Tape(graph, phase));
      } else if (part.op == Op.ADD && part.shape.trend().isLine()) {
        addLine(part, roots, rounded);
      }
    }
    // Where two places are close, their distance matters, and both errors count in full.
    for (Place place : rounded) {
      if (roots.subSet(near(place, -1), true, near(place, 1), true).size() == 1) {
        places.add(place);
        lines.set(place.line.id);
      }
    }
    closePlaces = places.size() < rounded.size();
  }

  private static double near(Place place, int side) {
    return place.at + side * BESIDE_PLACE * Math.abs(place.at);
  }

  private void addPhase(Subterm wave, Tape phase) {
    Rounded far = phase.at(FAR);
    double share = Math.min(far.error() / far.size(), PHASE_ULPS * EPSILON);
    boolean rings = Math.abs(far.re()) > DAMPED_RADIANS * Math.abs(far.im());
    if (rings && share > EPSILON / 16 && share > phaseError) {
      phaseError = share;
      worstPhase = wave;
    }
    if (rings && Math.abs(phase.at(2 * FAR).re() / far.re() - 2) < CANCELLED) {
      // A step comes with each half turn of its phase.
      rates.add((wave.op == Op.FLOOR || wave.op == Op.MOD ? 2 : 1) * Math.abs(far.re()) / FAR);
    } else {
      chirps |= rings;
    }
  }

  private void addLine(Subterm line, Set<Double> roots, List<Place> rounded) {
    Rounded offset = (line.left.isConstant() ? line.left : line.right).constant;
    double slope = line.shape.trend().slope().abs();
    double root = -atZero.apply(line).value().divide(line.shape.trend().slope()).real();
    if (offset != null && root != 0 && Double.isFinite(root)) {
      roots.add(root);
      if (offset.error() > 0 && offset.error() <= PHASE_ULPS * EPSILON * offset.size()) {
        rounded.add(new Place(line, root, offset.error() / slope));
      }
    }
  }

  /** Returns whether a rounded place is so close to another that it is not forgiven. */
  boolean hasClosePlaces() {
    return closePlaces;
  }

  /** Returns the places that are forgiven. */
  List<Place> places() {
    return places;
  }

  /** Returns how far the places within some share of x are off. */
  double placeError(double x, double share) {
    double error = 0;
    for (Place place : places) {
      error = Math.abs(x - place.at) <= share * Math.abs(x) ? Math.max(error, place.error) : error;
    }
    return error;
  }

  /** Returns the greatest relative error of a phase. */
  double phaseError() {
    return phaseError;
  }

  Subterm worstPhase() {
    return worstPhase;
  }

  /** Returns the slopes of the phases that have one. */
  double[] rates() {
    return rates.stream().mapToDouble(rate -> rate).toArray();
  }

  /** Returns whether a phase has no slope, as that of cos(x²). */
  boolean chirps() {
    return chirps;
  }

  /** Applies an operation, and leaves out of its bound what only moves f. */
  Rounded forgiving(Subterm term, Rounded test, Rounded u, Rounded v) {
    if (lines.get(term.id)) {
      return term.left.isConstant()
          ? Rounded.of(term, test, u.withError(0), v)
          : Rounded.of(term, test, u, v.withError(0));
    }
    return Phases.oscillates(term)
        ? Rounded.of(term, test, forgive(term.left, u), forgive(term.right, v))
        : Rounded.of(term, test, u, v);
  }

  private Rounded forgive(Subterm phase, Rounded value) {
    Rounded origin = atZero.apply(phase);
    double travelled = origin.isFinite() ? value.distanceTo(origin) : value.size();
    boolean fair = value.error() <= PHASE_ULPS * EPSILON * travelled;
    return fair ? value.withError(Math.min(value.error(), EPSILON)) : value;
  }
}
