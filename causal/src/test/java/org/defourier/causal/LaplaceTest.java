package org.defourier.causal;

import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.Sweep;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaplaceTest {
  private static final FourierIntegrator RELATIVE = doubles().build();

  private static FourierIntegrator.Builder doubles() {
    return FourierIntegrator.builder().precision(Precision.DOUBLE);
  }

  private static FourierIntegrator mixed(double tolerance) {
    return doubles().relativeTolerance(tolerance).absoluteTolerance(tolerance).build();
  }

  private static Laplace formula(String text) {
    return Laplace.of(Formula.parse(text));
  }

  private static Laplace lambda(String text) {
    return Laplace.of(Formula.parse(text)::valueAt);
  }

  private record Pair(String id, String text, double time, double expected) {
    void assertSolved(Laplace laplace, double tolerance) {
      Result result = laplace.invert(mixed(tolerance), time);
      assertThat(result.status()).as("%s: %s", this, result).isEqualTo(Status.CONVERGED);
      assertThat(result.value())
          .as("%s", this)
          .isCloseTo(expected, within(tolerance * Math.max(1, Math.abs(expected))));
    }

    void assertNotWrong(Result result) {
      if (!result.status().isFailure()) {
        double allowed = Math.max(1e-10 * Math.abs(expected), result.errorEstimate());
        assertThat(result.value()).as("%s: %s", this, result).isCloseTo(expected, within(allowed));
      }
    }
  }

  private static List<Pair> table() throws IOException {
    return Files.readAllLines(Path.of("../cases/laplace.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .map(c -> new Pair(c[0], c[3], Double.parseDouble(c[4]), Double.parseDouble(c[5])))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-9})
  void solvesTheTableAsFormulasWithNoAbscissa(double tolerance) throws IOException {
    assertThat(table()).hasSize(96).allSatisfy(p -> p.assertSolved(formula(p.text), tolerance));
  }

  /** The line cannot be tested on samples for a square wave: see the next test. */
  @Test
  void solvesTheTableAsLambdas() throws IOException {
    assertThat(table())
        .filteredOn(pair -> !pair.id.startsWith("square"))
        .allSatisfy(pair -> pair.assertSolved(lambda(pair.text), 1e-9));
  }

  @Test
  void aLambdaWhoseLineCannotBeTestedAsksForTheAbscissa() {
    Laplace square = lambda("tanh(s/2)/s");
    FourierIntegrator brief = doubles().relativeTolerance(1e-6).maxEvaluations(50_000).build();

    assertThat(square.invert(brief, 1.5).message()).contains("pass C as the abscissa");
    assertThat(square.withAbscissa(0).invert(brief, 1.5).value()).isCloseTo(-1, within(1e-6));
  }

  @Test
  void theRightAbscissaSolvesGrowthToo() throws IOException {
    for (Pair pair : table().stream().filter(p -> p.id.startsWith("growth")).toList()) {
      double rate = Math.log(pair.expected) / pair.time;
      pair.assertSolved(formula(pair.text).withAbscissa(rate), 1e-9);
      pair.assertSolved(lambda(pair.text).withAbscissa(rate), 1e-9);
    }
  }

  @Test
  void aSweepSharesItsSamples() {
    double[] times =
        IntStream.range(0, 1000).mapToDouble(i -> Math.pow(10, i / 249.75 - 2)).toArray();

    Sweep sweep =
        formula("exp(-sqrt(s))/s").invert(doubles().absoluteTolerance(1e-10).build(), times);

    assertThat(sweep.evaluations()).isLessThanOrEqualTo(3000);
    assertThat(sweep).allMatch(row -> row.status() == Status.CONVERGED);
    for (int i = 0; i < times.length; i++) {
      assertThat(sweep.value(i)).isCloseTo(Erfc.value(0.5 / Math.sqrt(times[i])), within(1e-10));
    }
  }

  /** Far out, these are logarithms of nearly 1, and roots of nearly negative numbers. */
  @ParameterizedTest
  @CsvSource({
    "log(1+1/s), 0.43233235838169365",
    "log((s+1)/(s-0.9)), 2.957156090588167",
    "1/(s*cosh(sqrt((1+s)*(2+s)))), 0.4760485562847957"
  })
  void roundingFarOutIsNoHump(String text, double atTwo) {
    Result result = formula(text).invert(RELATIVE, 2);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isCloseTo(atTwo, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "1/(s+2), 100, 1.3838965267367376e-87",
    "exp(-sqrt(s))/s, 0.002, 2.596807039340154e-56"
  })
  void aTinyValueKeepsItsDigits(String text, double time, double expected) {
    Result result = formula(text).invert(RELATIVE, time);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isCloseTo(expected, withinPercentage(1e-8));
  }

  @Test
  void beforeADelayFIsZeroAtLittleCost() {
    Sweep sweep =
        formula("exp(-s)/(s+1)")
            .invert(FourierIntegrator.builder().build(), new double[] {0.1, 0.5, 0.9});

    assertThat(sweep.values()).containsOnly(0);
    assertThat(sweep)
        .allMatch(row -> row.status() == Status.ROUNDOFF && row.errorEstimate() < 1e-20);
    assertThat(sweep.evaluations()).isLessThan(3000);
  }

  /** The values are mpmath's erfc(1/(2√π)), sin(100) and exp(10000). */
  @ParameterizedTest
  @CsvSource({
    "exp(-sqrt(s))/s, pi, 0.6899357345511628280489303",
    "1/(s^2+1), 100, -0.5063656411097587936565576",
    "1/(s-1000), 10, 8.806818225662921587261496e+4342"
  })
  void givesAnyDigitsAtTheTimeAsWritten(String text, String time, BigDecimal expected) {
    FourierIntegrator integrator = FourierIntegrator.builder().digits(25).build();

    Result result =
        formula(text).invert(integrator, List.of(Formula.number(time, Map.of()))).result(0);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.decimalValue()).isCloseTo(expected, within(expected.ulp()));
  }

  @Test
  void aRatioOfBesselFunctionsMayUnderflowInItsParts() {
    String well = "q=sqrt(s); K(0,q)/(s*(q*K(1,q)+10*s*K(0,q)))";

    assertThat(formula(well.replace("K", "besselk")).invert(mixed(1e-9), 5).value())
        .isCloseTo(
            formula(well.replace("K", "besselke")).invert(RELATIVE, 5).value(), within(1e-9));
  }

  @Test
  void noFaintSingularityOfAFormulaIsPassedOver() {
    SplittableRandom random = new SplittableRandom(24);
    for (int trial = 0; trial < 20; trial++) {
      double t = Math.pow(10, random.nextDouble(-9, 9));
      double p = Math.pow(10, random.nextDouble(0, 2.5)) / t;
      double w = Math.pow(10, random.nextDouble(0, 3)) / t;
      double e = Math.pow(10, random.nextDouble(-40, -3));
      double grown = e * exp(p * t);
      Map<String, Double> terms =
          Map.of(
              "%s/(s-%s)".formatted(e, p),
              grown,
              "%s*%s/((s-%s)^2+%2$s^2)".formatted(e, w, p),
              grown * sin(w * t),
              "%s*sqrt(%s/(s-%s))".formatted(e, t, p),
              grown / Math.sqrt(Math.PI),
              "%s*exp(-%s*s)/(s-%s)".formatted(e, t / 2, p),
              e * exp(p * t / 2));
      terms.forEach(
          (term, value) -> {
            Pair pair = new Pair("", "1/s+" + term, t, 1 + value);
            pair.assertNotWrong(formula(pair.text).invert(RELATIVE, t));
          });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/(s+1)+1e-9/(s-3), 10, 10686.474626924393",
    "1/(s+1)+1/(s-200), 1, 7.225973768125749e86",
    "1/s+1e-6*50/((s-2)^2+50^2), 5, 0.9786226977746609",
    "exp(-2*s)/(s-20), 3, 485165195.4097903",
    "1/sqrt(s^2-9), 4, 18948.92534929631"
  })
  void aLambdaMovesItsLinePastASingularity(String text, double time, double expected) {
    assertThat(lambda(text).invert(mixed(1e-5), time).value())
        .isCloseTo(expected, withinPercentage(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"3, 3e3", "0, 3e3", "-1, 1e5"})
  void faintFastRingingInALambdaIsKept(double rate, double w) {
    String text = "1/s+1e-5*%s/((s-(%s))^2+%1$s^2)".formatted(w, rate);

    new Pair("", text, 1, 1 + 1e-5 * exp(rate) * sin(w)).assertSolved(lambda(text), 1e-8);
  }

  @Test
  void aWrongAbscissaIsNotVouchedFor() {
    assertThat(lambda("1/(s-3)").withAbscissa(0).invert(RELATIVE, 2).value())
        .isCloseTo(exp(6), withinPercentage(1e-8));
    Result faint = formula("1/s+1e-30/(s-5)").withAbscissa(0).invert(RELATIVE, 200);
    assertThat(faint.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(faint.message()).contains("may be singular near Re s = 5");
  }

  @Test
  void aFormulaThatCannotBeShownAnalyticNeedsTheAbscissa() {
    Laplace laplace = formula("1/(s*(1+erfcx(sqrt(s))-erfcx(sqrt(s))))");

    Result asked = laplace.invert(RELATIVE, 1);

    assertThat(asked.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(asked.message()).contains("pass C as the abscissa");
    assertThat(laplace.withAbscissa(0).invert(RELATIVE, 1).value()).isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "exp(-s)/(s+1), 1, 0.5",
    "(1-exp(-2*s))/s, 2, 0.5",
    "1/(s*(1-exp(-0.1*s))), 0.3, 3.5"
  })
  void aJumpGivesItsMean(String text, double time, double mean) {
    new Pair("", text, time, mean).assertSolved(formula(text), 1e-9);
  }

  @Test
  void aTimeBesideAJumpIsNotTakenForIt() {
    Pair pair = new Pair("", "tanh(s/2)/s", 3.0000001, -1);

    pair.assertNotWrong(formula(pair.text).invert(mixed(1e-4), pair.time));
  }

  @Test
  void aDeltaIsNamedAndLeftOut() {
    Result result = formula("s/(s+1)").invert(RELATIVE, 2);

    assertThat(result.value()).isCloseTo(-exp(-2), within(1e-10));
    assertThat(result.message()).contains("delta");
    assertThat(lambda("s/(s+1)").invert(RELATIVE, 2).message()).contains("delta");
    assertThat(formula("exp(-s)").invert(RELATIVE, 1).message()).contains("delta");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(s)/(s+1)", "1/s+1e-6*exp(0.1*s)/s"})
  void anAdvanceHasNoInverse(String text) {
    assertThat(formula(text).invert(RELATIVE, 2).message()).contains("no Laplace transform");
    assertThat(lambda(text).invert(RELATIVE, 2).status().isFailure()).isTrue();
  }

  @Test
  void aComplexTransformHasAComplexInverse() {
    Complex expected = Complex.ofCartesian(1, 6).exp();

    for (Laplace laplace : List.of(formula("1/(s-0.5-3*i)"), lambda("1/(s-0.5-3*i)"))) {
      assertThat(laplace.invert(RELATIVE, 2).complexValue().subtract(expected).abs())
          .isLessThan(1e-9);
    }
  }

  @Test
  void anArrayFunctionIsCountedByItsPoints() {
    AtomicLong points = new AtomicLong();
    Laplace decay =
        Laplace.ofArrays(
            c ->
                (w, re, im, count) -> {
                  points.addAndGet(count);
                  for (int i = 0; i < count; i++) {
                    Complex value = Complex.ONE.divide(Complex.ofCartesian(c + 1, w[i]));
                    re[i] = value.real();
                    im[i] = value.imag();
                  }
                });

    Result result = decay.invert(RELATIVE, 2);

    assertThat(result.value()).isCloseTo(exp(-2), within(1e-11));
    assertThat(result.evaluations()).isEqualTo(points.get());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusesATimeThatIsNotPositiveAndFinite(double time) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> formula("1/s").invert(RELATIVE, time))
        .withMessageContaining("the time must be");
  }
}
