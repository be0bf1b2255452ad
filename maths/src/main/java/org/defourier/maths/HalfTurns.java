package org.defourier.maths;

import org.apache.commons.numbers.complex.Complex;

/** Angles in units of π, which can be reduced exactly. */
final class HalfTurns {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private HalfTurns() {}

  /** Returns e^{iπt}, with exact zeros. */
  static Complex cis(double t) {
    double quarters = Math.rint(2 * t);
    double rest = t - quarters / 2;
    boolean diagonal = Math.abs(rest) == 0.25;
    double c = diagonal ? ROOT_HALF : Math.cos(Math.PI * rest);
    double s = diagonal ? 4 * rest * ROOT_HALF : Math.sin(Math.PI * rest);
    int quadrant = (int) (quarters - 4 * Math.floor(quarters / 4));
    double sign = quadrant < 2 ? 1 : -1;
    boolean even = quadrant % 2 == 0;
    return Complex.ofCartesian(sign * (even ? c : -s), sign * (even ? s : c));
  }

  /** Returns e^{−iπ(ν/2 + 1/4)}, by which a Hankel function lags behind e^{ix} far out. */
  static Complex lag(double nu) {
    return cis(-(nu - 4 * Math.rint(nu / 4)) / 2 - 0.25);
  }
}
