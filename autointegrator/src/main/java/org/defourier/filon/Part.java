package org.defourier.filon;

import java.util.Arrays;

/** A stretch of an approximation to f, whose Fourier transform is known exactly. */
public sealed interface Part permits Piece, Tip {
  /**
   * Adds ∫ p(x) cos(ωx) dx and ∫ p(x) sin(ωx) dx, for ω ≥ 0, to {@code sums[0]} and {@code sums[1]}
   * for the real part p of f, and to the next two for the imaginary part, if f has one.
   */
  void addTransform(double omega, double[] sums);

  /**
   * Does the same at every frequency of an octave. {@code sums} is indexed by the part of f, and
   * holds the cosine transforms and then the sine transforms.
   */
  default void addTransforms(Octave octave, double[][] sums) {
    double[] one = new double[4];
    for (int i = 0; i < Octave.SIZE; i++) {
      Arrays.fill(one, 0);
      addTransform(octave.omega(i), one);
      for (int part = 0; part < 2; part++) {
        sums[part][i] += one[2 * part];
        sums[part][Octave.SIZE + i] += one[2 * part + 1];
      }
    }
  }

  /** Returns its greatest |x| if it is short enough to hold a wave of frequency ω, and else 0. */
  double resonantReach(double omega);
}
