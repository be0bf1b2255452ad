package org.defourier.transform;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.maths.Scratch;

/**
 * What each coefficient of a {@link Portion} adds to a transform, at one ω ≥ 0. The cost does not
 * grow with ω, which is Filon's idea.
 */
abstract sealed class Moments permits FourierMoments, BesselMoments {
  /** By k, those of cos(ωx), or of a Bessel kernel. */
  final double[] cosine;

  /** Those of the wave that lags it by a quarter turn. */
  final double[] sine;

  final double omega;

  Moments(double omega, double[] cosine, double[] sine) {
    this.omega = omega;
    this.cosine = cosine;
    this.sine = sine;
  }

  /** Returns the moments of a kernel, which work in borrowed arrays. */
  static Moments of(AnyKernel kernel, double omega, Scratch scratch) {
    return kernel instanceof BesselKernel bessel
        ? new BesselMoments(bessel, omega, scratch.first, scratch.second)
        : new FourierMoments(omega, scratch.first, scratch.second);
  }

  /** Computes up to so many moments of a part, and returns how many of them are not negligible. */
  abstract int fill(Portion part, int count);
}
