package org.defourier.errortheory;

import static java.lang.Math.PI;

import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeMap;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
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
 * @param bound the sum of their moduli, whatever the phase of q. The terms of a {@link PoleCluster}
 *     count as one, since they cancel at every phase.
 */
record PoleSum(double signed, double bound) {
  /** Preimages are followed until q has fallen by e to this power. */
  private static final double DEPTH = 12;

  /** The points at which the way from the real axis up to a preimage is inspected. */
  private static final int RIDGE_POINTS = 6;

  static PoleSum of(DeMap map, double h, Knowledge known) {
    double signed = 0;
    double bound = 0;
    for (PoleCluster cluster : PoleCluster.of(known.poles())) {
      Preimages preimages =
          new Preimages(map, cluster.centre().multiply(known.omega()).multiply(h / PI));
      for (Preimage preimage : preimages.alongArc(DEPTH * h / (2 * PI))) {
        if (liesBeforeRidge(map, preimage.xi())) {
          PoleSum part = ofCluster(map, h, known, cluster, preimage);
          signed += part.signed;
          bound += part.bound;
        }
      }
    }
    return new PoleSum(signed, bound);
  }

  /** Adds up the terms of a cluster's poles, beside one preimage of its centre. */
  private static PoleSum ofCluster(
      DeMap map, double h, Knowledge known, PoleCluster cluster, Preimage centre) {
    Complex sum = Complex.ZERO;
    for (Fraction member : cluster.members()) {
      Fraction fraction = centre.conjugate() ? member.conjugate() : member;
      Complex phase = fraction.pole().multiply(known.omega());
      Complex xi =
          cluster.order() == 1
              ? centre.xi()
              : new Preimages(map, phase.multiply(h / PI)).beside(centre.xi());
      if (xi == null) {
        return new PoleSum(0, Double.POSITIVE_INFINITY);
      }
      Complex turn = xi.multiplyImaginary(2 * PI / h);
      Complex term = kernelTimesQ(known.kernel(), phase, turn).multiply(fraction.residue());
      sum = sum.add(term.divide(oneLessQ(known.kernel(), turn)));
    }
    Complex turn = centre.xi().multiplyImaginary(2 * PI / h);
    double worstPhase = oneLessQ(known.kernel(), turn).abs() / -Math.expm1(turn.real());
    return new PoleSum(4 * PI * sum.imag(), 4 * PI * sum.abs() * worstPhase);
  }

  private static Complex oneLessQ(Kernel kernel, Complex turn) {
    return turn.exp().multiply(kernel == Kernel.COS ? -1 : 1).subtractFrom(1);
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
