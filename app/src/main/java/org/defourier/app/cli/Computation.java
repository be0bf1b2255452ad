package org.defourier.app.cli;

import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.defourier.FourierIntegrator;
import org.defourier.api.Result;
import org.defourier.app.plot.Margins;
import org.jspecify.annotations.Nullable;

/** One transform of one f, at one point of a {@link ParameterGrid}. */
interface Computation {
  /**
   * What came of a request.
   *
   * @param results the result at each frequency, by its index
   * @param margins what any data in f leave uncertain
   */
  record Computed(IntFunction<Result> results, boolean complex, @Nullable Margins margins) {}

  /** Returns the frequencies, or the times. */
  double[] omegas();

  /**
   * Computes the transform, on any thread.
   *
   * @param done is told of the rows that the integrator does not count itself, as it does a sweep's
   */
  Computed solve(FourierIntegrator integrator, LongConsumer done);
}
