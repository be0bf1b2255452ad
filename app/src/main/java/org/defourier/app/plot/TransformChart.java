package org.defourier.app.plot;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.api.Result;
import org.defourier.app.plot.Series.Style;
import org.jspecify.annotations.Nullable;

/** The chart of a transform against ω or a parameter. */
public final class TransformChart {
  private final List<Trace> traces;
  private final List<ToDoubleFunction<Result>> parts;

  private TransformChart(List<Trace> traces, boolean complex) {
    this.traces = traces;
    parts = complex ? List.of(Result::value, Result::imaginary) : List.of(Result::value);
  }

  /**
   * Returns the chart of some curves, which differ in the named parameters, if any. It is drawn
   * against the last of those if that has more values than ω, and otherwise against ω.
   */
  public static Chart of(Labels labels, List<String> names, List<ResultCurve> curves) {
    boolean complex = curves.stream().anyMatch(ResultCurve::complex);
    double[] omegas = curves.get(0).omegas();
    // Curves can be cut across only where they share their frequencies, or have one each.
    if (!names.isEmpty()
        && curves.stream()
            .allMatch(c -> c.omegas().length == 1 || Arrays.equals(c.omegas(), omegas))
        && curves.size() > omegas.length) {
      List<Trace> across = Trace.againstLastParameter(names, labels.variable(), curves);
      if (across.get(0).size() > omegas.length) {
        return new TransformChart(across, complex).chart(labels, names.get(names.size() - 1), null);
      }
    }
    Margins margins = curves.size() == 1 ? curves.get(0).margins() : null;
    return new TransformChart(Trace.againstOmega(names, curves), complex)
        .chart(labels, labels.variable(), margins);
  }

  private Chart chart(Labels labels, String abscissa, @Nullable Margins margins) {
    Axis y = Axis.upwards(labels.value(), heights());
    List<Series> series = traces.size() == 1 ? lone(y.logarithmic()) : family(y.logarithmic());
    List<Ribbon> ribbons = margins == null ? List.of() : ribbons(series, margins);
    addIfAny(series, failures());
    return new Chart(labels.title(), Axis.across(abscissa, this::abscissae), y, series, ribbons);
  }

  /** The first series are the parts of a lone trace. */
  private List<Ribbon> ribbons(List<Series> series, Margins margins) {
    List<Ribbon> ribbons = new ArrayList<>();
    double[] dataError = margins.dataError();
    double[] sigma = margins.sigma();
    for (int p = 0; p < parts.size(); p++) {
      String part = parts.size() == 1 ? "" : p == 0 ? ", real" : ", imaginary";
      if (dataError != null) {
        IntToDoubleFunction error =
            i -> traces.get(0).results().apply(i).errorEstimate() + dataError[i];
        ribbons.add(new Ribbon("± data error" + part, p, series.get(p), error));
      }
      if (sigma != null) {
        ribbons.add(new Ribbon("± sigma" + part, p + parts.size(), series.get(p), i -> sigma[i]));
      }
    }
    return ribbons;
  }

  private List<Series> lone(boolean logarithmic) {
    Trace trace = traces.get(0);
    List<Series> series = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      ToDoubleFunction<Result> part = parts.get(p);
      String name = parts.size() == 1 ? "value" : p == 0 ? "real part" : "imaginary part";
      series.add(series(trace, name, Style.LINE, p, r -> height(r, part, logarithmic)));
    }
    if (logarithmic) {
      addIfAny(
          series, series(trace, "zero within this error", Style.DASHED, 2, this::errorAboveValue));
    }
    return series;
  }

  /** Each trace has a colour, and its imaginary part is dashed. */
  private List<Series> family(boolean logarithmic) {
    List<Series> series = new ArrayList<>();
    Multiset<String> labels = HashMultiset.create();
    for (int t = 0; t < traces.size(); t++) {
      Trace trace = traces.get(t);
      int repeats = labels.add(trace.label(), 1);
      String label = trace.label() + (repeats == 0 ? "" : " (" + (repeats + 1) + ")");
      for (int p = 0; p < parts.size(); p++) {
        ToDoubleFunction<Result> part = parts.get(p);
        String name = label + (parts.size() == 1 ? "" : p == 0 ? ", real" : ", imaginary");
        Style style = p == 0 ? Style.LINE : Style.DASHED;
        series.add(series(trace, name, style, t, r -> height(r, part, logarithmic)));
      }
    }
    return series;
  }

  private Series failures() {
    DoubleStream.Builder places = DoubleStream.builder();
    for (Trace trace : traces) {
      IntStream.range(0, trace.size())
          .filter(i -> trace.results().apply(i).status().isFailure())
          .mapToDouble(trace.x())
          .forEach(places);
    }
    double[] x = places.build().toArray();
    return new Series("failed: no value", Style.FAILURES, 0, x.length, i -> x[i], i -> 1);
  }

  private static Series series(
      Trace trace, String name, Style style, int colour, ToDoubleFunction<Result> height) {
    IntToDoubleFunction y = i -> height.applyAsDouble(trace.results().apply(i));
    return new Series(name, style, colour, trace.size(), trace.x(), y);
  }

  private static void addIfAny(List<Series> all, Series series) {
    if (IntStream.range(0, series.size()).mapToDouble(series.y()).anyMatch(Double::isFinite)) {
      all.add(series);
    }
  }

  /** A logarithmic axis would blow rounding noise up into a curve, so there it is left out. */
  private static double height(Result result, ToDoubleFunction<Result> part, boolean logarithmic) {
    return result.status().isFailure() || (logarithmic && isNoise(result, part))
        ? Double.NaN
        : part.applyAsDouble(result);
  }

  private static boolean isNoise(Result result, ToDoubleFunction<Result> part) {
    return Math.abs(part.applyAsDouble(result)) <= result.errorEstimate();
  }

  private double errorAboveValue(Result result) {
    return !result.status().isFailure() && parts.stream().anyMatch(part -> isNoise(result, part))
        ? result.errorEstimate()
        : Double.NaN;
  }

  /** Returns the values that a logarithmic axis would have to show. */
  private DoubleSummaryStatistics heights() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (Trace trace : traces) {
      for (ToDoubleFunction<Result> part : parts) {
        IntStream.range(0, trace.size())
            .mapToDouble(i -> height(trace.results().apply(i), part, true))
            .filter(Double::isFinite)
            .forEach(values);
      }
    }
    return values;
  }

  private DoubleStream abscissae() {
    return traces.stream()
        .flatMapToDouble(trace -> IntStream.range(0, trace.size()).mapToDouble(trace.x()))
        .filter(Double::isFinite);
  }
}
