package org.defourier.causal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KramersKronigTest {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();
  private static final double[] BAND = geometric(0.0103, 103, 200);

  private static double[] geometric(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first * Math.pow(last / first, i / (count - 1.0)))
        .toArray();
  }

  private static DataTable table(double[] x, DoubleUnaryOperator f, Interpolation curve) {
    return DataTable.of(x, Arrays.stream(x).map(f).toArray(), curve);
  }

  private static double debyeLoss(double x) {
    return x / (1 + x * x);
  }

  private static void assertMatches(Sweep sweep, DoubleUnaryOperator expected) {
    for (int i = 0; i < sweep.size(); i++) {
      Result row = sweep.result(i);
      assertThat(row.status()).as("%s at %s", row, sweep.omega(i)).isEqualTo(Status.CONVERGED);
      assertThat(row.value())
          .as("at %s", sweep.omega(i))
          .isCloseTo(expected.applyAsDouble(sweep.omega(i)), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(1-i*x)",
        "1/(1+(-i*x)^0.6)",
        "(-i*x)^(-0.5)",
        "1/sqrt(1-i*x)+1e-3/(900-x^2-0.01*i*x)"
      })
  void eachPartOfACausalResponseGivesTheOtherFromSharedSamples(String text) {
    Formula response = Formula.parse(text);
    Integrand chi = response.integral().integrand();
    KramersKronig toReal = KramersKronig.givenImaginary(INTEGRATOR, BAND);
    KramersKronig toImaginary = KramersKronig.givenReal(INTEGRATOR, BAND);

    for (Sweep real :
        List.of(
            toReal.apply(response.within("im(f(x))", Map.of())),
            toReal.apply(x -> chi.at(x).imag()))) {
      assertMatches(real, x -> chi.at(x).real());
      assertThat(real.evaluations()).isLessThan(30L * BAND.length);
    }
    assertMatches(toImaginary.apply(response.within("re(f(x))", Map.of())), x -> chi.at(x).imag());
  }

  @Test
  void theRealPartIsEvenAndTheImaginaryOdd() {
    for (double[] omegas : List.of(new double[] {-2, 0}, new double[] {-2, 0, 1e-3, 3, 40})) {
      assertMatches(
          KramersKronig.givenImaginary(INTEGRATOR, omegas).apply(KramersKronigTest::debyeLoss),
          x -> 1 / (1 + x * x));
      assertMatches(
          KramersKronig.givenReal(INTEGRATOR, omegas).apply(Formula.parse("1/(1+x^2)")),
          KramersKronigTest::debyeLoss);
    }
  }

  @Test
  void anEndlessWaveIsFollowed() {
    Sweep sweep =
        KramersKronig.givenImaginary(INTEGRATOR, 0.3, 1, 2, 4, 7)
            .apply(Formula.parse("(sin(2*x)+x*cos(2*x))/(1+x^2)"));

    assertMatches(sweep, x -> (Math.cos(2 * x) - x * Math.sin(2 * x)) / (1 + x * x));
  }

  /** Far from a narrow line, it acts as its area at its centre. */
  @Test
  void aNarrowLineOfAFormulaIsNotMissed() {
    Formula line = Formula.parse("x/(1+x^2)+1e6/sqrt(pi)*exp(-((x-7.3)*1e6)^2)");

    Sweep sweep =
        KramersKronig.givenImaginary(
                FourierIntegrator.builder().relativeTolerance(1e-6).build(), 1, 2, 3, 20)
            .apply(line);

    for (int i = 0; i < sweep.size(); i++) {
      double w = sweep.omega(i);
      assertThat(sweep.value(i))
          .isCloseTo(
              1 / (1 + w * w) + 2 / Math.PI * 7.3 / (7.3 * 7.3 - w * w), withinPercentage(1e-4));
    }
  }

  @Test
  void jumpsThatNobodyStatedAreFound() {
    assertMatches(
        KramersKronig.givenImaginary(INTEGRATOR, geometric(0.1, 10, 50))
            .apply(x -> x > 1.1 && x < 2.3 ? 1 : 0),
        w -> Math.log(Math.abs((2.3 * 2.3 - w * w) / (1.1 * 1.1 - w * w))) / Math.PI);
  }

  /** For y = x on [1, 3], P∫ x²/(x² − w²) dx has a closed form. */
  @Test
  void aTableIsExactAtItsRowsAndBetweenThemAndInfiniteAtItsEnds() {
    double[] x = geometric(1, 3, 41);
    DataTable line = table(x, u -> u, Interpolation.CUBIC);
    double[] omegas = {0.2, x[1], x[20], Math.nextUp(x[20]), 2.71, 3.5};

    Sweep sweep = KramersKronig.givenImaginary(INTEGRATOR, omegas).apply(line);

    for (int i = 0; i < omegas.length; i++) {
      double w = omegas[i];
      double log = Math.log(Math.abs((3 - w) * (1 + w) / ((3 + w) * (1 - w))));
      assertThat(sweep.value(i)).isCloseTo(2 / Math.PI * (2 + w / 2 * log), within(1e-13));
    }
    assertThat(KramersKronig.givenImaginary(INTEGRATOR, 1, 3).apply(line))
        .allMatch(row -> row.status() == Status.DIVERGENT);
  }

  @ParameterizedTest
  @EnumSource
  void eachInterpolantAgreesWithTheIntegratorsPrincipalValue(Interpolation curve) {
    DataTable table = table(geometric(0.1, 30, 25), KramersKronigTest::debyeLoss, curve);

    assertMatches(
        KramersKronig.givenReal(INTEGRATOR, 0.05, 0.33, 4.4, 50).apply(table),
        w ->
            INTEGRATOR
                .integrate(
                    Kernel.COS,
                    Integral.of(
                            x -> -2 * w / Math.PI * table.applyAsDouble(x) / ((x - w) * (x + w)))
                        .between(table.x(0), table.x(24))
                        .withFeatures(table.knots())
                        .principalValue(w),
                    0)
                .value());
  }

  @Test
  void dataErrorCoversWhatInterpolationAndExtensionCost() {
    double[] x = geometric(0.02, 50, 60);
    DataTable loss =
        table(x, KramersKronigTest::debyeLoss, Interpolation.LOG).extended(Extension.POWER);
    KramersKronig relation = KramersKronig.givenImaginary(INTEGRATOR, x);

    Sweep real = relation.apply(loss.integral().between(0, Double.POSITIVE_INFINITY));
    double[] dataError =
        relation
            .uncertainty(
                List.of(loss), all -> all.get(0).integral().between(0, Double.POSITIVE_INFINITY))
            .dataError();

    for (int i = 0; i < x.length; i++) {
      assertThat(dataError[i]).isBetween(Math.abs(real.value(i) - 1 / (1 + x[i] * x[i])), 1e-3);
    }
  }

  /** The result is linear in y, so each row's weight is the result of a table that is 1 there. */
  @Test
  void sigmaAddsTheRowsInQuadrature() {
    double[] x = IntStream.rangeClosed(1, 40).mapToDouble(i -> i / 4.0).toArray();
    double[] sigmas = Arrays.stream(x).map(u -> 0.001 * (1 + u)).toArray();
    KramersKronig relation = KramersKronig.givenImaginary(INTEGRATOR, x[1], x[8], 5.1, x[38], 12);
    double[] expected = new double[5];
    for (int row = 0; row < x.length; row++) {
      double[] unit = new double[x.length];
      unit[row] = sigmas[row];
      double[] moved = relation.apply(DataTable.of(x, unit)).values();
      Arrays.setAll(expected, i -> Math.hypot(expected[i], moved[i]));
    }

    DataTable loss = table(x, KramersKronigTest::debyeLoss, Interpolation.CUBIC).withSigma(sigmas);
    double[] sigma = relation.uncertainty(loss).sigma();

    for (int i = 0; i < expected.length; i++) {
      assertThat(sigma[i]).isCloseTo(expected[i], withinPercentage(3));
    }
  }

  @Test
  void aPartThatDoesNotVanishHasNoOther() {
    assertThat(KramersKronig.givenImaginary(INTEGRATOR, 1, 2, 3, 4).apply(Formula.parse("x/(1+x)")))
        .allMatch(row -> row.status() == Status.DIVERGENT);
  }

  @Test
  void refusesAComplexPartAndNegativeX() {
    for (double[] omegas : List.of(new double[] {2}, BAND)) {
      KramersKronig relation = KramersKronig.givenImaginary(INTEGRATOR, omegas);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> relation.apply(Formula.parse("1/(1-i*x)^2")))
          .withMessageContaining("im() or re()");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> relation.apply(Integral.of(x -> x).between(-1, 1)))
          .withMessageContaining("from 0 or more");
    }
  }
}
