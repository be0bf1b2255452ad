package org.defourier.app.python;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Remedy;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.PluginJars;
import org.jspecify.annotations.Nullable;

/** A transform at some points, to apply to a function of Python's, a formula or a table. */
public abstract class Call {
  final FourierIntegrator integrator;

  Call(FourierIntegrator integrator) {
    this.integrator = integrator;
  }

  /** Returns an integrator whose messages name Python's keywords. */
  public static FourierIntegrator integrator(String[] keys, String[] values, String[] plugins)
      throws IOException {
    FourierIntegrator.Builder builder =
        FourierIntegrator.builder()
            .plugins(PluginJars.load(Stream.of(plugins).map(Path::of).toList()))
            .remedyNames(Call::keyword);
    for (int i = 0; i < keys.length; i++) {
      builder.set(keys[i], values[i]);
    }
    return builder.build();
  }

  private static String keyword(Remedy remedy) {
    return switch (remedy) {
      case LIMITS -> "a= or b=";
      case BREAKS -> "breaks=";
      case PRINCIPAL_VALUE -> "principal_value=[the poles], or True for a formula";
      case MAX_EVALUATIONS -> "max_evaluations=";
      case ABSOLUTE_TOLERANCE -> "abs_tol=";
      case SELECTOR -> "selector=";
      default -> remedy.inJava() + ", in Java";
    };
  }

  /** Returns the transform of so many functions, or null if Python stopped it. */
  public final @Nullable Reply ofFunction(
      Channel f, int size, boolean complex, RangeKeywords keywords) {
    checkArgument(integrator.threads() == 1, "a function of Python's runs on one thread");
    try {
      return reply(transform(f, size, complex, keywords), complex, List.of());
    } catch (Channel.Stopped e) {
      return null;
    }
  }

  /** Starts on the transform of a formula. */
  public final Pending ofFormula(
      String text, Map<String, Complex> parameters, RangeKeywords keywords) {
    return new Pending(
        () -> {
          Formula f = Formula.parse(text, parameters);
          return reply(List.of(transform(f, keywords)), f.integral().isComplex(), List.of());
        });
  }

  /** Starts on the transform of one table, or of two as the parts of a complex f. */
  public final Pending ofTable(DataTable[] parts, RangeKeywords keywords, boolean dataError) {
    Function<List<DataTable>, Integral> integral =
        all ->
            keywords.addTo(
                all.size() == 1
                    ? all.get(0).integral()
                    : DataTable.complexIntegral(all.get(0), all.get(1)));
    return new Pending(
        () -> {
          Sweep sweep = transform(integral.apply(List.of(parts)));
          // The uncertainty is made of differences of results, so it needs the default tolerance.
          var strict = FourierIntegrator.builder().threads(integrator.threads()).build();
          DataUncertainty doubt = uncertainty(strict, List.of(parts), integral);
          return reply(
              List.of(sweep),
              parts.length > 1,
              dataError ? List.of(doubt.sigma(), doubt.dataError()) : List.of(doubt.sigma()));
        });
  }

  private Reply reply(List<Sweep> sweeps, boolean complexF, List<double[]> extra) {
    return new Reply(sweeps, isComplex(sweeps, complexF), extra);
  }

  abstract List<Sweep> transform(Channel f, int size, boolean complex, RangeKeywords keywords);

  abstract Sweep transform(Formula f, RangeKeywords keywords);

  abstract Sweep transform(Integral f);

  abstract DataUncertainty uncertainty(
      FourierIntegrator strict, List<DataTable> tables, Function<List<DataTable>, Integral> f);

  abstract boolean isComplex(List<Sweep> results, boolean complexF);
}
