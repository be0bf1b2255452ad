package org.defourier.pieces;

import static org.defourier.pieces.SumTuning.DIRECT_ACCURACY;

import java.util.Arrays;

/**
 * Integrates long pieces by parts, at frequencies that lie within an octave. Not thread-safe.
 *
 * <p>That leaves the derivatives of each piece at its two edges, times the kernel's repeated
 * integrals. With Hankel's expansion of those, an edge gives exp(iωx) times a polynomial in 1/ω.
 * Where pieces meet, the continuous derivatives cancel, so they are never added: that keeps the
 * digits of a transform that has fallen to ω⁻⁴.
 */
final class Joints {
  private final Pieces pieces;
  private final KernelShape shape;
  private final Totals totals;
  private final int from;

  /** The least frequency, at which every term is largest. */
  private final double omega;

  /** That over each frequency, and what each term is multiplied by there. */
  private final double[] ratios;

  private final double[] factors;

  /** An edge may leave out terms of this size. */
  private final double negligible;

  /** The errors at the least frequency, by how many more powers of ω they fall with. */
  private final double[] errors = new double[3];

  private final Phasor phase = new Phasor();
  private final double[] derivatives = new double[Pieces.MAX_TERMS];
  private final double[] jumps = new double[Pieces.MAX_TERMS];
  private final double[] series = new double[Pieces.MAX_TERMS + KernelShape.HANKEL_TERMS];

  /** Serves the frequencies in [from, to), and may leave out as much as their errors so far. */
  Joints(Pieces pieces, KernelShape shape, Totals totals, int from, int to, int expectedEdges) {
    this.pieces = pieces;
    this.shape = shape;
    this.totals = totals;
    this.from = from;
    omega = totals.omegas[from];
    ratios = new double[to - from];
    factors = new double[to - from];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = omega / totals.omegas[from + i];
      factors[i] = ratios[i] * shape.fall(1 / ratios[i]);
    }
    for (int i = from; i < to; i++) {
      least = totals.errors[i] < least ? totals.errors[i] : least;
    }
    negligible = least / expectedEdges;
  }

  /** Adds pieces first to last, from a point in the first on. */
  void add(int first, int last, double start) {
    addEdge(first, start, -1);
    for (int j = first + 1; j <= last; j++) {
      addJoint(j);
    }
    addEdge(last, pieces.edge(last + 1), 1);
    for (int i = 0; i < ratios.length; i++) {
      totals.errors[from + i] +=
          factors[i] * (errors[0] + ratios[i] * (errors[1] + ratios[i] * errors[2]));
    }
    Arrays.fill(errors, 0);
  }

  /** Adds the term of an upper limit (side 1) or a lower (side −1). */
  private void addEdge(int j, double x, int side) {
    Arrays.fill(jumps, 0);
    addDerivatives(j, (x - pieces.edge(j)) / pieces.radius(j) - 1, side);
    addJumps(x, 0, pieces.terms(j), error(j, 0));
  }

  /** Adds the terms of the two pieces that meet at edge j. */
  private void addJoint(int j) {
    Arrays.fill(jumps, 0);
    addDerivatives(j - 1, 1, 1);
    addDerivatives(j, -1, -1);
    int lowest = pieces.continuity();
    Arrays.fill(jumps, 0, lowest, 0);
    int terms = Math.max(pieces.terms(j - 1), pieces.terms(j));
    addJumps(pieces.edge(j), lowest, terms, error(j - 1, lowest) + error(j, lowest));
  }

  /** Returns the error in the derivatives of a piece from the lowest on, taken in ωx. */
  private double error(int j, int lowest) {
    double rounding = DIRECT_ACCURACY / 2 * shape.roughness;
    double inverse = 1 / (omega * pieces.radius(j));
    double slope = pieces.errorOfSlope(j, rounding) * inverse;
    return switch (lowest) {
      case 0 -> pieces.error(j) + rounding * pieces.size(j) + slope;
      case 1 -> slope;
      default -> slope * inverse;
    };
  }

  /** Adds sign × the derivatives of a piece at t, taken in ωx. */
  private void addDerivatives(int j, double t, int sign) {
    int terms = pieces.terms(j);
    pieces.copy(j, derivatives);
    Pieces.shift(derivatives, terms, t);
    double inverse = 1 / (omega * pieces.radius(j));
    double factor = sign;
    for (int k = 0; k < terms; k++) {
      jumps[k] += factor * derivatives[k];
      factor *= (k + 1) * inverse;
    }
  }

  /** Adds Σ (−1)ᵏ jumps[k] × integral k + 1 of K. The jumps below {@code lowest} are 0. */
  private void addJumps(double x, int lowest, int terms, double error) {
    double scale = shape.fall(omega * x) / omega;
    double size = scale * (Math.abs(shape.lead.real()) + Math.abs(shape.lead.imag()));
    double allowed = Math.max(negligible / size, error / 8);
    double dropped = 0;
    int length = expand(omega * x, lowest, terms);
    while (length > lowest && dropped + Math.abs(series[length - 1]) <= allowed) {
      dropped += Math.abs(series[--length]);
    }
    errors[lowest] += size * (error + dropped);
    if (length > lowest) {
      series[length] = 0;
      evaluate(x, length, scale * shape.lead.imag(), -scale * shape.lead.real());
    }
  }

  /**
   * Collects the powers of i/ω in the jumps times the expansions, and returns how many there are.
   */
  private int expand(double t, int lowest, int terms) {
    int orders = shape.termsFrom(t);
    Arrays.fill(series, 0, terms + orders, 0);
    double power = 1;
    for (int m = 0; m < orders; m++, power /= t) {
      for (int k = lowest; k < terms; k++) {
        series[k + m] += jumps[k] * shape.expansions[k + 1][m] * power;
      }
    }
    return terms + orders - 1;
  }

  /** Adds (re + i·im) × exp(iωx) × the series. */
  private void evaluate(double x, int length, double re, double im) {
    phase.moveTo(x, 0);
    for (int i = 0; i < ratios.length; i++) {
      double square = -ratios[i] * ratios[i];
      double even = 0;
      double odd = 0;
      for (int k = (length - 1) & ~1; k >= 0; k -= 2) {
        even = even * square + series[k];
        odd = odd * square + series[k + 1];
      }
      even *= factors[i];
      odd *= factors[i] * ratios[i];
      double a = even * re - odd * im;
      double b = even * im + odd * re;
      phase.set(totals.omegas[from + i]);
      totals.add(from + i, a * phase.cos - b * phase.sin, a * phase.sin + b * phase.cos);
    }
  }
}
