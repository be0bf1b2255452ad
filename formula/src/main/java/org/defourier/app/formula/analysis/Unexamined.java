package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.ENDLESS_GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.api.Reservation;
import org.defourier.api.Status;
import org.defourier.app.formula.analysis.Findings.Gap;

/** Says where the search for features stopped, if f still matters there. */
final class Unexamined implements Reservation {

  /** A gap, with the integral of |f| over it. */
  private record Weighed(Gap gap, double mass) {}

  private final Graph graph;
  private final Tape formula;
  private final Abscissas abscissas;
  private final List<Gap> gaps;
  private final PerRange<List<Weighed>> weighed = new PerRange<>(this::weigh);

  Unexamined(Graph graph, Findings findings) {
    this.graph = graph;
    this.formula = new Tape(graph, graph.root());
    this.abscissas = new Abscissas(graph, findings);
    this.gaps = List.copyOf(findings.gaps());
  }

  @Override
  public Optional<Doubt> about(
      AnyKernel kernel, double from, double to, double omega, double allowed) {
    return weighed.get(from, to).stream()
        .filter(one -> one.mass > allowed)
        .findFirst()
        .map(one -> new Doubt(Status.UNVERIFIED, 0, message(one.gap)));
  }

  private List<Weighed> weigh(Interval range) {
    List<Weighed> all = new ArrayList<>();
    for (Interval joined : Interval.union(gaps.stream().map(Gap::where).toList())) {
      Interval within =
          new Interval(Math.max(range.from(), joined.from()), Math.min(range.to(), joined.to()));
      if (within.from() < within.to()) {
        Gap gap = gaps.stream().filter(one -> one.where().meets(within)).findFirst().orElseThrow();
        all.add(new Weighed(gap, isEverywhere(gap) ? Double.MAX_VALUE : mass(within)));
      }
    }
    return all;
  }

  private double mass(Interval range) {
    double mass = 0;
    for (int side = -1; side <= 1; side += 2) {
      double[] distances = abscissas.distances(range, side);
      double previous = 0;
      for (int i = 0; i < distances.length; i++) {
        double bound = WaveBounds.heights(formula, side * distances[i]).whole();
        mass += i == 0 ? 0 : Slice.between(distances[i - 1], distances[i], previous, bound).mass();
        previous = bound;
      }
    }
    return mass;
  }

  private static boolean isEverywhere(Gap gap) {
    return Double.isInfinite(gap.where().from()) && Double.isInfinite(gap.where().to());
  }

  private String describe(Interval gap) {
    double from = Math.abs(gap.from()) < 1 / ENDLESS_GAP ? 0 : gap.from();
    double to = Math.abs(gap.to()) < 1 / ENDLESS_GAP ? 0 : gap.to();
    if (from < -ENDLESS_GAP || to > ENDLESS_GAP) {
      return "beyond " + graph.place(Math.abs(from) < Math.abs(to) ? from : to);
    }
    return "from " + graph.place(from) + " to " + Figures.of(to);
  }

  private String message(Gap gap) {
    String part = graph.quote(gap.part());
    if (isEverywhere(gap)) {
      return "The formula is too intricate to examine in full. The search for jumps and narrow"
          + " peaks stopped at "
          + part
          + ", so some may have been missed.";
    }
    return "The formula was not examined "
        + describe(gap.where())
        + ", where "
        + part
        + " may have more jumps, poles or peaks than can be listed. Some may have been missed.";
  }
}
