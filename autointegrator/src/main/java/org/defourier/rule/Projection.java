package org.defourier.rule;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.AnyKernel;
import org.defourier.api.Kernel;
import org.defourier.transform.Envelope;
import org.defourier.transform.Phase;

/**
 * One real half-line integral in a tail: the factor times the cosine or sine transform of Re(mix ×
 * f(origin + direction × y)), for y ≥ 0.
 */
public record Projection(
    double origin, int direction, AnyKernel kernel, Complex mix, Complex factor) {
  /**
   * Returns the projections of a tail, for a real f. With x = a + sy and s = ±1, it is exp(iωa) (C
   * + i s sign(ω) S), where C and S are the cosine and sine transforms of f(a + sy) at |ω|. The
   * tail under a Bessel kernel must start at 0, and is one projection.
   */
  public static List<Projection> ofTail(
      AnyKernel kernel, double omega, double origin, int direction) {
    if (!(kernel instanceof Kernel fourier)) {
      Complex sign = omega < 0 && Envelope.of(kernel).isOdd() ? Complex.ONE.negate() : Complex.ONE;
      return List.of(new Projection(origin, direction, kernel, Complex.ONE, sign));
    }
    Complex ofCosine = Phase.of(omega, origin);
    Complex ofSine = ofCosine.multiplyImaginary(direction * Math.signum(omega));
    List<Projection> projections = new ArrayList<>();
    for (Kernel half : List.of(Kernel.COS, Kernel.SIN)) {
      Complex whole = half == Kernel.COS ? ofCosine : ofSine;
      Complex factor =
          switch (fourier) {
            case COS -> Complex.ofCartesian(whole.real(), 0);
            case SIN -> Complex.ofCartesian(whole.imag(), 0);
            case EXP -> whole;
          };
      if (factor.real() != 0 || factor.imag() != 0) {
        projections.add(new Projection(origin, direction, half, Complex.ONE, factor));
      }
    }
    return projections;
  }

  /**
   * Returns the two projections that this one is for a complex f: along a unit axis, and across it.
   */
  public List<Projection> split(Complex axis) {
    Complex across = axis.multiplyImaginary(1);
    return List.of(
        new Projection(origin, direction, kernel, axis.conj(), factor.multiply(axis)),
        new Projection(origin, direction, kernel, across.conj(), factor.multiply(across)));
  }
}
