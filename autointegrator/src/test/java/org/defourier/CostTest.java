package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertWithin;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.lorentzianTransform;
import static org.defourier.Checks.noise;
import static org.defourier.Checks.relativeTo;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cost of an integral follows its tolerance, and what cannot affect that is left alone. */
class CostTest {
  private static final double END = 20;

  private static Polyline table(int rows) {
    return Polyline.of(x -> exp(-x / 2) * cos(x), END, rows);
  }

  @ParameterizedTest
  @CsvSource({"2.03125", "2.09375", "2.375"})
  void aKinkThatPartsTheFirstTwoRulesCostsNoMoreOfThem(double at) {
    Result result = relativeTo(1e-9).cosine(x -> exp(-Math.abs(x - at)), 1);

    assertWithin(result, cos(at) - exp(-at) / 2);
    assertThat(result.evaluations()).isLessThan(450);
  }

  /** The Abel sum of x⁴ sin x is 24. */
  @Test
  void anFThatGrowsGetsFinerRulesAllTheSameSincePanelsWouldDrownInItsRounding() {
    double width = 0.3;
    Result result =
        relativeTo(1e-9).sine(x -> 1e-6 * Math.pow(x, 4) + exp(-Math.pow(x / width - 6, 2)), 1);

    double peak = width * Math.sqrt(Math.PI) * exp(-width * width / 4) * Math.sin(6 * width);
    assertWithin(result, 24e-6 + peak);
  }

  @ParameterizedTest
  @CsvSource({"5000, 1e-4", "1000, 1e-2"})
  void theKinksOfATableAreLeftAloneAtALooseTolerance(int rows, double tolerance) {
    Polyline table = table(rows);
    for (double end : new double[] {END, INFINITY}) {
      for (double w : new double[] {0.1, 1, 3, 5}) {
        Result result =
            relativeTo(tolerance).integrate(Kernel.EXP, Integral.of(table).between(0, end), w);

        assertWithin(result, table.transform(w));
        assertThat(result.evaluations()).as("to %s at %s", end, w).isLessThanOrEqualTo(5000);
      }
    }
  }

  @Test
  void theyAverageOutWhereTheIntegralIsSmall() {
    Polyline table = table(5000);

    Result result = relativeTo(1e-4).cosine(table, 10);

    assertWithin(result, table.transform(10).real());
    assertThat(result.evaluations()).isLessThan(10_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {END, INFINITY})
  void aBreakCostsAtMost25Evaluations(double end) {
    Polyline table = table(5000);
    Integral integral = Integral.of(table).between(0, end).withBreaks(table.knots());

    Result result = relativeTo(1e-10).integrate(Kernel.COS, integral, 3);

    assertWithin(result, table.transform(3).real());
    assertThat(result.evaluations()).isLessThanOrEqualTo(25 * 5000);
  }

  @Test
  void knotsDoNotCountAgainstTheBudget() {
    Polyline table = table(5000);
    Integral integral = Integral.of(table).withFeatures(new Feature.Knots(table.knots()));

    Result result = atTolerance().maxEvaluations(2000).build().integrate(Kernel.SIN, integral, 3);

    assertWithin(result, table.transform(3).imag());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 30})
  void noiseFarBelowTheToleranceIsLeftAlone(double w) {
    Integral noisy = Integral.of(x -> exp(-x) + 1e-12 * noise(x));
    for (double end : new double[] {50, INFINITY}) {
      Result result = relativeTo(1e-4).integrate(Kernel.COS, noisy.between(0, end), w);

      assertWithin(result, 1 / (1 + w * w));
      assertThat(result.evaluations()).isLessThan(1000);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 1e-8})
  void noiseThatLimitsTheResultIsNamedWithItsSize(double size) {
    Integral noisy = Integral.of(x -> exp(-x) + size * noise(x));
    for (double end : new double[] {50, INFINITY}) {
      Result result = relativeTo(1e-12).integrate(Kernel.COS, noisy.between(0, end), 1);

      assertThat(result.status()).as("%s", result).isEqualTo(Status.ROUNDOFF);
      assertThat(result.value()).isCloseTo(0.5, within(result.errorEstimate()));
      assertThat(result.errorEstimate()).isBetween(size / 10, 300 * size);
      Matcher named = Pattern.compile("noise of about (\\S+)").matcher(result.message());
      assertThat(named.find()).as(result.message()).isTrue();
      assertThat(Double.parseDouble(named.group(1))).isBetween(size / 10, size * 3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1})
  void noiseThatPassesForWavesGetsAnErrorThatHoldsOrNone(double size) {
    FourierIntegrator brief = FourierIntegrator.builder().maxEvaluations(20_000).build();
    Result result = brief.cosine(x -> exp(-x) + size * noise(x), 1);

    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(Math.abs(result.bestAttempt().real() - 0.5) > result.errorEstimate())
        .as("%s", result)
        .isFalse();
  }

  @Test
  void aBudgetThatRunsOutLeavesABestAttempt() {
    Polyline table = table(1000);

    Result result = FourierIntegrator.builder().maxEvaluations(3000).build().cosine(table, 3);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.evaluations()).isLessThanOrEqualTo(3000);
    assertThat(result.bestAttempt().real())
        .isCloseTo(table.transform(3).real(), within(Math.min(1e-4, result.errorEstimate())));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-12, 1e-30, 1e-100})
  void aTinyFrequencyIsAsGoodAsZero(double w) {
    FourierIntegrator tight = relativeTo(1e-12);
    Result lorentzian = tight.cosine(LORENTZIAN, w);

    assertWithin(lorentzian, lorentzianTransform(w));
    assertWithin(tight.cosine(x -> exp(-x * x), w), sqrt(PI) / 2);
    assertWithin(tight.sine(x -> exp(-x), w), w / (1 + w * w));
    assertWithin(tight.cosine(x -> exp(-x) / sqrt(x), w), sqrt(PI));
    assertThat(lorentzian.evaluations()).isLessThan(2000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2, 20})
  void aSmoothComplexFunctionTakesTheRuleAtTheCostOfARealOne(double w) {
    Complex turn = Complex.ofCartesian(0.3, -2);
    Integral turned = Integral.ofComplex(x -> turn.divide(1 + x * x));
    Integral pair = Integral.ofComplex(x -> Complex.ofCartesian(1 / (1 + x * x), 2 / (4 + x * x)));
    long real = INTEGRATOR.cosine(LORENTZIAN, w).evaluations();

    Result alike = INTEGRATOR.integrate(Kernel.COS, turned, w);
    Result unlike = INTEGRATOR.integrate(Kernel.COS, pair, w);

    assertWithin(alike, turn.multiply(lorentzianTransform(w)));
    assertWithin(unlike, Complex.ofCartesian(lorentzianTransform(w), lorentzianTransform(2 * w)));
    assertThat(List.of(alike, unlike)).allMatch(result -> result.rule().isPresent());
    assertThat(alike.evaluations()).isLessThan(3 * real / 2);
    assertThat(unlike.evaluations()).isLessThan(2 * real);
  }
}
