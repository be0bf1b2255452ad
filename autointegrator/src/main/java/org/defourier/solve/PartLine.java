package org.defourier.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Pole;
import org.defourier.api.Tolerance;
import org.defourier.sample.Sample;

/** One real half-line of a larger request: a part of f(origin + direction × y), for y ≥ 0. */
final class PartLine extends Line {
  private final Reduction.Term term;
  private final Integral integral;
  private final Memo memo;

  PartLine(
      Strategy strategy,
      Reduction.Term term,
      double omega,
      Tolerance tolerance,
      Integral integral,
      Memo memo) {
    super(strategy, term.kernel(), omega, tolerance);
    this.term = term;
    this.integral = integral;
    this.memo = memo;
  }

  @Override
  double place(double phase) {
    return term.origin() + term.direction() * phase / omega();
  }

  @Override
  public List<Pole> poles() {
    // Re f = (f + f̄)/2 and Im f = (f − f̄)/2i have the poles of f, and their conjugates.
    Complex share =
        !integral.isComplex()
            ? Complex.ONE
            : term.part() == 0 ? Complex.ofCartesian(0.5, 0) : Complex.ofCartesian(0, -0.5);
    List<Pole> moved = new ArrayList<>();
    for (Pole pole : integral.poles()) {
      Complex location = pole.location().subtract(term.origin()).multiply(term.direction());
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
                  location, pole.residue().map(r -> r.multiply(share).multiply(term.direction()))));
    }
    return moved;
  }

  @Override
  public OptionalDouble bound() {
    return integral.bound();
  }

  @Override
  public void sample(double[] phases, int from, int to, double[] values) {
    double[] x = new double[to - from];
    for (int i = from; i < to; i++) {
      // A node that rounds onto the end point stays on its own side, where f may be different.
      double place = place(phases[i]);
      x[i - from] =
          place == term.origin()
              ? Math.nextAfter(place, term.direction() * Double.POSITIVE_INFINITY)
              : place;
    }
    Sample[] samples = memo.at(x);
    for (int i = from; i < to; i++) {
      values[i] = samples[i - from].part(term.part());
    }
  }
}
