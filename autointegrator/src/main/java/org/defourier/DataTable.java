package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.table.Smoothing;
import org.defourier.table.Table;
import org.defourier.table.Table.Beyond;
import org.defourier.table.TableIntegrands;
import org.jspecify.annotations.Nullable;

/**
 * A function given by rows of x and y, on any grid. Immutable and thread-safe.
 *
 * <pre>{@code
 * DataTable table = DataTable.of(t, g, Interpolation.LOG).extended(Extension.POWER);
 * Sweep sweep = integrator.integrate(Kernel.SIN, table.integral().between(0, infinity), omegas);
 * }</pre>
 *
 * <p>A result's value, error and status are about the interpolant, which is transformed exactly.
 * {@link DataUncertainty} says how well that stands for the function behind the data.
 *
 * <p>Whatever is wrong is refused with an {@link IllegalArgumentException}.
 */
public final class DataTable implements DoubleUnaryOperator {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 10_000_000;

  private final Table table;
  private final boolean descending;
  private final double @Nullable [] sigmas;
  private final @Nullable Smoothing smoothing;

  private DataTable(
      Table table, boolean descending, double @Nullable [] sigmas, @Nullable Smoothing smoothing) {
    this.table = table;
    this.descending = descending;
    this.sigmas = sigmas;
    this.smoothing = smoothing;
  }

  /** Returns the cubic spline through these rows. */
  public static DataTable of(double[] x, double[] y) {
    return of(x, y, Interpolation.CUBIC);
  }

