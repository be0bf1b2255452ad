package org.defourier.app.cli;

import java.util.function.Function;
import java.util.function.IntFunction;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;

/** What a command or a batch row multiplies f by. Equal factors must be {@code equals}. */
interface Factor {
  /** Returns how the title of a plot writes it. */
  String label();

  /** Returns whether it gives a real f an imaginary part. */
  boolean isComplex();

  /** Integrates at one frequency. */
  Result integrate(FourierIntegrator integrator, Integral integral, double omega);

  /**
   * Returns what takes any integral to its result at each of several frequencies, on any thread. A
   * parameter sweep asks once, and applies it to every f.
   */
  Function<Integral, IntFunction<Result>> prepare(FourierIntegrator integrator, double[] omegas);

  /** The cosine, the sine or the complex exponential. */
  record Fourier(Kernel kernel) implements Factor {
    @Override
    public String label() {
      return switch (kernel) {
        case COS -> "cos(ωx)";
        case SIN -> "sin(ωx)";
        case EXP -> "exp(iωx)";
      };
    }

    @Override
    public boolean isComplex() {
      return kernel == Kernel.EXP;
    }

    @Override
    public Result integrate(FourierIntegrator integrator, Integral integral, double omega) {
      return integrator.integrate(kernel, integral, omega);
    }

    @Override
    public Function<Integral, IntFunction<Result>> prepare(
        FourierIntegrator integrator, double[] omegas) {
      return integral -> integrator.integrate(kernel, integral, omegas)::result;
    }
  }
}
