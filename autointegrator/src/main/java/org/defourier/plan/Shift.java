package org.defourier.plan;

import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.core.DD;
import org.defourier.range.Range;
import org.defourier.verdict.Estimate;

/**
 * One use of a transform T in the row at ω. It adds a weight times T(carrier + turn × ω), and
 * another weight times the conjugate of that.
 *
 * @param carrier in twice the digits of a double, since it may nearly cancel ω
 * @param turn 1 or −1; or 0, if T is needed at one frequency whatever ω is
 */
record Shift(DD carrier, int turn, Complex weight, Complex conjugateWeight) {
  /** The transform itself, at the frequency 0. */
  static final Shift TO_ZERO = new Shift(DD.ZERO, 0, Complex.ONE, Complex.ZERO);

  /** Frequencies that differ by no more than this many ulps were meant to be equal. */
  private static final int SAME_ULPS = 4;

  /**
   * Returns whether the carrier cancels ω, so that nothing oscillates. Over a finite range even the
   * least beat has a transform, so there it must cancel exactly.
   */
  boolean isInStep(double omega, Range range) {
    return range.isFinite()
        ? carrier.add(turn * omega).hi() == 0
        : Math.abs(carrier.hi() + turn * omega) <= SAME_ULPS * Math.ulp(turn * omega);
  }

  /** Returns the frequencies at which T is needed, over a range. */
  double[] frequencies(double omega, Range range) {
    DD beat = carrier.add(turn * omega);
    return beat.lo() == 0 || !range.isFinite()
        ? new double[] {beat.hi()}
        : new double[] {beat.hi(), Math.nextAfter(beat.hi(), beat.lo() * Double.POSITIVE_INFINITY)};
  }

  /** Returns what it adds at ω, from T at its {@link #frequencies}. */
  Estimate at(double omega, Range range, DoubleFunction<Estimate> transform) {
    Estimate exact = unrounded(omega, range, transform);
    return exact.times(weight).plus(exact.conjugate().times(conjugateWeight));
  }

  /**
   * Returns T at the beat itself, which is no double. The phase at each finite end must be right,
   * since that of the next term cancels it. One end takes a factor, and two take a line through T
   * at the doubles on either side.
   */
  private Estimate unrounded(double omega, Range range, DoubleFunction<Estimate> transform) {
    double lost = carrier.add(turn * omega).lo();
    double[] beats = frequencies(omega, range);
    Estimate near = transform.apply(beats[0]);
    if (beats.length == 1) {
      double end = Double.isFinite(range.low()) ? range.low() : range.high();
      return lost == 0 ? near : near.times(Complex.ofCis(lost * end));
    }
    Estimate far = transform.apply(beats[1]);
    double step = beats[1] - beats[0];
    Complex rise = far.value().subtract(near.value());
    Complex value = near.value().add(rise.multiply(lost / step));
    double bend = rise.abs() * Math.abs(step) * Math.max(-range.low(), range.high());
    double error = Math.max(near.error(), far.error()) + bend;
    return new Estimate(value.real(), value.imag(), error, near.caveats().and(far.caveats()));
  }
}
