package org.defourier.rule;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Remedy;
import org.defourier.api.Rule;
import org.defourier.api.Tolerance;
import org.defourier.plan.Strategy;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineTest {
  private static final Rule FINE = new Rule(0.05, 150, 150);
  private static final Tolerance TOLERANCE = new Tolerance(0, 1e-10);
  private static final FourierIntegrator DEFAULT = FourierIntegrator.builder().build();
  private static final Strategy STRATEGY =
      new Strategy(
          DEFAULT.transform(), DEFAULT.stepSelector(), Optional.empty(), false, Remedy::inJava);

  private final Budget budget = new Budget(10_000);

  private PlainLine plain(DoubleUnaryOperator f) {
    return new PlainLine(STRATEGY, Integral.of(f), Kernel.COS, 2, TOLERANCE, budget);
  }

  private Memo memo(Integral integral) {
    return new Memo(new Sampler(integral.integrand(), 1, budget));
  }

  @Test
  void aRuleIsAppliedOnceHoweverOftenItsSumIsAskedFor() {
    PlainLine line = plain(x -> exp(-x));

    assertThat(line.sum(FINE)).isCloseTo(0.2, within(1e-14));
    assertThat(line.sum(FINE)).isCloseTo(0.2, within(1e-14));
    assertThat(budget.spent()).isEqualTo(FINE.size());
  }

  @Test
  void aNaNIsExcusedOnlyWhereTheTermsHaveDied() {
    assertThat(plain(x -> x < 45 ? exp(-x) : Double.NaN).sum(FINE)).isCloseTo(0.2, within(1e-14));
    assertThatThrownBy(() -> plain(x -> x < 3 ? exp(-x) : Double.NaN).sum(FINE))
        .isInstanceOfSatisfying(
            Failure.class,
            failure ->
                assertThat(Caveats.NONE.with(failure.obstacle()).placeOf(Obstacle.Kind.HOLE))
                    .isBetween(3.0, 4.0));
  }

  @Test
  void aSelectorThatDeclinesHandsOnItsSamplesInX() {
    DoubleUnaryOperator kink = x -> exp(-abs(x - 1));
    PlainLine line = plain(kink);
    List<Double> misses = new ArrayList<>();

    line.seenBy(line.select()).forEach((x, y, imaginary) -> misses.add(y - kink.applyAsDouble(x)));

    assertThat(misses).hasSizeGreaterThan(20).allMatch(miss -> miss == 0);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1, 2", "1.5, 1, -2", "-4, -1, 3", "0, -1, -0.5"})
  void theTermsOfATailAddUpToItsIntegral(double origin, int direction, double w) {
    Complex rate = Complex.ofCartesian(1, 0.25);
    Integral f = Integral.ofComplex(x -> rate.multiply(-direction * (x - origin)).exp());
    DoubleFunction<Complex> exponential =
        at -> Complex.ofCis(at * origin).divide(rate.subtractImaginary(direction * at));
    Complex ahead = exponential.apply(w);
    Complex behind = exponential.apply(-w);
    Map<Kernel, Complex> exact =
        Map.of(
            Kernel.EXP, ahead,
            Kernel.COS, ahead.add(behind).divide(2),
            Kernel.SIN, ahead.subtract(behind).divideImaginary(2));

    for (Kernel kernel : Kernel.values()) {
      Complex sum = Complex.ZERO;
      try (Memo memo = memo(f)) {
        for (Projection whole : Projection.ofTail(kernel, w, origin, direction)) {
          for (Projection term : whole.split(Complex.ofCartesian(0.8, 0.6))) {
            double value = new PartLine(STRATEGY, f, term, abs(w), TOLERANCE, memo).sum(FINE);
            sum = sum.add(term.factor().multiply(value));
          }
        }
      }
      assertThat(sum.subtract(exact.get(kernel)).abs()).as("%s", kernel).isLessThan(1e-12);
    }
  }

  @Test
  void aNodeThatRoundsOntoTheLimitStaysInsideTheRange() {
    Integral f = Integral.of(x -> x > 1 ? exp(1 - x) : Double.NaN);
    Projection term = new Projection(1, 1, Kernel.COS, Complex.ONE, Complex.ONE);
    double[] values = new double[1];

    try (Memo memo = memo(f)) {
      new PartLine(STRATEGY, f, term, 1, TOLERANCE, memo)
          .sample(new double[] {1e-30}, 0, 1, values);
    }

    assertThat(values[0]).isCloseTo(1, within(1e-15));
  }

  @Test
  void aMemoNeverPaysTwiceForAPoint() {
    try (Memo memo = memo(Integral.of(x -> -x))) {
      for (int count : new int[] {10, 700, 3000, 3000}) {
        double[] points = IntStream.range(0, count).mapToDouble(i -> count - i).toArray();

        int[] indices = memo.indicesOf(points);

        assertThat(Arrays.stream(indices).mapToDouble(i -> -memo.samples.part(0, i)).toArray())
            .isEqualTo(points);
        assertThat(budget.spent()).isEqualTo(count);
      }
    }
  }
}
