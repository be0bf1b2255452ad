package org.defourier.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.defourier.table.Continuation.Guess;
import org.defourier.table.Continuation.Missing;

/** An interpolant between its rows, and a continuation beyond each end. Immutable. */
public final class Table implements DoubleUnaryOperator {
  /** How rows become a table. */
  public record Recipe(
      Interpolant.Method interpolation, Continuation.Method left, Continuation.Method right) {}

  final Recipe recipe;
  final Interpolant curve;
  private final Continuation left;
  private final Continuation right;

  private Table(Recipe recipe, Interpolant curve, Continuation left, Continuation right) {
    this.recipe = recipe;
    this.curve = curve;
    this.left = left;
    this.right = right;
  }

  /** Keeps the arrays, in which x must ascend. */
  public static Table of(double[] x, double[] y, Recipe recipe) {
    return of(recipe.interpolation.through(x, y), recipe);
  }

  private static Table of(Interpolant curve, Recipe recipe) {
    Continuation left = recipe.left.beyond(new End(curve, -1));
    return new Table(recipe, curve, left, recipe.right.beyond(new End(curve, 1)));
  }

  /** Returns this table continued in other ways. */
  public Table continued(Continuation.Method toLeft, Continuation.Method toRight) {
    return of(curve, new Recipe(recipe.interpolation, toLeft, toRight));
  }

  /** Returns this table with other values in its rows, and all that follows from them. */
  Table withValues(double[] y) {
    return of(curve.x, y, recipe);
  }

  /** Returns this table with another curve between its ends, and no change beyond them. */
  Table withCurve(Interpolant other) {
    return new Table(recipe, other, left, right);
  }

  /** Returns this table with a rival in place of its continuation on one side. */
  Table withRival(int side, DoubleUnaryOperator rival) {
    Guess other = new Guess("a rival", 0, rival, List.of());
    return new Table(recipe, curve, side < 0 ? other : left, side < 0 ? right : other);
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
    if (x >= first() && x <= last()) {
      return curve.at(x);
    }
    return Double.isNaN(x) ? x : beyond(x < first() ? -1 : 1).at(x);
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
