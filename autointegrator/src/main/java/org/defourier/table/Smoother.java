package org.defourier.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how stiff a {@link SmoothingSpline} is: so that it is expected to lie closest to the
 * function behind the rows. With error bars that risk is χ² + 2·freedom (Mallows' Cp), and without
 * them it is found by generalised cross-validation (Craven and Wahba, 1979).
 */
final class Smoother {
  /** With q below this share of variance over rows, the spline is a straight line. */
  private static final double STRAIGHT = 1e-3;

  /** The spline follows the rows once it has this share of their freedom. */
  private static final double FOLLOWING = 0.99;

  private static final int MAX_DECADES = 100;

  /** The best decade of q is halved this many times. The spline's reach goes as q^(−1/4). */
  private static final int REFINEMENTS = 5;

  /**
   * The spline of one q.
   *
   * @param spare the degrees of freedom that it leaves to the residuals
   * @param squares the sum of those squared, each over its variance
   */
  private record Trial(double q, double spare, double squares, double risk) {}

  private final double[] widths;
  private final double[] variances;
  private final boolean barred;

  /** The y in a unit in which neither they nor the variances can overflow. */
  private final double[] y;

  private final double unit;
  private final Trial best;

  /** Takes the width of each interval in any unit, and the error bars if there are any. */
  Smoother(double[] widths, double[] y, double @Nullable [] sigmas) {
    double span = Arrays.stream(widths).sum();
    double size = Arrays.stream(sigmas == null ? y : sigmas).map(Math::abs).max().orElseThrow();
    double scale = size > 0 ? size : 1;
    unit = scale;
    barred = sigmas != null;
    this.widths = Arrays.stream(widths).map(width -> width / span).toArray();
    this.y = Arrays.stream(y).map(value -> value / scale).toArray();
    variances = new double[y.length];
    Arrays.setAll(variances, i -> sigmas == null ? 1 : Math.pow(sigmas[i] / scale, 2));
    best = refined(bestDecade());
  }

  /** The risk may have several minima, so every decade is tried. */
  private Trial bestDecade() {
    double[] free = Arrays.stream(variances).filter(v -> v > 0).toArray();
    Trial trial = trial(STRAIGHT * Arrays.stream(free).min().orElse(1) / y.length);
    Trial least = trial;
    for (int k = 0; k < MAX_DECADES && trial.spare > (1 - FOLLOWING) * free.length; k++) {
      trial = trial(10 * trial.q);
      least = trial.risk < least.risk ? trial : least;
    }
    return least;
  }

  private Trial refined(Trial start) {
    Trial least = start;
    double factor = 10;
    for (int k = 0; k < REFINEMENTS; k++) {
      factor = Math.sqrt(factor);
      least =
          Stream.of(least, trial(least.q / factor), trial(least.q * factor))
              .min(Comparator.comparingDouble(Trial::risk))
              .orElseThrow();
    }
    return least;
  }

  private Trial trial(double q) {
    SmoothingSpline spline = new SmoothingSpline(widths, variances, q);
    double[] pulls = spline.pulls(y);
    double[] diagonal = spline.diagonal();
    double squares = 0;
    double spare = 0;
    for (int i = 0; i < y.length; i++) {
      squares += variances[i] * pulls[i] * pulls[i];
      spare += variances[i] * diagonal[i];
    }
    return new Trial(q, spare, squares, barred ? squares - 2 * spare : squares / (spare * spare));
  }

  /** Returns the chosen spline, or with a factor above 1 one that follows the rows more closely. */
  SmoothingSpline spline(double factor) {
    return new SmoothingSpline(widths, variances, factor * best.q);
  }

  /**
   * Returns in words how many parameters the chosen spline has in effect, and the standard
   * deviation of the rows about it: in error bars, or else in the unit of y, which has some name.
   */
  String describe(String inUnit) {
    return String.format(
        Locale.ROOT,
        "a spline with %.1f degrees of freedom, about which the rows scatter by %.2g%s",
        y.length - best.spare,
        best.spare > 0 ? Math.sqrt(best.squares / best.spare) * (barred ? 1 : unit) : 0,
        barred ? " sigma" : inUnit);
  }

  /**
   * Returns the noise of each row: its error bar, or else its distance from the spline of the other
   * rows. That holds where the noise varies along x, and however closely the spline follows it.
   */
  double[] noise() {
    if (barred) {
      return Arrays.stream(variances).map(v -> unit * Math.sqrt(v)).toArray();
    }
    SmoothingSpline spline = spline(1);
    double[] pulls = spline.pulls(y);
    double[] diagonal = spline.diagonal();
    return IntStream.range(0, y.length)
        .mapToDouble(i -> unit * Math.abs(pulls[i] / diagonal[i]))
        .toArray();
  }
}
