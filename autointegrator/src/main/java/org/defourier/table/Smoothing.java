package org.defourier.table;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.defourier.Interpolation;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table, moved onto a smoothing spline: of y in x, or of ln|y| in ln x. It knows what
 * that does to their noise. Immutable.
 */
public final class Smoothing {
  /** Fewer rows cannot tell noise from a curve. */
  public static final int LEAST_ROWS = 5;

  /** This factor in q halves the distance over which the spline averages. */
  private static final double HALF_THE_REACH = 16;

  private final double[] measured;
  private final boolean logarithmic;

  /** What the spline is fitted to: y, or its logarithm. */
  private final double[] fitted;

  private final Smoother smoother;
  private final SmoothingSpline spline;
  private final double[] values;

  /** The standard deviation of each of {@link #fitted}. */
  private final double[] noise;

  private Smoothing(
      double[] widths, double[] y, boolean logarithmic, double[] fitted, double @Nullable [] bars) {
    this.logarithmic = logarithmic;
    this.fitted = fitted;
    measured = y;
    smoother = new Smoother(widths, fitted, bars);
    spline = smoother.spline(1);
    values = on(spline);
    noise = smoother.noise();
  }

  /** Smooths values at the rows of a table, and keeps their arrays. */
  public static Smoothing of(Table table, double[] y, double @Nullable [] sigmas) {
    boolean logarithmic = table.recipe.interpolation() == Interpolation.LOG;
    double[] x = table.curve.x;
    double[] widths = new double[x.length - 1];
    Arrays.setAll(widths, j -> logarithmic ? LogSpline.logRatio(x[j + 1], x[j]) : x[j + 1] - x[j]);
    if (!logarithmic) {
      return new Smoothing(widths, y, false, y, sigmas);
    }
    Smoothing first = about(y, widths, y, sigmas);
    // Weights of y²/σ² favour the rows that noise has raised. Those of the first fit do not.
    return sigmas == null ? first : about(first.values, widths, y, sigmas);
  }

  /** Takes ln|y| to first order about a guess, as a step of Gauss and Newton does. */
  private static Smoothing about(
      double[] guess, double[] widths, double[] y, double @Nullable [] sigmas) {
    double[] logarithms = new double[y.length];
    Arrays.setAll(logarithms, i -> Math.log(Math.abs(guess[i])) + (y[i] / guess[i] - 1));
    double[] bars = new double[y.length];
    Arrays.setAll(bars, i -> sigmas == null ? 0 : sigmas[i] / Math.abs(guess[i]));
    return new Smoothing(widths, y, true, logarithms, sigmas == null ? null : bars);
  }

  private double[] on(SmoothingSpline curve) {
    double[] y = curve.residuals(fitted);
    Arrays.setAll(y, i -> fitted[i] - y[i]);
    if (logarithmic) {
      Arrays.setAll(y, i -> Math.copySign(Math.max(Math.exp(y[i]), Double.MIN_VALUE), measured[0]));
    }
    return y;
  }

  /** Returns the y as they were given. The array is shared. */
  public double[] measured() {
    return measured;
  }

  /** Returns the y on the spline. The array is shared. */
  public double[] values() {
    return values;
  }

  /** Returns the y on a spline that averages over half the distance. */
  double[] rougher() {
    return on(smoother.spline(HALF_THE_REACH));
  }

  /** Returns the smoothed y, plus a share of what smoothing would take from a draw of the noise. */
  double[] withRemovedNoise(double share, SplittableRandom random) {
    double[] draw = new double[noise.length];
    Arrays.setAll(draw, i -> random.nextBoolean() ? share * noise[i] : -share * noise[i]);
    double[] y = spline.residuals(draw);
    Arrays.setAll(y, i -> logarithmic ? values[i] * Math.exp(y[i]) : values[i] + y[i]);
    return y;
  }

  /** Returns how much the noise of each row adds to a sum of the smoothed y with these weights. */
  public double[] noiseIn(double[] weights) {
    double[] own = weights;
    if (logarithmic) {
      own = IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).toArray();
    }
    double[] ofRows = spline.transposed(own);
    Arrays.setAll(ofRows, i -> ofRows[i] * noise[i]);
    return ofRows;
  }

  /** Returns the standard deviation of each row. */
  public double[] deviations() {
    return IntStream.range(0, noise.length)
        .mapToDouble(i -> noise[i] * (logarithmic ? Math.abs(values[i]) : 1))
        .toArray();
  }

  /** Returns in words how far the rows were smoothed. */
  @Override
  public String toString() {
    return smoother.describe(logarithmic ? " in ln y" : "");
  }
}
