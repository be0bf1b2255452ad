package org.defourier.filon;

/** A stretch of an approximation to f, whose Fourier transform is known exactly. */
public sealed interface Part permits Piece, Tip {
  /**
   * Adds ∫ p(x) cos(ωx) dx and ∫ p(x) sin(ωx) dx, for ω ≥ 0, to {@code sums[0]} and {@code sums[1]}
   * for the real part p of f, and to the next two for the imaginary part, if f has one.
   */
  void addTransform(double omega, double[] sums);
}
