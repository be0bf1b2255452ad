package org.defourier.app.cli;

import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.Extension;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.app.cli.NamedTable.Extending;
import org.defourier.app.output.Text;

/** Tells the user where a request asks more of the data than they hold. */
final class DataAdvice {
  /** f has died away once it is below this share of its mean size. */
  private static final double DEAD = 0.01;

  /** f may be passing through 0 at a limit, so its size there is taken from this many rows. */
  private static final int END_ROWS = 3;

  /** So many rows times frequencies keep sigma busy for most of a minute. */
  private static final double SLOW_SIGMA = 1e8;

  private static final int MAX_SAMPLES = 10_000;
  private static final MathContext DIGITS = new MathContext(3);

  private final String series;
  private final Integral integral;
  private final double from;
  private final double to;

  /** The rows of every table that lie within the limits, as values of the variable. */
  private final List<double[]> grids;

  private final Consumer<String> user;

  /** Takes the name of the series that the integral is of, or an empty string. */
  DataAdvice(String series, Integral integral, Consumer<String> user) {
    this.series = series;
    this.integral = integral;
    this.user = user;
    from = Math.min(integral.from(), integral.to());
    to = Math.max(integral.from(), integral.to());
    grids =
        knots(integral)
            .map(points -> Arrays.stream(points).filter(x -> x >= from && x <= to).toArray())
            .filter(points -> points.length > 1)
            .toList();
  }

  /**
   * Says how each table is extended, and gives any warnings about its Fourier or Bessel transform.
   *
   * @throws IllegalArgumentException if a table is not extended, though f needs that
   */
  void onTransform(List<Reach> reaches, boolean windowed, double[] omegas) {
    reaches.forEach(this::onExtension);
    if (!windowed && !grids.isEmpty()) {
      double[] x = grids.get(0);
      // A start near 0 is no sudden stop.
      onEnds(
          x,
          x[0] < 0,
          "The cut adds ripples; see --window.",
          "The cut adds ripples; see --window and --extend.");
    }
    onFrequencies(omegas);
    reaches.forEach(reach -> onSigma(reach.table(), omegas.length));
  }

  /** Does the same for the Kramers-Kronig relations, which need f down to 0. */
  void onDispersion(List<Reach> reaches, boolean windowed, int frequencies) {
    reaches.forEach(this::onExtension);
    if (!windowed && !grids.isEmpty()) {
      double[] x = grids.get(0);
      boolean stops = x[0] > 0 && !(from < x[0] && size((from + x[0]) / 2) > 0);
      String loss = "What lies beyond is missing from every result, and most from those nearby";
      onEnds(x, stops, loss + ".", loss + "; see --extend.");
    }
    reaches.forEach(reach -> onSigma(reach.table(), frequencies));
  }

  private void onSigma(NamedTable table, int frequencies) {
    if (table.hasNoise() && (double) table.table().size() * frequencies > SLOW_SIGMA) {
      user.accept(
          table.origin()
              + ": sigma will take long, as its cost is rows times frequencies. Leave out its"
              + " column, or ask for fewer frequencies.");
    }
  }

  private void onExtension(Reach reach) {
    NamedTable table = reach.table();
    boolean below = reach.least() < table.first();
    boolean above = reach.greatest() > table.last();
    if (below) {
      onExtension(reach, reach.least(), table.left(), "below", table.first(), reach.start());
    }
    if (above) {
      onExtension(reach, reach.greatest(), table.right(), "above", table.last(), reach.end());
    }
    if (!below && !above) {
      if (table.left().kind() != Extension.NONE || table.right().kind() != Extension.NONE) {
        user.accept(
            table.origin() + ": --extend has no effect until --from or --to lies beyond the data.");
      }
    } else if (!above && !Double.isNaN(table.right().fittedFrom())) {
      user.accept(
          table.origin()
              + ": --fit-from has no effect on the upper end, which is not passed. For the lower"
              + " end write a comma after it: --fit-from X,");
    }
  }

