package org.defourier.app.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.defourier.Explanation;
import org.defourier.Explanation.Evaluation;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.app.plot.Series.Style;

/**
 * The chart of |f| on one side of 0, with its samples, the edges of its panels and its features.
 */
public final class SampleChart {
  private static final int POINTS = 2000;

  /**
   * The chart of an infinite range leaves out this share of the samples at each end: the scouts.
   */
  private static final double TRIMMED = 0.05;

  /** It shows |f| down to this share of its largest. */
  private static final double FAINTEST = 1e-20;

  private final Integral integral;
  private final Explanation explanation;
  private final int sign;
  private final Axis x;

  /** The ends of the chart, as sign × x. */
  private final double low;

  private final double high;

  private SampleChart(Integral integral, Explanation explanation, int sign) {
    this.integral = integral;
    this.explanation = explanation;
    this.sign = sign;
    double from = Math.max(0, Math.min(sign * integral.from(), sign * integral.to()));
    double to = Math.max(sign * integral.from(), sign * integral.to());
    double[] at = places().map(place -> sign * place).filter(place -> place > 0).sorted().toArray();
    int trimmed = (int) (TRIMMED * at.length);
    boolean endless = Double.isInfinite(to);
    low = !endless || from > 0 ? from : at.length == 0 ? 1 : at[trimmed];
    high = !endless ? to : Math.max(10 * low, at.length == 0 ? 0 : at[at.length - 1 - trimmed]);
    String label = (sign < 0 ? "−" : "") + integral.variable();
    x = new Axis(label, endless || (low > 0 && high > 100 * low));
  }

  /** Returns a chart for each side of 0 that the limits reach. */
  public static Chart[] of(String title, Integral integral, Explanation explanation) {
    boolean left = Math.min(integral.from(), integral.to()) < 0;
    boolean right = Math.max(integral.from(), integral.to()) > 0 || !left;
    return IntStream.of(-1, 1)
        .filter(sign -> sign < 0 ? left : right)
        .mapToObj(sign -> new SampleChart(integral, explanation, sign).chart(title))
        .toArray(Chart[]::new);
  }

  private DoubleStream places() {
    return explanation.evaluations().stream().mapToDouble(Evaluation::x);
  }

  private Chart chart(String title) {
    double[] samples = inView(places());
    double step = (x.position(high) - x.position(low)) / POINTS;
    DoubleStream even =
        IntStream.rangeClosed(0, POINTS).mapToDouble(i -> x.valueAt(x.position(low) + i * step));
    double[] curve = DoubleStream.concat(even, Arrays.stream(samples)).toArray();
    double[] heights = moduli(curve, 0);
    double least = FAINTEST * shown(heights).getMax();
    DoubleSummaryStatistics range = shown(moduli(curve, least));
    return new Chart(
        title,
        x,
        Axis.upwards("|f|", range),
        List.of(
            marks("panel edges", 2, Arrays.stream(explanation.panelEdges()), range),
            marks("features", 3, features(), range),
            Series.of("|f|", Style.LINE, 0, curve, moduli(curve, least)),
            Series.of("samples", Style.DOTS, 1, samples, moduli(samples, least))));
  }

  private static DoubleSummaryStatistics shown(double[] heights) {
    return Arrays.stream(heights).filter(h -> h > 0 && Double.isFinite(h)).summaryStatistics();
  }

  /** Returns a vertical line at each of some places: two points, and a gap. */
  private Series marks(
      String name, int colour, DoubleStream places, DoubleSummaryStatistics range) {
    double[] at = inView(places);
    double[] ends = {range.getMin(), range.getMax(), Double.NaN};
    return new Series(name, Style.DASHED, colour, 3 * at.length, i -> at[i / 3], i -> ends[i % 3]);
  }

  /** Returns |f| at some points, or NaN where it is less than a size. */
  private double[] moduli(double[] points, double least) {
    return Arrays.stream(points)
        .map(point -> integral.integrand().at(sign * point).abs())
        .map(size -> size < least ? Double.NaN : size)
        .toArray();
  }

  private double[] inView(DoubleStream places) {
    return places.map(place -> sign * place).filter(at -> at >= low && at <= high).toArray();
  }

  private DoubleStream features() {
    return DoubleStream.concat(
        integral.breaks().stream().mapToDouble(at -> at),
        integral.features().stream().mapToDouble(SampleChart::place));
  }

  /** Knots and periodic corners have no one place, and show as the edges of panels. */
  private static double place(Feature feature) {
    if (feature instanceof Feature.Peak peak) {
      return peak.at();
    } else if (feature instanceof Feature.RealPole pole) {
      return pole.at();
    }
    return feature instanceof Feature.Break point ? point.at() : Double.NaN;
  }
}
