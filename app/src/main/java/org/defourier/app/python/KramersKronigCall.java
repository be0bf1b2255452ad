package org.defourier.app.python;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;
import org.defourier.causal.KramersKronig;

/** One part of a causal response, from the other. */
public final class KramersKronigCall extends Call {
  private final List<Number> omegas;
  private final boolean givenReal;

  /** Takes which part f is. */
  public KramersKronigCall(FourierIntegrator integrator, List<Number> omegas, boolean givenReal) {
    super(integrator);
    this.omegas = omegas;
    this.givenReal = givenReal;
  }

  private KramersKronig relation(FourierIntegrator by) {
    return givenReal
        ? KramersKronig.givenReal(by, omegas)
        : KramersKronig.givenImaginary(by, omegas);
  }

  @Override
  List<Sweep> transform(Channel f, int size, boolean complex, RangeKeywords keywords) {
    return IntStream.range(0, size)
        .mapToObj(k -> transform(keywords.addTo(f.integral(k, size, complex))))
        .toList();
  }

  @Override
  Sweep transform(Formula f, RangeKeywords keywords) {
    return relation(integrator).apply(f, keywords::addTo);
  }

  @Override
  Sweep transform(Integral f) {
    return relation(integrator).apply(f);
  }

  @Override
  DataUncertainty uncertainty(
      FourierIntegrator strict, List<DataTable> tables, Function<List<DataTable>, Integral> f) {
    return relation(strict).uncertainty(tables, f);
  }

  @Override
  boolean isComplex(List<Sweep> results, boolean complexF) {
    return false;
  }
}
