package org.defourier.errortheory;

import static java.lang.Math.PI;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.SimplePole;
import org.defourier.errortheory.Preimages.Preimage;

/**
 * What the poles of f add to integral − sum. Each pole z and each solution ξ of τφ(ξ) = ωz in the
 * upper half-plane give the term
 *
 * <pre>4π Im(Res(f, z) · K(ωz) · q / (1 − q)),  q = ±exp(2πiξ/h),</pre>
 *
 * with − for the cosine, whose nodes are shifted by h/2.
 *
 * @param signed the sum of the terms
 * @param bound the sum of their moduli, whatever the phase of q
 */
record PoleSum(double signed, double bound) {
  /** Preimages are followed until q has fallen by e to this power. */
  private static final double DEPTH = 12;

  /** The points at which the way from the real axis up to a preimage is inspected. */
  private static final int RIDGE_POINTS = 6;

  static PoleSum of(DeMap map, double h, Knowledge known) {
    double signed = 0;
    double bound = 0;
    for (SimplePole pole : known.poles()) {
      Complex phase = pole.location().multiply(known.omega());
      Preimages preimages = new Preimages(map, phase.multiply(h / PI));
      for (Preimage preimage : preimages.alongArc(DEPTH * h / (2 * PI))) {
        if (liesBeforeRidge(map, preimage.xi())) {
          Complex turn = preimage.xi().multiplyImaginary(2 * PI / h);
          Complex term =
              preimage.conjugate()
                  ? kernelTimesQ(known.kernel(), phase.conj(), turn).multiply(pole.residue().conj())
                  : kernelTimesQ(known.kernel(), phase, turn).multiply(pole.residue());
          Complex q = turn.exp().multiply(known.kernel() == Kernel.COS ? -1 : 1);
          signed += 4 * PI * term.divide(q.subtractFrom(1)).imag();
          bound += 4 * PI * term.abs() / -Math.expm1(turn.real());
        }
      }
    }
    return new PoleSum(signed, bound);
  }

  /**
   * Returns whether the contour of the error integral passes above ξ. Going up from the real axis,
   * |K·q| falls like exp(−τ(2 Im ξ − |Im φ|)) as far as a ridge of that exponent, and then rises
   * without bound toward the poles of φ. The contour runs along the ridge. A pole beyond it adds
   * nothing, however large its term would be.
   */
  private static boolean liesBeforeRidge(DeMap map, Complex xi) {
    double previous = 0;
    for (int k = 1; k <= RIDGE_POINTS; k++) {
      double y = xi.imag() * k / RIDGE_POINTS;
      double decay = 2 * y - Math.abs(map.value(Complex.ofCartesian(xi.real(), y)).imag());
      if (!(decay > previous)) {
        return false;
      }
      previous = decay;
    }
    return true;
  }

  /** K(x)·q with q = ±exp(turn), joining the exponents because K alone may overflow. */
  private static Complex kernelTimesQ(Kernel kernel, Complex x, Complex turn) {
    Complex forward = turn.add(x.multiplyImaginary(1)).exp();
    Complex backward = turn.subtract(x.multiplyImaginary(1)).exp();
    return kernel == Kernel.COS
        ? forward.add(backward).divide(-2)
        : forward.subtract(backward).divideImaginary(2);
  }
}
