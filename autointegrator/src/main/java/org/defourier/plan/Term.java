package org.defourier.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Rows;

/**
 * One addend of a plan: the transform of a function over a range, at shifted frequencies and with
 * weights. Immutable.
 */
public final class Term {
  private final Request request;
  private final Rows rows;
  private final List<Method> methods;

  /** None if it is the transform itself, at each row's own frequency. */
  private final List<Shift> shifts;

  Term(Request request, Rows rows, List<Method> methods, List<Shift> shifts) {
    this.request = request;
    this.rows = rows;
    this.methods = methods;
    this.shifts = shifts;
  }

  /** Returns the function, its kernel and its range. */
  public Request request() {
    return request;
  }

  /** Returns the rows that it adds to. */
  public Rows rows() {
    return rows;
  }

  /** Returns the solvers to try, in order. A frequency that all decline gets a plan of its own. */
  public List<Method> methods() {
    return methods;
  }

  /** Returns whether it is its request's transform itself, with no shift and no weight. */
  public boolean isPlain() {
    return shifts.isEmpty();
  }

  /** Returns the frequencies at which rows at some ω need its transform, ascending and distinct. */
  public double[] frequencies(double[] omegas) {
    return Arrays.stream(omegas)
        .flatMap(
            omega ->
                shiftsAt(omega)
                    .flatMapToDouble(s -> Arrays.stream(s.frequencies(omega, request.range()))))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns what it adds to the rows at some ω, by a way to transform its function. */
  public Estimates addends(double[] omegas, Function<double[], Estimates> transform) {
    if (isPlain()) {
      return transform.apply(omegas);
    }
    double[] beats = frequencies(omegas);
    Estimates transforms = transform.apply(beats);
    Estimates addends = new Estimates(omegas, true);
    for (int row = 0; row < omegas.length; row++) {
      addends.set(row, at(omegas[row], beat -> transforms.get(Arrays.binarySearch(beats, beat))));
    }
    return addends;
  }

  /** Returns whether it leaves out a wave at ω, because that is in step with the kernel. */
  public boolean leavesOutWaveAt(double omega) {
    return shiftsAt(omega).count() < shifts.size();
  }

  private Estimate at(double omega, DoubleFunction<Estimate> transform) {
    Estimate sum =
        shiftsAt(omega)
            .map(shift -> shift.at(omega, request.range(), transform))
            .reduce(Estimate.ZERO, Estimate::plus);
    boolean resonates =
        methods.contains(Method.CANCELLATION)
            && Double.isInfinite(sum.caveats().placeOf(Obstacle.Kind.DIVERGENCE));
    return resonates ? Estimate.failed(Obstacle.inStep(omega, true)) : sum;
  }

  /** Waves in step with the kernel are left out, since they have a term of their own. */
  private Stream<Shift> shiftsAt(double omega) {
    return shifts.stream()
        .filter(shift -> shift.turn() == 0 || !shift.isInStep(omega, request.range()));
  }
}
