package org.defourier.app.needles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;

/**
 * Hides narrow features in random formulas, and compares the integrals with closed forms. Each draw
 * has a seed of its own. {@code -Ddraws=N} sets their number.
 */
class HiddenNeedlesTest {
  private static final int DRAWS = Integer.getInteger("draws", 500);
  private static final int DRAWS_PER_SWEEP = 20;
  private static final int FREQUENCIES = 20;

  /** A result that is not a right value with the status converged. */
  private record Miss(boolean wrong, String report) {}

  @Test
  void noValueIsWrongAndFewAreFlagged() {
    List<Miss> misses = IntStream.range(0, DRAWS).parallel().boxed().flatMap(this::draw).toList();
    List<Miss> wrong = misses.stream().filter(Miss::wrong).toList();
    System.out.printf(
        "%d draws: %d flagged, %d wrong%n", DRAWS, misses.size() - wrong.size(), wrong.size());

    assertThat(wrong).isEmpty();
    assertThat(misses).hasSizeLessThanOrEqualTo(DRAWS / 50);
  }

  /** Returns the worst miss of a draw, if it has any. */
  private Stream<Miss> draw(int seed) {
    Haystack haystack = new Haystack(seed);
    FourierIntegrator integrator =
        FourierIntegrator.builder()
            .absoluteTolerance(haystack.tolerance().absolute())
            .relativeTolerance(haystack.tolerance().relative())
            .build();
    if (seed % DRAWS_PER_SWEEP != 0) {
      double omega = haystack.omega();
      Result result = integrator.integrate(haystack.kernel(), haystack.integral(), omega);
      return judge(seed, haystack, omega, result);
    }
    double[] omegas = DoubleStream.generate(haystack::omega).limit(FREQUENCIES).toArray();
    Sweep sweep = integrator.integrate(haystack.kernel(), haystack.integral(), omegas);
    return IntStream.range(0, FREQUENCIES)
        .boxed()
        .flatMap(i -> judge(seed, haystack, omegas[i], sweep.result(i)))
        .sorted((a, b) -> Boolean.compare(b.wrong, a.wrong))
        .limit(1);
  }

  private static Stream<Miss> judge(int seed, Haystack haystack, double omega, Result result) {
    Complex exact = haystack.exact(omega);
    double error = result.bestAttempt().subtract(exact).abs();
    boolean converged = result.status() == Status.CONVERGED;
    if (converged && error <= haystack.tolerance().at(exact.abs())) {
      return Stream.empty();
    }
    boolean wrong =
        converged || (result.status() == Status.ROUNDOFF && !(error <= result.errorEstimate()));
    String report =
        "seed %d: %s --omega %s is %s, not %s".formatted(seed, haystack, omega, exact, result);
    return Stream.of(new Miss(wrong, report));
  }
}
