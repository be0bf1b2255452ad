package org.defourier.app.formula.plane;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
import org.defourier.app.formula.tree.Expression;

/**
 * Finds a half-plane Re s ≥ c in which a formula is analytic.
 *
 * <p>A trial of one c covers the half-plane with cells, which are boxes in ln s, and halves each
 * until {@link Holomorphy} holds on it. A cell that fails though it is tiny ends the trial, and
 * tells how far right the next must be.
 */
public final class HalfPlane {
  /** The cells reach out to this ln |s|, far beyond the doubles. */
  private static final double OUTERMOST = 1e6;

  /** Inside this ln |s| lies no double but 0, and one cell covers it. */
  private static final double INNERMOST = -750;

  /** A cell is tiny at this share of the resolution. */
  private static final double TINY = 1.0 / 64;

  /** No c is tried that is more than this many resolutions left of 0. */
  private static final double LEFTMOST = 0x1p20;

  private static final int MAX_TRIALS = 24;

  /** The cells of one trial. A trial left of 0 can only win digits, so it gets fewer. */
  private static final int CELLS = 8000;

  private static final int CELLS_ON_THE_LEFT = 1000;

  private final Expression formula;
  private final double resolution;

  /** A formula with real constants has conjugate values in the lower half of the plane. */
  private final Bounds angles;

  private HalfPlane(Expression formula, double resolution) {
    this.formula = formula;
    this.resolution = resolution;
    boolean real = formula.nodes().stream().allMatch(node -> node.im() == 0);
    angles = Bounds.around(real ? 0 : -Math.PI, Math.PI);
  }

  /** Returns the least c that could be shown for a folded formula, to within a resolution. */
  public static OptionalDouble abscissa(Expression formula, double resolution) {
    return new HalfPlane(formula, resolution).search();
  }

  private OptionalDouble search() {
    double leftmost = -LEFTMOST * resolution;
    double failed = Double.NEGATIVE_INFINITY;
    double shown = Double.POSITIVE_INFINITY;
    double step = resolution / 2;
    double c = step;
    for (int trial = 0; trial < MAX_TRIALS && c < Double.MAX_VALUE; trial++) {
      OptionalDouble obstacle = obstacle(c);
      if (obstacle.isEmpty()) {
        shown = c;
      } else {
        failed = obstacle.getAsDouble();
      }
      if (shown - Math.max(failed, leftmost) <= resolution) {
        break;
      } else if (failed == Double.NEGATIVE_INFINITY) {
        c = leftmost;
      } else {
        // The first guesses are that the obstacle is the last singularity. Later ones are bolder.
        c = Math.min(failed + Math.max(step, 1e-12 * Math.abs(failed)), failed / 2 + shown / 2);
        step *= trial < 3 ? 1 : 8;
      }
    }
    return Double.isFinite(shown) ? OptionalDouble.of(shown) : OptionalDouble.empty();
  }

  /** Returns the real part, at least c, of a place that may be singular, if there is one. */
  private OptionalDouble obstacle(double c) {
    Rectangle disc = new Rectangle(new Bounds(Double.NEGATIVE_INFINITY, INNERMOST), angles);
    if (c <= 0 && !Holomorphy.isShown(formula, Enclosure.of(disc.exp()))) {
      return OptionalDouble.of(0);
    }
    Deque<Rectangle> cells = new ArrayDeque<>();
    cells.push(new Rectangle(new Bounds(c > 0 ? Math.log(c) - 1 : INNERMOST, OUTERMOST), angles));
    Rectangle half = new Rectangle(new Bounds(c, Double.POSITIVE_INFINITY), Bounds.ALL);
    for (int left = c < 0 ? CELLS_ON_THE_LEFT : CELLS; !cells.isEmpty(); left--) {
      Rectangle cell = cells.pop();
      Rectangle values = cell.exp().meet(half);
      if (values.re().high() < c || Holomorphy.isShown(formula, variable(cell, values))) {
        continue;
      } else if (left <= 0 || isTiny(cell)) {
        return OptionalDouble.of(left <= 0 ? c : values.re().low());
      }
      halve(cell, cells);
    }
    return OptionalDouble.empty();
  }

  /** The line cuts a cell, and so may narrow its angles. */
  private static Enclosure variable(Rectangle cell, Rectangle values) {
    Rectangle log = values.avoidsCut() ? cell.meet(values.log()) : cell;
    return new Enclosure(values, Growth.of(Growth.LOG_OF_VARIABLE, log), Rectangle.ZERO, true);
  }

  private boolean isTiny(Rectangle cell) {
    return cell.width() * Math.exp(cell.re().high()) < TINY * resolution
        || cell.width() < 16 * Math.ulp(Math.PI + cell.re().abs().high());
  }

  /** Pushes the half that reaches further right last, so that it is tried first. */
  private static void halve(Rectangle cell, Deque<Rectangle> cells) {
    boolean byAngle = cell.im().width() > Math.min(1, cell.re().width());
    Bounds whole = byAngle ? cell.im() : cell.re();
    double middle = (whole.low() + whole.high()) / 2;
    Bounds lower = new Bounds(whole.low(), middle);
    Bounds upper = new Bounds(middle, whole.high());
    boolean lowerIsRight = byAngle ? middle > 0 : cell.im().cos().high() < 1e-9;
    for (Bounds part : lowerIsRight ? new Bounds[] {upper, lower} : new Bounds[] {lower, upper}) {
      cells.push(byAngle ? new Rectangle(cell.re(), part) : new Rectangle(part, cell.im()));
    }
  }
}
