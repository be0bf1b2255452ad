package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeTransform;

/**
 * Where a pole z₀ of f lands in the ξ plane: the solution of τφ(ξ) = ωz₀ nearest the real axis. Its
 * distance d from that axis sets the rate exp(−2πd/h) at which the rule converges.
 *
 * @see PaperFormulas#poleDistance
 */
public final class TransformedPole {
  private TransformedPole() {}

  /**
   * Solves the equation for any transform. The solution is on the same side of the real axis as z₀.
   * It is empty if Newton's method finds none, which takes |ωz₀| far above π/h.
   */
  public static Optional<Complex> exact(
      DeTransform transform, Complex pole, double omega, double h) {
    check(pole, omega, h);
    boolean lower = pole.imag() < 0;
    Complex target = (lower ? pole.conj() : pole).multiply(omega * h / Math.PI);
    Preimages preimages = new Preimages(transform.map(h), target);
    return Stream.concat(preimages.alongArc(0).stream(), preimages.fromGrid().stream())
        .min(Comparator.comparingDouble(preimage -> preimage.xi().imag()))
        .map(preimage -> lower ? preimage.xi().conj() : preimage.xi());
  }

  /**
   * Returns the paper's approximation for φ1: arsinh((W(q·exp(q)) − q) / 2π) with q = −2z₀ωh, on
   * the {@linkplain #lambertBranch right branch}.
   */
  public static Complex lambert(Complex pole, double omega, double h) {
    Complex q = pole.multiply(-2 * omega * h);
    Complex w = LambertW.ofProduct(lambertBranch(pole, omega, h), q);
    return w.subtract(q).divide(2 * Math.PI).asinh();
  }

  /**
   * Returns the branch of W that gives the nearest pole. The branch n that holds q itself gives the
   * false solution ξ = 0, so the paper takes n + 1 if Im z₀ > 0, and n − 1 if Im z₀ &lt; 0.
   */
  public static int lambertBranch(Complex pole, double omega, double h) {
    check(pole, omega, h);
    return LambertW.branchOf(pole.multiply(-2 * omega * h)) + (pole.imag() < 0 ? -1 : 1);
  }

  private static void check(Complex pole, double omega, double h) {
    checkArgument(
        pole.isFinite() && (pole.imag() != 0 || pole.real() < 0),
        "the pole must be finite and off [0, ∞), not %s",
        pole);
    checkArgument(omega > 0 && h > 0, "ω and h must be positive, not %s and %s", omega, h);
  }
}