  /** Says what lies beyond the last row on one side, which f reads at a place of its variable. */
  private void onExtension(
      Reach reach, double x, Extending side, String where, double row, double place) {
    String about = reach.table().about();
    String moved = Double.isNaN(place) ? "" : " f gets there at " + Text.of(place) + ".";
    try {
      String extension = reach.table().table().extensionTo(x);
      user.accept(
          "%s%s %s it is taken as %s.%s".formatted(about, where, Text.of(row), extension, moved));
    } catch (IllegalArgumentException e) {
      if (!reach.defined()) {
        String remedy = side.kind() == Extension.NONE ? "Pass --extend" : "Pass another --extend";
        throw new IllegalArgumentException(
            "%s%s.%s %s, or keep --from and --to within %s."
                .formatted(
                    about, e.getMessage(), moved, remedy, moved.isEmpty() ? "the data" : "that"),
            e);
      }
    }
  }

  /** Warns of data that stop while f is still large, with advice for a limit and for an end. */
  private void onEnds(double[] x, boolean lowerToo, String ifCut, String ifEnded) {
    int stride = 1 + x.length / MAX_SAMPLES;
    double area = 0;
    double peak = 0;
    for (int i = 0; i + 1 < x.length; i += stride) {
      double size = size(x[i]);
      area += size * (x[Math.min(i + stride, x.length - 1)] - x[i]);
      peak = Math.max(peak, size);
    }
    double least = DEAD * area / (x[x.length - 1] - x[0]);
    if (lowerToo) {
      onEnd(x, -1, least, peak, ifCut, ifEnded);
    }
    if (x[x.length - 1] > 0) {
      onEnd(x, 1, least, peak, ifCut, ifEnded);
    }
  }

  private void onEnd(
      double[] x, int side, double least, double peak, String ifCut, String ifEnded) {
    double limit = side < 0 ? from : to;
    int end = side < 0 ? 0 : x.length - 1;
    double size =
        IntStream.range(0, Math.min(END_ROWS, 1 + x.length / 20))
            .mapToDouble(k -> size(x[end - side * k]))
            .max()
            .orElseThrow();
    // An extension other than 0 carries f on, and data_error then holds the doubt.
    double next = x[end] + (x[end] - x[end - side]);
    boolean goesOn = side * (limit - next) > 0 && size(next) > 0;
    if (size > least && !goesOn) {
      boolean cut = hasRowsBeyond(side, limit) && !(side * (limit - next) > 0);
      user.accept(
          "%s%s at %s before they have died away: f is still %s%% of its peak. %s"
              .formatted(
                  series.isEmpty() ? "" : "series " + series + ": ",
                  cut ? "the limit cuts the data off" : "the data end",
                  Text.of(cut ? limit : x[end]),
                  Text.of(100 * size / Math.max(size, peak), new MathContext(2)),
                  cut ? ifCut : ifEnded));
    }
  }

  private boolean hasRowsBeyond(int side, double limit) {
    return knots(integral).allMatch(x -> Arrays.stream(x).anyMatch(at -> side * (at - limit) > 0));
  }

  /** Returns the rows of each table that f reads, as values of its variable. */
  static Stream<double[]> knots(Integral integral) {
    return integral.features().stream()
        .filter(Feature.Knots.class::isInstance)
        .map(knots -> ((Feature.Knots) knots).points());
  }

  private double size(double x) {
    double size = integral.integrand().at(x).abs();
    return Double.isFinite(size) ? size : 0;
  }

  /** Warns of frequencies above Nyquist's, even where the rows lie closest. */
  private void onFrequencies(double[] omegas) {
    double spacing = grids.stream().mapToDouble(DataAdvice::closestSpacing).max().orElse(0);
    // A range that ends at the limit itself may pass it by rounding.
    if (Arrays.stream(omegas).anyMatch(omega -> Math.abs(omega) * spacing > Math.PI * (1 + 1e-6))) {
      user.accept(
          "rows %s apart cannot tell what f does above omega = %s. There the result shows only the"
                  .formatted(Text.of(spacing, DIGITS), Text.of(Math.PI / spacing, DIGITS))
              + " interpolant.");
    }
  }

  /** Takes the mean over a tenth of the rows, so that a chance pair does not count. */
  private static double closestSpacing(double[] x) {
    int run = Math.max(1, x.length / 10);
    return IntStream.range(run, x.length)
        .mapToDouble(i -> (x[i] - x[i - run]) / run)
        .min()
        .orElseThrow();
  }
}
