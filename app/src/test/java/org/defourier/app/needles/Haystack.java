package org.defourier.app.needles;

import static org.defourier.app.needles.Needles.pick;
import static org.defourier.app.needles.Needles.real;

import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.app.formula.Formula;

/** A random formula, in random units and on a random range, with one to three needles in it. */
final class Haystack implements Draw {
  private enum Range {
    HALF_LINE,
    WHOLE_LINE,
    FINITE,
    TAIL
  }

  /** The needles lie from 1 to this many units from 0. */
  private static final double FARTHEST = 1000;

  private final SplittableRandom dice;
  private final Range range;
  private final double unit;
  private final double from;
  private final double to;
  private final Kernel kernel;
  private final Tolerance tolerance;
  private final Piece f;

  Haystack(long seed) {
    dice = new SplittableRandom(seed);
    range = dice.nextBoolean() ? Range.HALF_LINE : pick(dice, List.of(Range.values()));
    unit = decades(-3, 3);
    from =
        switch (range) {
          case HALF_LINE -> 0;
          case WHOLE_LINE -> Double.NEGATIVE_INFINITY;
          case FINITE, TAIL -> unit * dice.nextDouble(0.3);
        };
    to = range == Range.FINITE ? 2 * FARTHEST * unit : Double.POSITIVE_INFINITY;
    kernel = pick(dice, List.of(Kernel.values()));
    double relative = decades(-9, -4);
    tolerance = new Tolerance(relative * unit, relative);
    Piece sum = background();
    for (int n = dice.nextInt(3); n >= 0; n--) {
      sum = sum.plus(needle().times(unit * decades(-7, 0) * (dice.nextBoolean() ? 1 : -1)));
    }
    f = sum;
  }

  private Piece background() {
    double a = decades(-2, 0.5) / unit;
    int kind = dice.nextInt(4);
    if (range == Range.WHOLE_LINE) {
      Piece even =
          kind % 2 == 0
              ? new Piece(
                  "1/(1+(%s*x)^2)".formatted(a), s -> real(Math.PI / a * Math.exp(-s.abs() / a)))
              : new Piece(
                  "exp(-%s*abs(x))".formatted(a),
                  s -> real(2 * a).divide(s.multiply(s).subtractFrom(a * a)));
      return kind < 2 ? even : even.ringing(3 * a);
    } else if (range == Range.HALF_LINE && kind == 0) {
      return new Piece(
          "sqrt(%s/x)".formatted(unit), s -> real(Math.PI * unit).divide(s.negate()).sqrt());
    } else if (range == Range.HALF_LINE && kind == 1) {
      return new Piece(
          "sin(%1$s*x)/(%1$s*x)".formatted(a),
          s -> {
            Complex upper = s.addImaginary(-a).negate().log();
            return upper.subtract(s.addImaginary(a).negate().log()).divideImaginary(2 * a);
          });
    }
    Piece decay = new Piece("1", s -> exp(s, to).subtract(exp(s, from)).divide(s)).damped(a);
    return kind == 2 ? decay.ringing(3 * a) : decay;
  }

  private static Complex exp(Complex s, double x) {
    return Double.isFinite(x) ? s.multiply(x).exp() : Complex.ZERO;
  }

  private Piece needle() {
    double distance = unit * decades(0, Math.log10(FARTHEST));
    double centre = range == Range.WHOLE_LINE && dice.nextBoolean() ? -distance : distance;
    double width = distance * decades(-5, -2);
    int kind = dice.nextInt(12);
    if (range == Range.WHOLE_LINE && kind < 4) {
      return Needles.lorentzian(dice, centre, width);
    }
    Piece needle =
        kind == 4 && centre > 0
            ? Needles.expanded(centre, distance * decades(-2.5, -1.5))
            : kind == 5 && range != Range.WHOLE_LINE
                ? Needles.gamma(centre, Math.rint(decades(2.7, 4)))
                : Needles.compact(dice, centre, width);
    return switch (dice.nextInt(6)) {
      case 0 -> range == Range.WHOLE_LINE ? needle : needle.damped(dice.nextDouble(3) / centre);
      case 1 -> needle.ringing(decades(-2, 0.3) / Math.max(width, distance / FARTHEST));
      case 2 -> needle.turning(decades(-2, 0.3) / Math.max(width, distance / FARTHEST));
      default -> needle;
    };
  }

  @Override
  public double omega() {
    return decades(-3, 1) / unit;
  }

  @Override
  public Kernel kernel() {
    return kernel;
  }

  @Override
  public Tolerance tolerance() {
    return tolerance;
  }

  @Override
  public Integral integral() {
    return Formula.parse(f.text()).integral().between(from, to);
  }

  @Override
  public Exact exact(double omega) {
    return Exact.under(kernel, at(omega), at(-omega));
  }

  /** The closed forms take the phases ωx in doubles. */
  private Exact at(double omega) {
    return new Exact(f.at(Complex.ofCartesian(0, omega)), 1e-11 * unit);
  }

  private double decades(double least, double most) {
    return Math.pow(10, dice.nextDouble(least, most));
  }

  @Override
  public String toString() {
    return "%s '%s' --from %s --to %s --abs-tol %s --rel-tol %s"
        .formatted(kernel, f.text(), from, to, tolerance.absolute(), tolerance.relative());
  }
}
