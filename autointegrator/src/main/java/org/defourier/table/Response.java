package org.defourier.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.defourier.api.Integrand;
import org.defourier.pieces.PieceFitter;
import org.defourier.pieces.Pieces;
import org.defourier.pieces.SampledFunction;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Failure;

/** How f changes from one variant to another, as pieces between its knots. */
final class Response {
  private static final int MOST_HALVINGS = 8;

  /** A change that needs more samples an interval than this is left to the integrator. */
  private static final int SAMPLES_PER_KNOT = 200;

  private static final int SPARE_SAMPLES = 10_000;

  private final List<Pieces> parts;

  /** The features, and the edges in and around what the pieces miss. Ascending. */
  private final double[] troubles;

  /** Samples the change between some ascending edges, among which are all the knots. */
  Response(Variant from, Variant to, double[] edges) {
    Integrand change = difference(to.integral.integrand(), from.integral.integrand());
    SampledFunction source =
        new SampledFunction(
            new Sampler(change, 1, new Budget(Long.MAX_VALUE)),
            (long) SAMPLES_PER_KNOT * edges.length + SPARE_SAMPLES);
    PieceFitter fitter = new PieceFitter(source, TableTuning.RESPONSE_PRECISION, MOST_HALVINGS);
    DoubleStream missed;
    try {
      fitter.cover(j -> edges[j], edges.length - 1);
      missed =
          fitter.misses().stream()
              .flatMapToDouble(
                  miss ->
                      DoubleStream.concat(
                          DoubleStream.of(miss.from(), miss.to()),
                          Variant.within(edges, miss.from(), miss.to())));
    } catch (Failure tooManySamples) {
      missed = Arrays.stream(edges);
    }
    parts = fitter.parts();
    troubles = DoubleStream.concat(missed, from.features()).sorted().toArray();
  }

  private static Integrand difference(Integrand plus, Integrand minus) {
    if (plus instanceof Integrand.OfComplex) {
      return new Integrand.OfComplex(x -> plus.at(x).subtract(minus.at(x)));
    }
    Sampler first = new Sampler(plus, 1, new Budget(Long.MAX_VALUE));
    Sampler second = new Sampler(minus, 1, new Budget(Long.MAX_VALUE));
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
    return Variant.within(troubles, from, Math.nextUp(to)).findAny().isEmpty();
  }
}
