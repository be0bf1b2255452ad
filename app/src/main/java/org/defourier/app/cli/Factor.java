package org.defourier.app.cli;

import org.defourier.FourierIntegrator;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.Result;

/** What a command or a batch row multiplies f by. */
record Factor(AnyKernel kernel) {
  /** Returns how the title of a plot writes it. */
  String label() {
    if (!(kernel instanceof Kernel fourier)) {
      return kernel + "(ωx)";
    }
    return switch (fourier) {
      case COS -> "cos(ωx)";
      case SIN -> "sin(ωx)";
      case EXP -> "exp(iωx)";
    };
  }

  /** Returns whether the results of an integral have an imaginary part. */
  boolean isComplex(FourierIntegrator integrator, Integral integral) {
    return integrator.part() == Part.BOTH && (kernel == Kernel.EXP || integral.isComplex());
  }

  /** Integrates at one frequency. */
  Result integrate(FourierIntegrator integrator, Integral integral, Number omega) {
    return integrator.integrate(kernel, integral, omega);
  }
}
