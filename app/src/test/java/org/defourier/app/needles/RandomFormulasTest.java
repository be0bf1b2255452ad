package org.defourier.app.needles;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.Sweep;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.needles.Draw.Exact;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compares the integrals of random formulas, in doubles alone and in more digits, with closed
 * forms. Each draw has a seed of its own. {@code -Ddraws=N} sets their number, and {@code
 * -Dfirst=N} the first seed.
 */
class RandomFormulasTest {
  private static final int DRAWS = Integer.getInteger("draws", 400);
  private static final int FIRST = Integer.getInteger("first", 0);
  private static final int DRAWS_PER_SWEEP = 20;
  private static final int FREQUENCIES = 8;

  /** A draw that cannot be solved gives up sooner than by default. */
  private static final int BUDGET = 30_000;

  /**
   * From best to worst. A value is wrong if it is vouched for, and its stated error does not hold.
   * So is the claim that it diverges.
   */
  private enum Verdict {
    SOLVED,
    ROUNDOFF,
    FLAGGED,
    WRONG
  }

  private record Outcome(Verdict verdict, String report) {}

  @ParameterizedTest
  @EnumSource(Precision.class)
  void narrowFeaturesAreFound(Precision precision) {
    check("needles", precision, Haystack::new, 0.98, 0.02);
  }

  @ParameterizedTest
  @EnumSource(Precision.class)
  void soAreBroadOnesAtAnyScaleWithPeriodicFactorsAndPoles(Precision precision) {
    check("landscapes", precision, Landscape::new, 0.88, 0.08);
  }

  /** Each of these is of a kind that only one draw in thousands has. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        837, 2327, 2940, 3692, 3926, 4404, 11106, 13065, 14876, 25554, 29109, 30214, 38061, 74842,
        79198, 80452, 3814, 8121, 97666, 206485, 306386
      })
  void noRareKindIsWrong(long seed) {
    Outcome outcome = worst(seed, new Landscape(seed), Precision.DOUBLE);

    assertThat(outcome.verdict).as(outcome.report).isNotEqualTo(Verdict.WRONG);
  }

  private static void check(
      String name, Precision precision, LongFunction<Draw> draws, double solved, double flagged) {
    List<Outcome> outcomes =
        LongStream.range(FIRST, FIRST + DRAWS)
            .mapToObj(seed -> worst(seed, draws.apply(seed), precision))
            .toList();
    Map<Verdict, Long> counts =
        outcomes.stream().collect(groupingBy(Outcome::verdict, TreeMap::new, counting()));
    System.out.println(DRAWS + " " + name + ", " + precision + ": " + counts);

    assertThat(outcomes).filteredOn(one -> one.verdict == Verdict.WRONG).isEmpty();
    assertThat(outcomes)
        .filteredOn(one -> one.verdict == Verdict.FLAGGED)
        .hasSizeLessThanOrEqualTo((int) (flagged * DRAWS));
    assertThat(counts.get(Verdict.SOLVED)).isGreaterThanOrEqualTo((long) (solved * DRAWS));
  }

  /** Integrates a draw at one frequency or, for a few seeds, over a sweep. */
  private static Outcome worst(long seed, Draw draw, Precision precision) {
    FourierIntegrator integrator =
        FourierIntegrator.builder()
            .absoluteTolerance(draw.tolerance().absolute())
            .relativeTolerance(draw.tolerance().relative())
            .precision(precision)
            .maxEvaluations(BUDGET)
            .build();
    if (seed % DRAWS_PER_SWEEP != 0) {
      double omega = draw.omega();
      return judge(seed, draw, omega, integrator.integrate(draw.kernel(), draw.integral(), omega));
    }
    double[] omegas = DoubleStream.generate(draw::omega).limit(FREQUENCIES).toArray();
    Sweep sweep = integrator.integrate(draw.kernel(), draw.integral(), omegas);
    return IntStream.range(0, FREQUENCIES)
        .mapToObj(i -> judge(seed, draw, omegas[i], sweep.result(i)))
        .max(Comparator.comparing(Outcome::verdict))
        .orElseThrow();
  }

  private static Outcome judge(long seed, Draw draw, double omega, Result result) {
    Exact exact = draw.exact(omega);
    double error = result.bestAttempt().subtract(exact.value()).abs();
    boolean holds = error <= result.errorEstimate() + exact.error();
    if (result.status() == Status.CONVERGED && holds) {
      return new Outcome(Verdict.SOLVED, "");
    }
    boolean vouched = result.status() == Status.CONVERGED || result.status() == Status.ROUNDOFF;
    Verdict flagged = result.status() == Status.DIVERGENT ? Verdict.WRONG : Verdict.FLAGGED;
    Verdict verdict = !vouched ? flagged : holds ? Verdict.ROUNDOFF : Verdict.WRONG;
    return new Outcome(
        verdict,
        "seed %d: %s --omega %s is %s, not %s".formatted(seed, draw, omega, exact.value(), result));
  }
}
