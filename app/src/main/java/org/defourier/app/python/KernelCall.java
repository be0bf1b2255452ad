package org.defourier.app.python;

import java.util.List;
import java.util.function.Function;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Integrals;
import org.defourier.PreparedTransform;
import org.defourier.Sweep;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.Kernels;
import org.jspecify.annotations.Nullable;

/** A Fourier or Bessel transform. */
public final class KernelCall extends Call {
  private final AnyKernel kernel;
  private final List<Number> omegas;
  private final @Nullable PreparedTransform prepared;

  /** Takes the kernel by the name of its command. */
  public KernelCall(
      FourierIntegrator integrator,
      List<Number> omegas,
      String kernel,
      double order,
      boolean prepare) {
    super(integrator);
    this.kernel = kernel(kernel, order);
    this.omegas = omegas;
    this.prepared = prepare ? integrator.prepare(this.kernel, omegas) : null;
  }

  private static AnyKernel kernel(String name, double order) {
    return Kernels.named(name, () -> order)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the kernel must be cos, sin, exp, besselj or sphericalj, not '" + name + "'"));
  }

  @Override
  List<Sweep> transform(Channel f, int size, boolean complex, RangeKeywords keywords) {
    if (size == 1) {
      return List.of(transform(keywords.addTo(f.integral(0, 1, complex))));
    }
    Integrals all = keywords.addTo(f.integrals(size, complex));
    return prepared == null
        ? integrator.integrate(kernel, all, WrittenList.copyOf(omegas).doubles())
        : prepared.apply(all);
  }

  @Override
  Sweep transform(Formula f, RangeKeywords keywords) {
    return transform(keywords.addTo(f.integral()));
  }

  @Override
  Sweep transform(Integral f) {
    return prepared == null ? integrator.integrate(kernel, f, omegas) : prepared.apply(f);
  }

  @Override
  DataUncertainty uncertainty(
      FourierIntegrator strict, List<DataTable> tables, Function<List<DataTable>, Integral> f) {
    return DataUncertainty.of(tables, f, altered -> strict.integrate(kernel, altered, omegas));
  }

  @Override
  boolean isComplex(List<Sweep> results, boolean complexF) {
    return Kernels.giveComplex(kernel, complexF, integrator);
  }
}
