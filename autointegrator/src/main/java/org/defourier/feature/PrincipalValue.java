package org.defourier.feature;

import static org.defourier.feature.FeatureTuning.*;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.defourier.maths.Chebyshev;
import org.defourier.panel.Band;
import org.defourier.panel.ChebyshevSeries;
import org.defourier.panel.Errors;
import org.defourier.panel.Panel;
import org.defourier.panel.PowerMoments;
import org.defourier.range.Range;
import org.defourier.sample.Curve;
import org.defourier.transform.Portion;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;

/**
 * Cauchy's principal value within a radius of a simple pole at a. On each side, (x − a) f is a
 * polynomial, and its quotient by x − a has a finite part. If the two polynomials meet at the pole,
 * the infinite parts cancel. So f may have a kink there, as an interpolant has at a knot.
 *
 * @param pole where a is
 * @param radius the radius, a power of two
 * @param parts the two finite parts
 * @param size the size of (x − a) f
 * @param error the error of the integral, under a kernel of size 1
 */
public record PrincipalValue(
    double pole, double radius, List<Portion> parts, double size, double error) {
  private static final int DEGREE = 16;

  /**
   * Returns the principal value within at most a radius and within the limits of a range, or
   * nothing if the pole is not simple. Throws if there may be one, and that radius is too small to
   * tell.
   */
  static Optional<PrincipalValue> at(
      Curve curve, double pole, double widest, Range range, Band band) {
    double narrowest = Math.max(NARROWEST_POLE_ULPS * Math.ulp(pole), 0x1p-200 * widest);
    if (widest < narrowest && !isIntegrable(curve, pole, narrowest, range)) {
      String reason = "the kernel or another feature leaves too few doubles around the pole";
      throw new Failure(Obstacle.outOfReach(curve.place(pole), reason));
    }
    double shrink = 2;
    Sides best = null;
    for (double radius = widest; radius >= narrowest; radius /= shrink) {
      double up = Math.min(radius, range.high() - pole);
      double down = Math.max(-radius, range.low() - pole);
      Sides sides = Sides.of(curve, pole, up, down);
      double noise =
          POLE_ACCURACY + NEAREST_NODE_ULPS * Math.ulp(pole) / radius + sides.statedShare();
      if (sides.tail() <= noise * sides.size()) {
        return sides.join(pole, noise, band);
      }
      best = best == null || sides.share() < best.share() ? sides : best;
      if (best.share() < LOUDEST_AT_POLE && !(sides.share() < NOISE_RISE * best.share())) {
        return best.join(pole, best.share(), band);
      }
      shrink = sides.share() < 1e4 * noise ? 2 : Math.min(2 * shrink, 256);
    }
    return Optional.empty();
  }

  /** Returns whether (x − a) f shrinks toward the point from a distance, on the side with room. */
  private static boolean isIntegrable(Curve curve, double pole, double distance, Range range) {
    double length = range.high() - pole > pole - range.low() ? distance : -distance;
    double[][] y = Arrays.copyOf(side(curve, pole, length), curve.parts());
    ChebyshevSeries product = new ChebyshevSeries(y, false);
    return product.size(1) <= product.size(DEGREE) / 2;
  }

  /** Returns its errors at ω. No more samples would reduce them. */
  public Errors errors(Band band, double omega) {
    double kernel = band.bound(omega, Math.abs(pole) - radius, Math.abs(pole) + radius);
    return new Errors(kernel * size, 0, 0, kernel * error, 0, null);
  }

  /**
   * The polynomials (x − a) f out to a signed length above and below a pole.
   *
   * @param stated the largest error in them that a nested f has stated
   */
  private record Sides(
      double up, double down, ChebyshevSeries above, ChebyshevSeries below, double stated) {
    static Sides of(Curve curve, double pole, double up, double down) {
      double[][] above = side(curve, pole, up);
      double[][] below = side(curve, pole, down);
      double stated = 0;
      for (int j = 1; curve.isNested() && j <= DEGREE; j++) {
        stated = Math.max(stated, Math.max(above[Curve.ERRORS][j], -below[Curve.ERRORS][j]));
      }
      return new Sides(
          up,
          down,
          new ChebyshevSeries(Arrays.copyOf(above, curve.parts()), true),
          new ChebyshevSeries(Arrays.copyOf(below, curve.parts()), true),
          stated);
    }

    /** Returns the share of noise that the stated errors explain in the two polynomials. */
    double statedShare() {
      return stated == 0 ? 0 : 4 * stated / size();
    }

    double size() {
      return Math.max(above.size, below.size);
    }

    double tail() {
      return above.tail + below.tail;
    }

    /** Returns their error beside their size. */
    double share() {
      return tail() / size();
    }

    /** Returns their principal value, if they meet to within what a share of noise explains. */
    Optional<PrincipalValue> join(double pole, double noise, Band band) {
      double step = 0;
      for (int part = 0; part < above.values.length; part++) {
        step += Math.abs(above.values[part][0] - below.values[part][0]);
      }
      if (!(step <= 4 * DEGREE * noise * size() && Double.isFinite(size()))) {
        return Optional.empty();
      }
      double radius = Math.max(up, -down);
      List<Portion> parts =
          List.of(
              finitePart(above, pole, up, radius, band),
              finitePart(below, pole, down, radius, band));
      double margin = POLE_MARGIN + Math.abs(Math.log(-up / down));
      double error = margin * (tail() + stated + Panel.EPSILON * size()) + STEP_MARGIN * step;
      return Optional.of(new PrincipalValue(pole, radius, parts, size(), error));
    }
  }

  /** Returns (x − a) f at the nodes from the pole out to a signed length, and its stated errors. */
  private static double[][] side(Curve curve, double pole, double length) {
    double[] x = new double[DEGREE + 1];
    for (int j = 1; j <= DEGREE; j++) {
      x[j] = pole + length * (1 + Chebyshev.ofDegree(DEGREE).node(j)) / 2;
    }
    double[][] y = new double[curve.isNested() ? Curve.ERRORS + 1 : curve.parts()][DEGREE + 1];
    curve.sample(x, y, 1, DEGREE + 1);
    for (double[] part : y) {
      for (int j = 1; j <= DEGREE; j++) {
        part[j] *= x[j] - pole;
      }
    }
    return y;
  }

  /** With x − a = length × u, f = p/(length × u). A side cut short lacks p(a) ln(radius/length). */
  private static Portion finitePart(
      ChebyshevSeries series, double pole, double length, double radius, Band band) {
    int count = band.terms(pole, length);
    double[][] moments = PowerMoments.of(series, 0, count, 1);
    for (int part = 0; part < moments.length; part++) {
      moments[part][0] -= series.values[part][0] * Math.log(radius / Math.abs(length));
      for (int m = 0; m < count; m++) {
        moments[part][m] /= length;
      }
    }
    return new Portion.Tip(pole, length, 0, moments);
  }
}
