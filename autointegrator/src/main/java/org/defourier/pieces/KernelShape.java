package org.defourier.pieces;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.bessel.BesselFunction;
import org.defourier.transform.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * All that the sums know of a kernel K(t): how steep it is near 0, and Hankel's expansion far out
 * (DLMF 10.17.5). A Fourier kernel is exp(it), whose expansion has one term. Immutable.
 */
final class KernelShape {
  /** From t = max(128, ν²/2) on, this many terms give the kernel and its integrals in full. */
  static final int HANKEL_TERMS = 28;

  private static final double LEAST_ASYMPTOTIC = 128;

  /** The branch point at 0 slows a polynomial's convergence no more than a wave of this × ln t. */
  private static final double BRANCH_POINT = 12;

  /** The order counts so many times, so that K changes little in size where a rule spans it. */
  private static final double LEVELLING = 4;

  final AnyKernel kernel;
  final @Nullable BesselFunction bessel;

  /** Near 0, K goes as this power of t. A sine counts as the exponential that it is part of. */
  final double order;

  /** K is as smooth at t as a wave with the frequency 1 + this/t. */
  final double steepness;

  /** Far out, K is the real part of lead × t^−decay × exp(it) × Σ a(m) (i/t)ᵐ. */
  final Complex lead;

  final double decay;

  /** The t from which that expansion is used. */
  final double asymptotic;

  /** How many times the rounding error of an exponential K has. */
  final double roughness;

  /** Row k has the a(m) of (−i)⁻ᵏ × K integrated k times from infinity. */
  final double[][] expansions;

  /** Bounds on all those rows, which cannot be small by chance. */
  private final double[] majorant;

  KernelShape(AnyKernel kernel) {
    this.kernel = kernel;
    bessel = kernel instanceof BesselKernel j ? new BesselFunction(j) : null;
    double nu = bessel == null ? 0 : Math.abs(bessel.nu());
    Envelope envelope = Envelope.of(bessel == null ? Kernel.EXP : kernel);
    order = envelope.order();
    steepness = bessel == null ? 0 : BRANCH_POINT + LEVELLING * nu;
    lead = bessel == null ? Complex.ONE : bessel.leadingAmplitude(1);
    decay = envelope.decay();
    asymptotic = bessel == null ? 0 : Math.max(LEAST_ASYMPTOTIC, nu * nu / 2);
    roughness = envelope.roughness();
    int terms = bessel == null ? 1 : HANKEL_TERMS;
    expansions = new double[Pieces.MAX_TERMS + 1][terms];
    majorant = new double[terms];
    expansions[0][0] = 1;
    majorant[0] = 1;
    for (int m = 1; bessel != null && m < terms; m++) {
      expansions[0][m] = expansions[0][m - 1] * bessel.hankelRatio(m, 1);
      majorant[m] = Math.abs(expansions[0][m]);
    }
    for (int k = 1; k < expansions.length; k++) {
      expansions[k][0] = 1;
      for (int m = 1; m < terms; m++) {
        expansions[k][m] = expansions[k - 1][m] - (m - 1 + decay) * expansions[k][m - 1];
        majorant[m] += (m - 1 + decay) * majorant[m - 1];
      }
    }
  }

  /** Returns t^−decay. */
  double fall(double t) {
    return decay == 0 ? 1 : decay == 1 ? 1 / t : 1 / Math.sqrt(t);
  }

  /** Returns the factor of exp(it) in the expansion. */
  Complex amplitude(double t) {
    double[] a = expansions[0];
    double inverse = 1 / t;
    double power = fall(t);
    double least = 0x1p-56 * power;
    double even = 0;
    double odd = 0;
    for (int m = 0; m < a.length && Math.abs(a[m] * power) > least; m += 2) {
      even += a[m] * power;
      odd += a[m + 1] * power * inverse;
      power *= -inverse * inverse;
    }
    return Complex.ofCartesian(
        lead.real() * even - lead.imag() * odd, lead.real() * odd + lead.imag() * even);
  }

  /** Returns how many terms of the {@link #expansions} count from a phase on. */
  int termsFrom(double t) {
    double power = 1;
    for (int m = 1; m < majorant.length; m++) {
      power /= t;
      if (majorant[m] * power < 0x1p-56) {
        return m;
      }
    }
    return majorant.length;
  }

  /** Returns the frequency of a wave that is as smooth as K(ωx) from an x on. */
  double rate(double omega, double x) {
    return steepness == 0 ? omega : omega + steepness / x;
  }

  /** Returns whether the real part changes sign with ω. */
  boolean isOdd() {
    return order % 2 == 1;
  }

  /** Returns whether the real part of the sums is wanted. */
  boolean hasReal() {
    return kernel != Kernel.SIN;
  }

  /** Returns whether their imaginary part is. */
  boolean hasImaginary() {
    return kernel == Kernel.SIN || kernel == Kernel.EXP;
  }

  /**
   * Returns up to where a polynomial from 0 to {@code end} is as good as one point mass, at any
   * frequency up to ω. From the order 0 on that mass is at Gauss's node, and off by the square of
   * the length. Below, it is off by the length itself.
   */
  double tip(double end, double omega) {
    double share = Math.pow(2, order < 0 ? -56 / (order + 2) : -20);
    return Math.max(Double.MIN_NORMAL, share * Math.min(end, 1 / omega));
  }
}
