package org.defourier.app.python;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;
import org.defourier.causal.Laplace;
import org.jspecify.annotations.Nullable;

/** An inverse Laplace transform. */
public final class LaplaceCall extends Call {
  private static final String NO_TABLE = "F is needed off the real line, so it cannot be a table";

  private final List<Number> times;
  private final @Nullable Double abscissa;

  /** Takes null if no abscissa is given. */
  public LaplaceCall(FourierIntegrator integrator, List<Number> times, @Nullable Double abscissa) {
    super(integrator);
    this.times = times;
    this.abscissa = abscissa;
  }

  private Sweep invert(Laplace image) {
    return (abscissa == null ? image : image.withAbscissa(abscissa)).invert(integrator, times);
  }

  @Override
  List<Sweep> transform(Channel f, int size, boolean complex, RangeKeywords keywords) {
    return IntStream.range(0, size).mapToObj(k -> invert(f.laplace(k, size))).toList();
  }

  @Override
  Sweep transform(Formula f, RangeKeywords keywords) {
    return invert(Laplace.of(f));
  }

  @Override
  Sweep transform(Integral f) {
    throw new IllegalArgumentException(NO_TABLE);
  }

  @Override
  DataUncertainty uncertainty(
      FourierIntegrator strict, List<DataTable> tables, Function<List<DataTable>, Integral> f) {
    throw new IllegalArgumentException(NO_TABLE);
  }

  /** F is complex whether or not f is. */
  @Override
  boolean isComplex(List<Sweep> results, boolean complexF) {
    return results.stream()
        .flatMap(Streams::stream)
        .anyMatch(row -> !row.status().isFailure() && row.imaginary() != 0);
  }
}
