package org.defourier.filon;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.sample.Phase;

/**
 * A power times a power series, u^s Σ a_m u^m, next to a singular point. It is so short that the
 * kernel is a power series too, and the product is integrated term by term.
 */
public final class Tip implements Part {
  /** The largest ω × length that the series of the kernel is long enough for. */
  public static final double LONGEST_PHASE = 0.5;

  private static final int TERMS = 16;

  private final double anchor;
  private final double length;

  /** ∫ f u^k dx / k!, indexed by part and then by k. */
  private final double[][] moments;

  /**
   * Describes f(anchor + length × u) for 0 < u < 1; the length may be negative. If s ≤ −1, only the
   * sine transform from an anchor at 0 has a meaning.
   *
   * @param series the a_m, indexed by part and then by m
   */
  public Tip(double anchor, double length, double s, double[][] series) {
    this.anchor = anchor;
    this.length = length;
    moments = new double[series.length][TERMS];
    for (int part = 0; part < series.length; part++) {
      double factor = Math.abs(length);
      for (int k = 0; k < TERMS; k++) {
        for (int m = series[part].length - 1; m >= 0 && s + k > -1; m--) {
          moments[part][k] += factor * series[part][m] / (s + (m + k + 1));
        }
        factor /= k + 1;
      }
    }
  }

  private Tip(double length, double[][] moments) {
    anchor = 0;
    this.length = length;
    this.moments = moments;
  }

  /**
   * Returns parts with the same transform up to a highest ω > 0. The pieces so close to 0 that the
   * kernel is a power series have become one.
   */
  public static List<Part> gather(List<Part> parts, double highest) {
    double unit = LONGEST_PHASE / highest;
    double[][] moments = new double[2][TERMS];
    List<Part> gathered = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Piece piece && piece.extent() <= unit) {
        piece.addPowerMoments(unit, moments);
      } else {
        gathered.add(part);
      }
    }
    if (gathered.size() < parts.size()) {
      gathered.add(new Tip(unit, moments));
    }
    return gathered;
  }

  @Override
  public double resonantReach(double omega) {
    return Math.abs(anchor) + Math.abs(length);
  }

  @Override
  public void addTransform(double omega, double[] sums) {
    double theta = omega * length;
    Complex phase = anchor == 0 ? Complex.ONE : Phase.of(omega, anchor);
    for (int part = 0; part < moments.length; part++) {
      double even = 0;
      double odd = 0;
      for (int k = TERMS - 2; k >= 0; k -= 2) {
        even = moments[part][k] - theta * theta * even;
        odd = moments[part][k + 1] - theta * theta * odd;
      }
      odd *= theta;
      sums[2 * part] += even * phase.real() - odd * phase.imag();
      sums[2 * part + 1] += even * phase.imag() + odd * phase.real();
    }
  }
}
