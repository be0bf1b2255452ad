package org.defourier.precise.solver;

import java.util.List;
import org.defourier.precise.expression.Evaluator;
import org.defourier.precise.expression.Expr;
import org.defourier.precise.expression.Separation;
import org.defourier.precise.expression.Superposition.Harmonic;
import org.defourier.precise.function.CylinderFunctions;
import org.defourier.precise.function.IntegralFunctions;
import org.defourier.precise.function.Operation;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Ball;
import org.defourier.precise.rule.Meter;

/**
 * Finds how far from a cut the Fourier rule may start.
 *
 * <p>That rule is blind beyond its first few radians for each bit: it takes the envelope there to
 * be analytic in a wide strip. A narrow feature is stated, and so is a cut. But a broad one that
 * doubles would never notice matters to more digits, and two rules would miss it alike. It shows as
 * a <em>landmark</em>: some part of the formula turns round, or steeply overtakes another.
 */
final class Clearance {
  /** Landmarks are looked for up to this many radians for each bit. One beyond is too broad. */
  private static final double REACH = 32;

  /** The rule sees for itself what lies within this many radians for each bit. */
  private static final double SEEN = 0.25;

  /** Envelopes may be singular at the cut where their sum is not, so they keep this far off. */
  private static final double FIRST_RADIANS = 4;

  /** The wait for a slow Bessel function's large argument, in fast radians for each bit. */
  private static final double LONGEST_WAIT = 16;

  /** A mass that falls by this many bits over twenty octaves vanishes at the cut. */
  private static final double VANISHING = 8;

  private static final double STEP = Math.sqrt(2);

  /** A ratio that changes by this many bits in a step has its poles close to the axis. */
  private static final double STEEP = 2.2;

  private Clearance() {}

  /** Returns the distance, which may be 0, for a function that is smooth up to a limit. */
  static double of(Separation separation, double limit, int bits, Meter meter) {
    List<Harmonic> terms = separation.harmonics().terms();
    double fastest = separation.harmonics().fastest();
    double slowest = fastest;
    for (Harmonic term : terms) {
      slowest = term.isSteady() ? slowest : Math.min(slowest, term.frequency().roughly());
    }
    boolean whole = terms.size() == 1 && separation.cylinders().isEmpty();
    boolean regular = whole || (separation.cylinders().isEmpty() && areIntegrable(terms, fastest));
    double clearance = regular ? 0 : FIRST_RADIANS / fastest;
    for (Expr cylinder : separation.cylinders()) {
      double wait = Math.min(limit, LONGEST_WAIT * bits / fastest);
      clearance = Math.max(clearance, onset(cylinder, FIRST_RADIANS / fastest, wait, bits));
    }
    double first = whole ? SEEN * bits / fastest : FIRST_RADIANS / fastest / STEP / STEP;
    double last = Math.min(limit, REACH * bits / slowest);
    return Math.max(clearance, lastLandmark(separation.calmParts(), first, last, meter));
  }

  /** Returns whether each wave has an integral from the cut itself, as those of sin x / x have. */
  private static boolean areIntegrable(List<Harmonic> terms, double fastest) {
    for (Harmonic term : terms) {
      Expr sine = term.sine().times(Expr.VARIABLE);
      for (Expr envelope : List.of(term.cosine(), sine)) {
        Evaluator mass = new Evaluator(envelope.times(Expr.VARIABLE));
        Ball near = mass.at(point(0x1p-20 / fastest));
        Ball nearer = mass.at(point(0x1p-40 / fastest));
        if (!nearer.isZero() && !(nearer.bound() < near.size() - VANISHING)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns where the argument of a special function is large enough for its cheap envelope. */
  private static double onset(Expr cylinder, double first, double last, int bits) {
    Evaluator argument = new Evaluator(cylinder.last());
    Arithmetic arithmetic = Arithmetic.withBits(bits);
    double large =
        cylinder.first() == cylinder.last()
            ? IntegralFunctions.onset(arithmetic)
            : CylinderFunctions.onset(cylinder.first().roughly(), arithmetic);
    double t = first;
    while (t < last && argument.at(point(t)).abs().re().doubleValue() < large) {
      t *= Math.sqrt(STEP);
    }
    return t;
  }

  private static double lastLandmark(List<Expr> parts, double first, double last, Meter meter) {
    if (parts.isEmpty()) {
      return 0;
    }
    Evaluator evaluator = new Evaluator(parts);
    Course[] courses = parts.stream().map(Course::new).toArray(Course[]::new);
    double landmark = 0;
    for (double t = first; t < last; t *= STEP) {
      meter.spend(1, evaluator.cost(), Arithmetic.DOUBLE_DOUBLE);
      evaluator.at(point(t));
      for (Course course : courses) {
        landmark = course.hasPassedLandmark(evaluator) ? t : landmark;
      }
    }
    return landmark;
  }

  private static Ball point(double t) {
    return Ball.exact(Arithmetic.DOUBLE_DOUBLE.of(t));
  }

  /** Follows the size of one part, and the balance inside it, from point to point. */
  private static final class Course {
    private final Expr part;
    private double size = Double.NaN;
    private double direction;
    private double balance = Double.NaN;

    Course(Expr part) {
      this.part = part;
    }

    boolean hasPassedLandmark(Evaluator evaluator) {
      Ball value = evaluator.valueOf(part);
      double newSize = value.radius() < value.size() - 20 ? value.size() : size;
      double change = Math.abs(newSize - size) > 1e-4 ? Math.signum(newSize - size) : direction;
      boolean turned = change * direction < 0;
      size = newSize;
      direction = change;

      double newBalance = balance(evaluator);
      boolean overtaken = newBalance * balance <= 0 && Math.abs(newBalance - balance) > STEEP;
      balance = newBalance;
      return turned || overtaken;
    }

    /** Returns log₂ of one term of a sum over the other, or of the argument of a function. */
    private double balance(Evaluator evaluator) {
      Operation operation = part.operation();
      if (operation == null || operation == Operation.MULTIPLY || operation == Operation.DIVIDE) {
        return Double.NaN;
      }
      double last = evaluator.valueOf(part.last()).size();
      return operation == Operation.ADD ? last - evaluator.valueOf(part.first()).size() : last;
    }
  }
}
