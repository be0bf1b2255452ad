package org.defourier.app.cli;

import java.io.Flushable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Result;
import org.defourier.app.cli.Computation.Computed;
import org.defourier.app.cli.OrderedPipeline.Outlet;
import org.defourier.app.cli.ParameterGrid.GridPoint;
import org.defourier.app.output.Progress;
import org.defourier.app.plot.ResultCurve;

/**
 * Integrates a request at each point of a {@link ParameterGrid}, of which there may be just one.
 */
final class ParameterSweep {
  private final String series;
  private final ParameterGrid grid;
  private final Function<Map<String, Complex>, Computation> requests;
  private final Computation first;

  /**
   * Makes the request of the first point, so that what is plainly wrong is refused at once.
   *
   * @param series the name of the series of data in f, or an empty string
   * @param requests gives the request for the values of the parameters, on any thread
   */
  ParameterSweep(
      String series, ParameterGrid grid, Function<Map<String, Complex>, Computation> requests) {
    this.series = series;
    this.grid = grid;
    this.requests = requests;
    this.first = requests.apply(grid.first().values());
  }

  /** Returns the number of integrals, if every point has as many frequencies as the first. */
  long size() {
    return (long) ((double) grid.size() * first.omegas().length);
  }

  /** Hands each point's results to a sink, in order, and meanwhile flushes the output. */
  void run(
      FourierIntegrator.Builder builder,
      Progress progress,
      Outlet<ResultCurve> sink,
      Flushable output)
      throws IOException {
    FourierIntegrator wide = builder.progress(progress::advance).build();
    if (grid.sweptNames().isEmpty()) {
      sink.write(new Worker(wide, progress).integrate(new double[0], first));
      return;
    }
    // The threads take a point each, unless they have more to share among the frequencies.
    boolean byPoints = grid.size() >= Math.min(wide.threads(), first.omegas().length);
    int workers = byPoints ? wide.threads() : 1;
    Worker worker = new Worker(byPoints ? builder.threads(1).build() : wide, progress);
    builder.threads(wide.threads());
    int window = Math.max(2 * workers, OrderedPipeline.WINDOW / first.omegas().length);
    new OrderedPipeline<>(grid.points(), worker::integrate, sink, window).run(workers, output);
  }

  /** Integrates points, on any thread. */
  private final class Worker {
    private final FourierIntegrator integrator;
    private final Progress progress;

    Worker(FourierIntegrator integrator, Progress progress) {
      this.integrator = integrator;
      this.progress = progress;
    }

    /** A point that makes no sense costs its own rows, and no others. */
    ResultCurve integrate(GridPoint point) {
      try {
        return point.fault() == null
            ? integrate(point.swept(), requests.apply(point.values()))
            : invalid(point, point.fault());
      } catch (IllegalArgumentException e) {
        return invalid(point, e);
      }
    }

    ResultCurve integrate(double[] swept, Computation request) {
      Computed answer = request.solve(integrator, progress::advance);
      double[] omegas =
          Arrays.equals(request.omegas(), first.omegas()) ? first.omegas() : request.omegas();
      return new ResultCurve(
          series, swept, omegas, answer.results(), answer.complex(), answer.margins());
    }

    /** Has one row, since the frequencies may be what could not be read. */
    private ResultCurve invalid(GridPoint point, IllegalArgumentException refusal) {
      Result result = ResultRows.invalid(refusal, RemedyNames::withParameterFlag);
      progress.advance(first.omegas().length);
      return new ResultCurve(
          series, point.swept(), new double[] {Double.NaN}, i -> result, false, null);
    }
  }
}
