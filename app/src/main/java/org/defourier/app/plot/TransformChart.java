package org.defourier.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.defourier.api.Result;
import org.defourier.app.plot.Series.Style;

/** The chart of a transform against ω. */
public final class TransformChart {
  /** The least ratio of the ends of an axis that is worth a logarithmic scale. */
  private static final double WIDE_IN_OMEGA = 50;

  private static final double WIDE_IN_VALUE = 1000;

  private final double[] omegas;
  private final IntFunction<Result> results;
  private final List<ToDoubleFunction<Result>> parts;

  private TransformChart(double[] omegas, IntFunction<Result> results, boolean complex) {
    this.omegas = omegas;
    this.results = results;
    parts = complex ? List.of(Result::value, Result::imaginary) : List.of(Result::value);
  }

  /** Returns the chart of the result at each frequency. */
  public static Chart of(
      String title, double[] omegas, IntFunction<Result> results, boolean complex) {
    return new TransformChart(omegas, results, complex).chart(title);
  }

  private Chart chart(String title) {
    boolean logarithmic = valuesSuitLogarithm();
    List<Series> series = new ArrayList<>();
    for (int p = 0; p < parts.size(); p++) {
      ToDoubleFunction<Result> part = parts.get(p);
      String name = parts.size() == 1 ? "value" : p == 0 ? "real part" : "imaginary part";
      series.add(series(name, Style.LINE, p, r -> height(r, part, logarithmic)));
    }
    if (logarithmic) {
      addIfAny(series, series("zero within this error", Style.DASHED, 2, this::errorAboveValue));
    }
    addIfAny(
        series,
        series(
            "failed: no value", Style.FAILURES, 0, r -> r.status().isFailure() ? 1 : Double.NaN));
    return new Chart(
        title, new Axis("ω", omegasSuitLogarithm()), new Axis("integral", logarithmic), series);
  }

  private Series series(String name, Style style, int colour, ToDoubleFunction<Result> height) {
    IntToDoubleFunction y = i -> height.applyAsDouble(results.apply(i));
    return new Series(name, style, colour, omegas.length, i -> omegas[i], y);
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

  private boolean valuesSuitLogarithm() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (ToDoubleFunction<Result> part : parts) {
      IntStream.range(0, omegas.length)
          .mapToDouble(i -> height(results.apply(i), part, true))
          .filter(Double::isFinite)
          .forEach(values);
    }
    return values.getMin() > 0 && values.getMax() >= WIDE_IN_VALUE * values.getMin();
  }

  /** Evenly spaced frequencies have few points below their geometric middle; others have half. */
  private boolean omegasSuitLogarithm() {
    DoubleSummaryStatistics range = Arrays.stream(omegas).summaryStatistics();
    if (range.getMin() <= 0 || range.getMax() < WIDE_IN_OMEGA * range.getMin()) {
      return false;
    }
    double middle = Math.sqrt(range.getMin()) * Math.sqrt(range.getMax());
    return 3 * Arrays.stream(omegas).filter(omega -> omega <= middle).count() >= omegas.length;
  }
}
