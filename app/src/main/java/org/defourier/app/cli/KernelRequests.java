package org.defourier.app.cli;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.PreparedTransform;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Result;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.cli.Computation.Computed;
import org.defourier.app.input.Kernels;
import org.defourier.app.plot.Margins;

/** Gives the request for one f under a kernel, at any values of the parameters. */
final class KernelRequests implements Function<Map<String, Complex>, Computation> {
  private final Function<Map<String, Complex>, AnyKernel> kernels;
  private final Subject subject;
  private final String frequencies;
  private final boolean withDataError;
  private final OneKernel first;

  /** Nothing is worth preparing for one point, or for one frequency. */
  private final boolean repeats;

  /** Serves every point that has the kernel and the frequencies of the first. */
  private final Map<FourierIntegrator, PreparedTransform> usual = new ConcurrentHashMap<>();

  KernelRequests(
      Function<Map<String, Complex>, AnyKernel> kernels,
      Subject subject,
      String frequencies,
      ParameterGrid grid,
      boolean withDataError) {
    this.kernels = kernels;
    this.subject = subject;
    this.frequencies = frequencies;
    this.withDataError = withDataError;
    first = new OneKernel(grid.first().values());
    repeats = !grid.sweptNames().isEmpty() && first.omegas.length > 1;
  }

  /** Returns the request at the first point of the grid. */
  OneKernel first() {
    return first;
  }

  @Override
  public Computation apply(Map<String, Complex> values) {
    return values.equals(first.values) ? first : new OneKernel(values);
  }

  /** All that may depend on the parameters, at one point. */
  final class OneKernel implements Computation {
    final AnyKernel kernel;
    final Integral integral;
    private final Map<String, Complex> values;
    final WrittenList written;
    private final double[] omegas;

    private OneKernel(Map<String, Complex> values) {
      this.values = values;
      kernel = kernels.apply(values);
      integral = subject.at(values);
      written = Ranges.written("--omega", frequencies, values);
      omegas = written.doubles();
    }

    @Override
    public double[] omegas() {
      return omegas;
    }

    @Override
    public Computed solve(FourierIntegrator integrator, LongConsumer done) {
      IntFunction<Result> results = results(integrator, done);
      Margins margins =
          subject.margins(
              values,
              integrator,
              withDataError,
              (strict, tables, f) ->
                  DataUncertainty.of(tables, f, one -> strict.integrate(kernel, one, omegas)));
      return new Computed(
          results, Kernels.giveComplex(kernel, integral.isComplex(), integrator), margins);
    }

    private IntFunction<Result> results(FourierIntegrator integrator, LongConsumer done) {
      if (repeats && kernel.equals(first.kernel) && Arrays.equals(omegas, first.omegas)) {
        return usual
                .computeIfAbsent(integrator, own -> own.prepare(kernel, written))
                .apply(integral)
            ::result;
      } else if (omegas.length > 1) {
        return integrator.integrate(kernel, integral, written)::result;
      }
      Result result = integrator.integrate(kernel, integral, written.get(0));
      done.accept(1);
      return i -> result;
    }
  }
}
