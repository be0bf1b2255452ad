package org.defourier.table;

import static org.defourier.table.TableTuning.RESPONSE_PRECISION;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.defourier.api.Integrand;
import org.defourier.pieces.PieceFitter;
import org.defourier.pieces.PieceFitter.Miss;
import org.defourier.pieces.Pieces;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Budget;
import org.defourier.sample.Curve;
import org.defourier.sample.Sampler;
import org.defourier.table.Variant.Extent;

/** How f changes from one variant to another, as pieces between its knots. */
final class Response {
  private static final int MOST_HALVINGS = 8;

  /** A change that needs more samples an interval than this is left to the integrator. */
  private static final int SAMPLES_PER_KNOT = 200;

  private static final int SPARE_SAMPLES = 10_000;

  private final List<Pieces> parts;

  /** Where f has a break, a peak or a pole, and the start and end of what the pieces miss. */
  private final TreeSet<Double> features = new TreeSet<>();

  private final TreeMap<Double, Double> misses = new TreeMap<>();

  /** Samples the change over a range, between the knots and the places of the rows. */
  Response(Variant from, Variant to, Extent range, double[] places) {
    DoubleStream.Builder points = DoubleStream.builder().add(range.from()).add(range.to());
    Arrays.stream(places).filter(x -> x > range.from() && x < range.to()).forEach(points);
    for (Breakpoint point : Range.of(to.over(range)).inside()) {
      points.add(point.at());
      if (point.kind() != Breakpoint.Kind.JOINT) {
        features.add(point.at());
      }
    }
    double[] edges = points.build().sorted().distinct().toArray();
    Curve change = sampler(difference(to.integral.integrand(), from.integral.integrand()));
    long allowed = (long) SAMPLES_PER_KNOT * edges.length + SPARE_SAMPLES;
    PieceFitter fitter =
        PieceFitter.sampling(change, edges, RESPONSE_PRECISION, MOST_HALVINGS, allowed);
    parts = fitter == null ? List.of() : fitter.parts();
    for (Miss miss :
        fitter == null ? List.of(new Miss(range.from(), range.to())) : fitter.misses()) {
      misses.put(miss.from(), miss.to());
    }
  }

  private static Sampler sampler(Integrand f) {
    return new Sampler(f, 1, new Budget(Long.MAX_VALUE));
  }

  private static Integrand difference(Integrand plus, Integrand minus) {
    if (plus instanceof Integrand.OfComplex) {
      return new Integrand.OfComplex(x -> plus.at(x).subtract(minus.at(x)));
    }
    Sampler first = sampler(plus);
    Sampler second = sampler(minus);
    return new Integrand.OfArrays(
        (x, y, count) -> {
          double[] less = new double[x.length];
          second.sampleReal(x, less, 0, count);
          first.sampleReal(x, y, 0, count);
          for (int i = 0; i < count; i++) {
            y[i] -= less[i];
          }
        });
  }

  /** Returns the pieces of the real part, and of the imaginary if there is one. */
  List<Pieces> parts() {
    return parts;
  }

  /** Returns whether the pieces stand for all the change between two edges. */
  boolean holds(double from, double to) {
    Map.Entry<Double, Double> miss = misses.floorEntry(to);
    return (miss == null || miss.getValue() < from)
        && features.subSet(from, true, to, true).isEmpty();
  }
}
