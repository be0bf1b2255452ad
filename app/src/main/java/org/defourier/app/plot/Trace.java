package org.defourier.app.plot;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.defourier.api.Result;
import org.defourier.app.output.Text;

/**
 * Results along the horizontal axis of a chart.
 *
 * @param label what sets it apart from the other traces
 * @param x the abscissa of each result, by its index
 */
record Trace(String label, int size, IntToDoubleFunction x, IntFunction<Result> results) {
  private static final MathContext DIGITS = new MathContext(6);

  /** Returns a trace against ω for each curve. */
  static List<Trace> againstOmega(List<String> names, List<ResultCurve> curves) {
    List<Trace> traces = new ArrayList<>();
    for (ResultCurve curve : curves) {
      String label = String.join(", ", labels(names, curve));
      traces.add(new Trace(label, curve.omegas().length, i -> curve.omegas()[i], curve.results()));
    }
    return traces;
  }

  /** Returns a trace against the last parameter for each value of the others and of ω. */
  static List<Trace> againstLastParameter(
      List<String> names, String variable, List<ResultCurve> curves) {
    int last = names.size() - 1;
    Map<List<Object>, List<ResultCurve>> families = new LinkedHashMap<>();
    for (ResultCurve curve : curves) {
      List<Double> others = Arrays.stream(curve.parameters(), 0, last).boxed().toList();
      families
          .computeIfAbsent(List.of(curve.series(), others), key -> new ArrayList<>())
          .add(curve);
    }
    List<Trace> traces = new ArrayList<>();
    double[] omegas = curves.get(0).omegas();
    for (List<ResultCurve> family : families.values()) {
      for (int k = 0; k < omegas.length; k++) {
        List<String> label = labels(names.subList(0, last), family.get(0));
        if (omegas.length > 1) {
          label.add(variable + " = " + Text.of(omegas[k], DIGITS));
        }
        int frequency = k;
        traces.add(
            new Trace(
                String.join(", ", label),
                family.size(),
                i -> family.get(i).parameters()[last],
                i -> result(family.get(i), frequency)));
      }
    }
    return traces;
  }

  /** The curve of a point that made no sense has one result for all frequencies. */
  private static Result result(ResultCurve curve, int frequency) {
    return curve.results().apply(Math.min(frequency, curve.omegas().length - 1));
  }

  /** Returns the series of a curve, if it has one, and its values of some parameters. */
  private static List<String> labels(List<String> names, ResultCurve curve) {
    List<String> labels = new ArrayList<>();
    if (!curve.series().isEmpty()) {
      labels.add(Text.printable(curve.series()));
    }
    for (int i = 0; i < names.size(); i++) {
      labels.add(names.get(i) + " = " + Text.of(curve.parameters()[i], DIGITS));
    }
    return labels;
  }
}
