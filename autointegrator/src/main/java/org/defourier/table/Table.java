package org.defourier.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.Extension;
import org.defourier.Interpolation;
import org.defourier.table.Continuation.Guess;
import org.defourier.table.Continuation.Missing;
import org.jspecify.annotations.Nullable;

/**
 * An interpolant between its rows and a continuation beyond each end, perhaps under a taper.
 * Immutable.
 */
public final class Table implements DoubleUnaryOperator {
  /** Fewer rows could not show how unsure the fit of a continuation is. */
  public static final int LEAST_FITTED = 3;

  /** How a table goes on beyond one end, fitted to so many rows, or to the usual number for 0. */
  public record Beyond(Extension kind, int rows) {}

  /** How rows become a table. */
  public record Recipe(Interpolation interpolation, Beyond left, Beyond right) {}

  /** How this one was made. */
  public final Recipe recipe;

  final Interpolant curve;
  final @Nullable Taper taper;
  private final Continuation left;
  private final Continuation right;

  private Table(
      Recipe recipe,
      Interpolant curve,
      Continuation left,
      Continuation right,
      @Nullable Taper taper) {
    this.recipe = recipe;
    this.curve = curve;
    this.left = left;
    this.right = right;
    this.taper = taper;
  }

  /** Keeps the arrays, in which x must ascend. */
  public static Table of(double[] x, double[] y, Interpolation interpolation) {
    Beyond nothing = new Beyond(Extension.NONE, 0);
    return of(Interpolant.of(interpolation, x, y), new Recipe(interpolation, nothing, nothing));
  }

  private static Table of(Interpolant curve, Recipe recipe) {
    Continuation left = Continuation.of(recipe.left.kind, new End(curve, -1, recipe.left.rows));
    Continuation right = Continuation.of(recipe.right.kind, new End(curve, 1, recipe.right.rows));
    return new Table(recipe, curve, left, right, null);
  }

  /** Returns this table continued in other ways. */
  public Table continued(Beyond toLeft, Beyond toRight) {
    return of(curve, new Recipe(recipe.interpolation, toLeft, toRight));
  }

  /** Returns this table with other values in its rows, and all that follows from them. */
  public Table withValues(double[] y) {
    return of(Interpolant.of(recipe.interpolation, curve.x, y), recipe);
  }

  /** Returns this table with another curve between its ends, and no change beyond them. */
  Table withCurve(Interpolant other) {
    return new Table(recipe, other, left, right, taper);
  }

  /** Returns this table with a rival in place of its continuation on one side. */
  Table withRival(int side, DoubleUnaryOperator rival) {
    Guess other = new Guess("a rival", 0, rival, List.of());
    return new Table(recipe, curve, side < 0 ? other : left, side < 0 ? right : other, taper);
  }

  /** Returns this table, which has no taper, under one. */
  Table under(Taper weight) {
    return new Table(recipe, curve, left, right, weight);
  }

  /** Returns the continuation to the left (side −1) or to the right (side 1). */
  Continuation beyond(int side) {
    return side < 0 ? left : right;
  }

  /** Returns the number of rows. */
  public int size() {
    return curve.x.length;
  }

  /** Returns the x of a row. */
  public double x(int row) {
    return curve.x[row];
  }

  /** Returns the y of a row. */
  public double y(int row) {
    return curve.y[row];
  }

  double first() {
    return x(0);
  }

  double last() {
    return x(size() - 1);
  }

  @Override
  public double applyAsDouble(double x) {
    boolean among = x >= first() && x <= last();
    double y = among ? curve.at(x) : Double.isNaN(x) ? x : beyond(x < first() ? -1 : 1).at(x);
    return taper == null ? y : y * taper.at(x, 0);
  }

  /**
   * Returns in words how the table goes on to a point, or an empty string if that is among its
   * rows.
   *
   * @throws IllegalArgumentException if it does not reach there
   */
  public String continuationTo(double x) {
    if (x >= first() && x <= last()) {
      return "";
    }
    Continuation beyond = beyond(x < first() ? -1 : 1);
    if (beyond instanceof Guess guess
        && !Double.isNaN(guess.at(Math.max(-Double.MAX_VALUE, Math.min(x, Double.MAX_VALUE))))) {
      return guess.description();
    }
    throw new IllegalArgumentException(
        "the data %s at %s, and %s"
            .formatted(
                x < first() ? "start" : "end",
                Double.toString(x < first() ? first() : last())
                    .replaceFirst("\\.0$", "")
                    .replace('E', 'e'),
                beyond instanceof Missing missing
                    ? missing.reason()
                    : "a power law cannot cross 0"));
  }
}
