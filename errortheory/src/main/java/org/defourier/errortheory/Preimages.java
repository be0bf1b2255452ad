package org.defourier.errortheory;

import static java.lang.Math.PI;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.jspecify.annotations.Nullable;

/**
 * The points of the upper half-plane that a map φ sends to a target w or to its conjugate. Only the
 * values of φ are used, so any map will do.
 */
final class Preimages {
  /** A solution of φ(ξ) = w or, if {@code conjugate}, of φ(ξ) = w̄. */
  record Preimage(Complex xi, boolean conjugate) {}

  /** The longest move in ξ: well under the distance from the real axis to a singularity of φ. */
  private static final double MAX_MOVE = 0.25;

  private static final int MAX_MOVES = 40;
  private static final int MAX_NEWTON_STEPS = 20;

  /** The step of the difference quotient. Its error slows Newton's method but does not bias it. */
  private static final double DIFFERENCE = 1e-7;

  private final DeMap map;
  private final Complex target;

  /** Prepares to solve for a target in the upper half-plane or on the negative axis. */
  Preimages(DeMap map, Complex target) {
    this.map = map;
    this.target = target;
  }

  /**
   * Follows φ(ξ) = |w|·exp(iψ) from the real axis, where ψ = 0. The arc meets w at ψ = θ, w̄ at 2π
   * − θ, w again at 2π + θ, and so on, ever further from the axis.
   *
   * @param depth how far above the first preimage to go on
   */
  List<Preimage> alongArc(double depth) {
    List<Preimage> found = new ArrayList<>();
    double radius = target.abs();
    double theta = Math.abs(target.arg());
    Complex xi = Complex.ofCartesian(realPreimage(radius), 0);
    double angle = 0;
    int crossing = 0;
    for (int move = 0; move < MAX_MOVES; move++) {
      boolean conjugate = crossing % 2 == 1;
      double goal = conjugate ? PI * (crossing + 1) - theta : PI * crossing + theta;
      Complex slope = logSlope(xi, map.value(xi));
      double turn = Math.min(PI / 2, MAX_MOVE * slope.abs());
      boolean arrives = goal - angle <= turn;
      double next = arrives ? goal : angle + turn;
      if (!(next >= 0 && radius > 0 && Double.isFinite(radius))) {
        break;
      }
      Complex guess = xi.add(Complex.ofCartesian(0, next - angle).divide(slope));
      xi = newton(guess, Complex.ofPolar(radius, next));
      angle = next;
      if (xi == null || xi.imag() <= 0) {
        break;
      }
      if (arrives) {
        found.add(new Preimage(xi, conjugate));
        // A target on the negative axis is its own conjugate, and is met once a turn.
        crossing += theta == PI ? 2 : 1;
      }
      if (!found.isEmpty() && xi.imag() >= found.get(0).xi.imag() + depth) {
        break;
      }
    }
    return found;
  }

  /**
   * Returns the solutions of φ(ξ) = w that are reached from a coarse grid, some of them many times.
   * These include the ones beside the poles of φ, which are the nearest when |w| is large.
   */
  List<Preimage> fromGrid() {
    List<Preimage> found = new ArrayList<>();
    for (int column = -3; column <= 3; column++) {
      for (int row = 1; row <= 3; row++) {
        Complex xi = newton(Complex.ofCartesian(column, 0.7 * row), target);
        if (xi != null && xi.imag() > 0) {
          found.add(new Preimage(xi, false));
        }
      }
    }
    return found;
  }

  /** Returns the solution of φ(ξ) = w that lies beside a start, or null if none is found. */
  @Nullable Complex beside(Complex start) {
    return newton(start, target);
  }

  /** Bisects for φ(ξ) = radius, roughly: Newton's method takes over. */
  private double realPreimage(double radius) {
    double low = -1;
    while (low > -1e3 && map.value(low) > radius) {
      low *= 2;
    }
    double high = radius + 1;
    for (int i = 0; i < 60 && high - low > 1e-3; i++) {
      double middle = (low + high) / 2;
      if (map.value(middle) < radius) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Newton's method on log φ, which is nearly linear where φ itself falls double exponentially. */
  private @Nullable Complex newton(Complex start, Complex goal) {
    Complex xi = start;
    for (int i = 0; i < MAX_NEWTON_STEPS && xi.isFinite(); i++) {
      Complex value = map.value(xi);
      Complex ratio = value.divide(goal);
      // Complex.log() would spend most of the time here on last digits that do not matter.
      Complex miss = Complex.ofCartesian(Math.log(ratio.norm()) / 2, ratio.arg());
      Complex change = miss.divide(logSlope(xi, value));
      double size = change.abs();
      xi = xi.subtract(size > 2 * MAX_MOVE ? change.multiply(2 * MAX_MOVE / size) : change);
      if (size < DIFFERENCE) {
        return xi;
      }
    }
    return null;
  }

  /** φ′/φ at a point where φ has the given value. */
  private Complex logSlope(Complex xi, Complex value) {
    return map.value(xi.add(DIFFERENCE)).divide(value).subtract(1).divide(DIFFERENCE);
  }
}
