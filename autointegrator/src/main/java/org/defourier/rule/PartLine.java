package org.defourier.rule;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Pole;
import org.defourier.api.Tolerance;
import org.defourier.plan.Strategy;

/** The half-line of one {@link Projection} of a larger request. */
public final class PartLine extends Line {
  private final Projection projection;
  private final Memo memo;

  /** Creates the half-line at an ω > 0. */
  public PartLine(
      Strategy strategy,
      Integral integral,
      Projection projection,
      double omega,
      Tolerance tolerance,
      Memo memo) {
    super(strategy, integral, projection.kernel(), omega, tolerance);
    this.projection = projection;
    this.memo = memo;
  }

  @Override
  double place(double phase) {
    return projection.origin() + projection.direction() * phase / omega();
  }

  @Override
  public List<Pole> poles() {
    // Re g = (g + ḡ)/2 has the poles of g, and their conjugates.
    Complex share = integral.isComplex() ? projection.mix().divide(2) : Complex.ONE;
    List<Pole> moved = new ArrayList<>();
    for (Pole pole : integral.poles()) {
      Complex location =
          pole.location().subtract(projection.origin()).multiply(projection.direction());
      // The residues of a complex f at z and its conjugate add up in each part: leave those to be
      // computed.
      boolean paired =
          integral.isComplex()
              && integral.poles().stream()
                  .anyMatch(other -> other.location().subtract(pole.location().conj()).abs() == 0);
      moved.add(
          paired
              ? Pole.at(location)
              : new Pole(
                  location,
                  pole.residue().map(r -> r.multiply(share).multiply(projection.direction()))));
    }
    return moved;
  }

  @Override
  public void sample(double[] phases, int from, int to, double[] values) {
    double[] x = new double[to - from];
    for (int i = from; i < to; i++) {
      // A node that rounds onto the end point stays on its own side, where f may be different.
      double place = place(phases[i]);
      x[i - from] =
          place == projection.origin()
              ? Math.nextAfter(place, projection.direction() * Double.POSITIVE_INFINITY)
              : place;
    }
    int[] indices = memo.indicesOf(x);
    double real = projection.mix().real();
    double imaginary = projection.mix().imag();
    for (int i = from; i < to; i++) {
      int index = indices[i - from];
      // A part with no weight is left out, since it may not be finite.
      values[i] =
          (real == 0 ? 0 : real * memo.samples.part(0, index))
              - (imaginary == 0 ? 0 : imaginary * memo.samples.part(1, index));
    }
  }
}
