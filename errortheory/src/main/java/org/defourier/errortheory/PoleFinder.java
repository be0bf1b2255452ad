package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;
import static org.defourier.errortheory.PoleCluster.clearance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;

/**
 * Finds the poles of a real, bounded f from its values on (0, ∞).
 *
 * <p>A rational fit has poles whatever f is: it lines them up along a branch cut, and rings an
 * entire function with them. Those move when the degree changes. Only a pole that stays put, with
 * its residue, is reported, so of an infinite row of poles the nearest one or two are found. A
 * multiple pole does not stay put, and is found from the logarithmic derivative of f.
 */
public final class PoleFinder {
  /** Two fits agree on a pole within this share of its distance from [0, ∞). */
  private static final double AGREEMENT = 0.02;

  /**
   * They agree on its residue within this share. Fits of x/(exp(x) − 1), whose poles are hard to
   * see, differ by up to 2.4%; those of entire functions and square roots, by 5% or more.
   */
  private static final double RESIDUE_AGREEMENT = 0.035;

  /** Poles closer together than this share of their distance from [0, ∞) are a cluster. */
  private static final double CLUSTER = 0.02;

  /** A neighbour within this share of a pole's distance from [0, ∞) may be part of a cut. */
  private static final double CUT = 0.3;

  /** It is, unless two fits agree on its residue within this share. */
  private static final double FIRM_AGREEMENT = 1e-3;

  /** A pole at a smaller argument than this is real, or a double real pole split by rounding. */
  private static final double REAL_ANGLE = 1e-6;

  /** A doubtful pole at a smaller argument than this is a feature of f that was not resolved. */
  private static final double SHALLOW_ANGLE = 0.05;

  /** A real or imaginary part below this share of the modulus is the fit's rounding. */
  private static final double NOISE = 1e-13;

  private static final String ALL_REAL = "those that it has are real";

  private PoleFinder() {}

  /**
   * Returns the poles of f, one of each conjugate pair, the nearest to [0, ∞) first. A pole of
   * order m comes as m simple ones, which {@link PoleCluster#of} puts together.
   *
   * @param scale the x around which the search starts; a factor of 1e12 either way does no harm
   * @throws NoPlanException if f shows no pole off the real axis, or shows a branch point or a pole
   *     on [0, ∞)
   */
  public static List<SimplePole> find(DoubleUnaryOperator f, double scale) {
    checkArgument(
        scale > 0 && Double.isFinite(scale),
        "the scale must be positive and finite, not %s",
        scale);
    PhaseSamples samples = PhaseSamples.of(phase -> f.applyAsDouble(phase * scale), 1 / scale);
    return poles(RationalFit.refine(samples), 1 / scale);
  }

  /** Returns the poles in x that a fit against the phase ωx confirms. */
  static List<SimplePole> poles(RationalFit fit, double omega) {
    List<SimplePole> candidates = new ArrayList<>(fit.fine().poles());
    // A pole that a zero all but cancels is fitted to rounding noise.
    candidates.removeIf(
        pole ->
            pole.residue().abs()
                < RationalFit.ACCURACY * fit.scale() * Math.max(1, pole.location().abs()));
    candidates.sort(Comparator.comparingDouble(pole -> clearance(pole.location())));
    List<SimplePole> witnesses = fit.rough().poles();
    List<SimplePole> shaky =
        candidates.stream().filter(pole -> !isAmong(witnesses, pole, FIRM_AGREEMENT)).toList();
    List<SimplePole> poles = new ArrayList<>();
    for (SimplePole pole : candidates) {
      Complex z = denoised(pole.location().divide(omega));
      boolean confirmed = isAmong(witnesses, pole, RESIDUE_AGREEMENT);
      if (z.arg() < (confirmed ? REAL_ANGLE : SHALLOW_ANGLE)) {
        throw new NoPlanException(
            "f shows no usable poles: it has a real pole, a kink or another sharp feature about "
                + MessageNumbers.of(z.real())
                + " from the end point.");
      }
      if (hasNeighbour(pole, CLUSTER, candidates)
          || (confirmed && hasNeighbour(pole, CUT, shaky))) {
        return multiple(
            fit,
            omega,
            "it has a branch point, or poles that cannot be told apart, near "
                + MessageNumbers.of(z));
      }
      if (confirmed) {
        poles.add(new SimplePole(z, denoised(pole.residue().divide(omega))));
      }
    }
    if (allReal(poles)) {
      return multiple(
          fit, omega, poles.isEmpty() ? "it may be entire, or have branch points" : ALL_REAL);
    }
    return List.copyOf(poles);
  }

  /** Returns the poles of an f that has multiple ones, and refuses any other f for this reason. */
  private static List<SimplePole> multiple(RationalFit fit, double omega, String reason) {
    List<SimplePole> poles =
        MultiplePoles.find(fit).stream()
            .map(
                pole -> new SimplePole(pole.location().divide(omega), pole.residue().divide(omega)))
            .toList();
    if (allReal(poles)) {
      throw new NoPlanException(
          "f shows no usable poles: " + (poles.isEmpty() ? reason : ALL_REAL) + ".");
    }
    return poles;
  }

  private static boolean allReal(List<SimplePole> poles) {
    return PoleCluster.of(poles).stream().allMatch(cluster -> cluster.centre().imag() == 0);
  }

  private static Complex denoised(Complex z) {
    double noise = NOISE * z.abs();
    return Complex.ofCartesian(
        Math.abs(z.real()) < noise ? 0 : z.real(), Math.abs(z.imag()) < noise ? 0 : z.imag());
  }

  /** Returns whether z is the place of a pole, as nearly as a fit can tell. */
  static boolean isAt(Complex pole, Complex z) {
    return within(AGREEMENT, pole, z);
  }

  private static boolean hasNeighbour(SimplePole pole, double share, List<SimplePole> poles) {
    return poles.stream()
        .anyMatch(other -> !other.equals(pole) && within(share, pole.location(), other.location()));
  }

  /** Returns whether a witness is at the pole, with its residue to within a share. */
  private static boolean isAmong(List<SimplePole> witnesses, SimplePole pole, double share) {
    Complex residue = pole.residue();
    return witnesses.stream()
        .filter(witness -> isAt(pole.location(), witness.location()))
        .anyMatch(witness -> residue.subtract(witness.residue()).abs() <= share * residue.abs());
  }

  private static boolean within(double share, Complex pole, Complex z) {
    return pole.subtract(z).abs() <= share * clearance(pole);
  }
}