  /** Copies the rows, which must be finite. x must ascend or descend, with no value twice. */
  public static DataTable of(double[] x, double[] y, Interpolation interpolation) {
    checkArgument(x.length == y.length, "x has %s values, and y has %s", x.length, y.length);
    checkArgument(x.length <= MAX_ROWS, "a table is limited to 10 million rows");
    checkArgument(
        x.length >= interpolation.leastRows(),
        "%s interpolation needs at least %s rows, and there are %s",
        interpolation,
        interpolation.leastRows(),
        x.length);
    boolean descending = x[0] > x[1];
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        throw refusal("x and y must be finite", x, y, i);
      } else if (i > 0 && (descending ? x[i] >= x[i - 1] : x[i] <= x[i - 1])) {
        throw refusal("x must " + (descending ? "descend" : "ascend") + " throughout", x, y, i);
      } else if (interpolation == Interpolation.LOG
          && !(x[i] > 0 && Math.signum(y[0]) * y[i] > 0)) {
        throw refusal("log interpolation needs a positive x, and a y of one sign", x, y, i);
      }
    }
    Table table = Table.of(ascending(x, descending), ascending(y, descending), interpolation);
    return new DataTable(table, descending, null, null);
  }

  private static IllegalArgumentException refusal(String rule, double[] x, double[] y, int i) {
    return new IllegalArgumentException(
        "%s, but at index %d, x = %s and y = %s".formatted(rule, i, x[i], y[i]));
  }

  /** Adding 0 turns −0 into 0, which searches would tell apart. */
  private static double[] ascending(double[] values, boolean descending) {
    double[] copy = new double[values.length];
    Arrays.setAll(copy, i -> values[descending ? values.length - 1 - i : i] + 0.0);
    return copy;
  }

  /** Returns this table extended in one way beyond both ends. */
  public DataTable extended(Extension both) {
    return extended(both, both);
  }

  /** Returns this table extended below its least x and above its greatest. */
  public DataTable extended(Extension left, Extension right) {
    return continued(
        new Beyond(left, table.recipe.left().rows()),
        new Beyond(right, table.recipe.right().rows()));
  }

  /** Returns this table with its upper extension fitted to the rows from x on: at least 3. */
  public DataTable fittedFrom(double x) {
    int rows = fitted(row -> x(row) >= x, "from", x);
    return continued(table.recipe.left(), new Beyond(table.recipe.right().kind(), rows));
  }

  /** Returns this table with its lower extension fitted to the rows up to x: at least 3. */
  public DataTable fittedUpTo(double x) {
    int rows = fitted(row -> x(row) <= x, "up to", x);
    return continued(new Beyond(table.recipe.left().kind(), rows), table.recipe.right());
  }

  private int fitted(IntPredicate chosen, String where, double x) {
    int rows = (int) IntStream.range(0, size()).filter(chosen).count();
    checkArgument(
        rows >= Table.LEAST_FITTED,
        "an extension is fitted to at least %s rows, and %s x = %s there %s",
        Table.LEAST_FITTED,
        where,
        x,
        rows == 1 ? "is 1" : "are " + rows);
    return rows;
  }

  private DataTable continued(Beyond left, Beyond right) {
    return new DataTable(table.continued(left, right), descending, sigmas, smoothing);
  }

  /**
   * Returns this table with its curve through a cubic smoothing spline of the rows, and not through
   * the rows themselves. Under {@link Interpolation#LOG} that is a spline of ln|y| in ln x.
   *
   * <p>Its stiffness suits the {@linkplain #withSigma error bars}, given before or after this call.
   * Without them it is found by cross-validation, and {@link DataUncertainty#sigma} takes the noise
   * from the scatter of the rows. It needs at least 5 rows.
   */
  public DataTable smoothed() {
    checkArgument(
        size() >= Smoothing.LEAST_ROWS,
        "smoothing needs at least %s rows, and there are %s",
        Smoothing.LEAST_ROWS,
        size());
    double[] y = IntStream.range(0, size()).mapToDouble(this::y).toArray();
    Smoothing fit = Smoothing.of(table, y, sigmas);
    return new DataTable(table.withValues(fit.values()), descending, sigmas, fit);
  }

  /**
   * Returns in words how this table is smoothed, with the spline's degrees of freedom and the
   * scatter of the rows about it, or an empty string if it is not.
   */
  public String smoothedTo() {
    return smoothing == null ? "" : smoothing.toString();
  }

  /**
   * Returns this table with the standard deviation of each y, in the order in which y was given.
   */
  public DataTable withSigma(double[] sigma) {
    checkArgument(
        sigma.length == size(), "y has %s values, and sigma has %s", size(), sigma.length);
    for (int i = 0; i < sigma.length; i++) {
      if (!(sigma[i] >= 0 && Double.isFinite(sigma[i]))) {
        throw new IllegalArgumentException(
            "sigma must be finite and not negative, but at index " + i + " it is " + sigma[i]);
      }
    }
    DataTable barred = new DataTable(table, descending, ascending(sigma, descending), smoothing);
    return smoothing == null ? barred : barred.smoothed();
  }

  /**
   * Returns the integral of this table over its rows. Other limits may be set, but the integrator
   * refuses one beyond the rows unless the table is {@linkplain #extended extended} there.
   */
  public Integral integral() {
    return TableIntegrands.of(table);
  }

  /** Returns the integral of a complex f over the range that the rows of both its parts cover. */
  public static Integral complexIntegral(DataTable real, DataTable imaginary) {
    return TableIntegrands.of(real.table, imaginary.table);
  }

  /** Returns the joints of the interpolant, for the integral of an f that calls this table. */
  public Feature.Knots knots() {
    return TableIntegrands.knots(table);
  }

  /** Returns the interpolant or its extension at x, or NaN where there is neither. */
  @Override
  public double applyAsDouble(double x) {
    return table.applyAsDouble(x);
  }

  /**
   * Returns in words how this table is extended to a point, such as {@code |x|^-1.5, fitted to the
   * last 3 rows}, or an empty string if the point is among the rows.
   *
   * @throws IllegalArgumentException with the reason, if the table does not reach there
   */
  public String extensionTo(double x) {
    return table.continuationTo(x);
  }

  /** Returns the number of rows. */
  public int size() {
    return table.size();
  }

  /** Returns the x of a row, counted from the least x. */
  public double x(int row) {
    return table.x(row);
  }

  /** Returns the y of a row, counted from the least x. Smoothing does not change it. */
  public double y(int row) {
    return smoothing == null ? table.y(row) : smoothing.measured()[row];
  }

  Table table() {
    return table;
  }

  double @Nullable [] sigmas() {
    return smoothing == null ? sigmas : smoothing.deviations();
  }

  @Nullable Smoothing smoothing() {
    return smoothing;
  }

  DataTable with(Table other) {
    return new DataTable(other, descending, other.size() == size() ? sigmas : null, null);
  }
}
