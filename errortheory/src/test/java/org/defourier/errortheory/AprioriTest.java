package org.defourier.errortheory;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.errortheory.Cases.F1;
import static org.defourier.errortheory.Cases.apriori;
import static org.defourier.errortheory.Cases.complex;
import static org.defourier.errortheory.Cases.lorentz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.Pole;
import org.defourier.api.Prediction;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.defourier.errortheory.Cases.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AprioriTest {
  private static final Pole UPPER = Pole.at(Complex.I, complex(0, -0.5));
  private static final Pole LOWER = Pole.at(complex(0, -1), complex(0, 0.5));
  private static final Integral LORENTZ = Integral.of(F1.f());
  private static final Integral DESCRIBED = LORENTZ.withPoles(UPPER).withBound(1);

  @Test
  void meetsTheToleranceOnTheMeromorphicFamiliesWithSmallRules() {
    FourierIntegrator integrator = apriori().absoluteTolerance(1e-9).build();
    List<Integer> sizes = new ArrayList<>();
    int cases = 0;
    int met = 0;
    for (Row row : Cases.table("half-line")) {
      String family = row.text("id").replaceAll("-\\d+$", "");
      if (family.matches("lorentz|dispersion|quartic|fermi|sech|resonance")) {
        Integral integral = Integral.of(member(family, row.text("f")));
        Result result = integrator.integrate(row.kernel(), integral, row.number("omega"));
        cases++;
        met += Math.abs(result.value() - row.number("expected_re")) <= 1e-9 ? 1 : 0;
        if (!family.equals("resonance")) {
          sizes.add(result.rule().orElseThrow().size());
        }
      }
    }
    Collections.sort(sizes);
    assertThat(cases).isEqualTo(120);
    assertThat(met).isGreaterThanOrEqualTo(118);
    assertThat(sizes.get(sizes.size() / 2)).isLessThanOrEqualTo(45);
  }

  /** Rebuilds a formula of the table from its parameters: the numbers that are not 1 or a power. */
  private static DoubleUnaryOperator member(String family, String formula) {
    double[] p =
        Pattern.compile("[\\d.]+")
            .matcher(formula.replaceAll("^1/(\\(1\\+)?|\\^\\d", ""))
            .results()
            .mapToDouble(match -> Double.parseDouble(match.group()))
            .toArray();
    return switch (family) {
      case "lorentz" -> x -> 1 / (x * x + p[0] * p[0]);
      case "dispersion" -> x -> x / (x * x + p[0] * p[0]);
      case "quartic" -> x -> x / (Math.pow(p[0], 4) + Math.pow(x, 4));
      case "fermi" -> x -> 1 / (1 + Math.exp(p[0] * x));
      case "sech" -> x -> 1 / Math.cosh(p[0] * x);
      default -> x -> 1 / ((x - p[0]) * (x - p[0]) + p[1] * p[1]);
    };
  }

  /** Each closed form is a sum of residues. */
  @ParameterizedTest
  @CsvSource({"0.03", "0.4", "1.7", "6"})
  void meetsTheToleranceOnOtherMeromorphicFunctions(double w) {
    FourierIntegrator integrator = apriori().absoluteTolerance(1e-9).build();
    double half = PI * w / 2;
    assertThat(integrator.cosine(x -> 1 / ((1 + x * x) * (9 + x * x)), w).value())
        .isCloseTo((lorentz(w) - lorentz(3 * w) / 3) / 8, within(1e-9));
    assertThat(integrator.cosine(x -> 1 / (1 + x * x) + 1e-6 / (1e-8 + x * x), w).value())
        .isCloseTo(lorentz(w) + 1e-2 * lorentz(1e-4 * w), within(1e-9));
    assertThat(integrator.cosine(x -> x / Math.sinh(x), w).value())
        .isCloseTo(Math.pow(PI / 2 / Math.cosh(half), 2), within(1e-9));
    assertThat(integrator.cosine(x -> Math.tanh(x) / x, w).value())
        .isCloseTo(-Math.log(Math.tanh(half / 2)), within(1e-9));
    assertThat(integrator.cosine(x -> 1 / (Math.cos(2) + Math.cosh(x)), w).value())
        .isCloseTo(PI * Math.sinh(2 * w) / Math.sin(2) / Math.sinh(PI * w), within(1e-9));
    assertThat(integrator.cosine(x -> x / Math.expm1(x), w).value())
        .isCloseTo(0.5 / (w * w) - Math.pow(PI / Math.sinh(PI * w), 2) / 2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1e-9", "1e-3", "1", "5", "9"})
  void meetsTheDefaultRelativeToleranceWithOrWithoutHints(double omega) {
    for (Integral integral : List.of(LORENTZ, DESCRIBED, LORENTZ.withPoles(Pole.at(Complex.I)))) {
      Result result = cosine(apriori(), integral, omega);
      assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
      assertThat(result.message()).isEmpty();
      assertThat(result.errorEstimate()).isLessThanOrEqualTo(1e-10 * lorentz(omega));
      assertThat(result.value()).isCloseTo(lorentz(omega), within(result.errorEstimate()));
    }
  }

  @Test
  void saysSoAndStaysSmallWhenTheValueIsLostInCancellation() {
    for (Integral integral : List.of(LORENTZ, DESCRIBED)) {
      Result result = cosine(apriori(), integral, 100);
      assertThat(result.message()).contains("cancellation", "absolute tolerance");
      assertThat(result.value()).isCloseTo(lorentz(100), within(result.errorEstimate()));
      assertThat(result.errorEstimate()).isLessThan(1e-15);
      assertThat(result.evaluations()).isLessThan(150);
    }
  }

  @Test
  void theUnitsOfXAndFChangeOnlyTheScale() {
    Result plain = apriori().build().cosine(x -> 1 / Math.cosh(x), 2);
    Result scaled = apriori().build().cosine(x -> 1e-30 / Math.cosh(x / 1e12), 2e-12);
    assertThat(scaled.rule()).isEqualTo(plain.rule());
    assertThat(scaled.value())
        .isCloseTo(1e-18 * PI / 2 / Math.cosh(Math.PI), withinPercentage(1e-8));
  }

  @Test
  void aPairOfPolesCountsOnceHoweverItIsGiven() {
    double expected = cosine(apriori().set("n", "12"), DESCRIBED, 1).errorEstimate();
    for (Pole[] poles :
        new Pole[][] {{LOWER}, {UPPER, LOWER}, {UPPER, UPPER}, {Pole.at(Complex.I), LOWER}}) {
      Result result = cosine(apriori().set("n", "12"), DESCRIBED.withPoles(poles), 1);
      assertThat(result.errorEstimate()).isCloseTo(expected, withinPercentage(1e-9));
    }
  }

  @Test
  void computesAMissingResidueAndEstimatesAMissingBound() {
    FourierIntegrator.Builder published = apriori().errorModel("published").set("n", "10");
    for (Pole pole : List.of(UPPER, Pole.at(complex(0, -1)))) {
      // The table's truncation_bound + pole_term for this rule.
      assertThat(cosine(published, LORENTZ.withPoles(pole), 1).errorEstimate())
          .isCloseTo(0.000440083 + 4.8874e-6, withinPercentage(1));
    }
  }

  @Test
  void addsTheCorrectionWhenAsked() {
    FourierIntegrator.Builder builder = apriori().transform("phi1").set("n", "20");
    double plain = cosine(builder, DESCRIBED, 1).value() - lorentz(1);
    double corrected = cosine(builder.set("correct", "true"), DESCRIBED, 1).value() - lorentz(1);
    assertThat(Math.abs(corrected)).isLessThan(Math.abs(plain) / 1000);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.errorModel("published").build())
        .withMessageContaining("no signed estimate");
  }

  @Test
  void plansFromAStripForAnFWithoutPoles() {
    FourierIntegrator.Builder strip =
        apriori().set("d", "0.6").set("norm", "10").absoluteTolerance(1e-9);
    Result result = cosine(strip, Integral.of(x -> Math.exp(-x)).withBound(1), 1);
    double h = result.rule().orElseThrow().h();
    assertThat(result.errorEstimate()).isBetween(10 * Math.exp(-2 * PI * 0.6 / h), 1e-9);
    assertThat(result.value()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void worksWithAThirdPartysTransformAndModel() {
    for (ErrorModel model : List.of(new Blind(1), new ResidueModel())) {
      FourierIntegrator.Builder builder =
          apriori().transform(Cases.OTHER).errorModel(model).absoluteTolerance(1e-9);
      assertThat(cosine(builder, LORENTZ, 1).value()).isCloseTo(lorentz(1), within(1e-9));
    }
  }

  @Test
  void aModelThatReadsNoPolesNeedsNone() {
    FourierIntegrator.Builder builder = apriori().errorModel(new Blind(1)).absoluteTolerance(1e-9);
    Result entire = cosine(builder, Integral.of(x -> Math.exp(-x)), 1);
    assertThat(entire.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(entire.value()).isCloseTo(0.5, within(1e-9));

    // No rational function fits this f, which has a branch point at the end of the range.
    Result rough = cosine(builder, Integral.of(x -> Math.sqrt(x) * Math.exp(-x)), 1);
    double exact = Math.sqrt(PI) / 2 * Math.pow(2, -0.75) * Math.cos(3 * PI / 8);
    assertThat(rough.value()).isCloseTo(exact, within(1e-9));
  }

  @Test
  void aModelThatReadsNoPolesIsStillHeldToTheSamples() {
    FourierIntegrator.Builder builder = apriori().errorModel(new Blind(15)).absoluteTolerance(1e-9);
    Result result = cosine(builder, Integral.of(x -> Math.exp(-x)), 1);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("but the samples of f show");
  }

  /** Predicts a discretization error of exp(−rate/h), whatever f is. */
  private record Blind(double rate) implements ErrorModel {
    @Override
    public String name() {
      return "blind";
    }

    @Override
    public boolean covers(DeTransform transform) {
      return true;
    }

    @Override
    public Prediction predict(DeTransform transform, Rule rule, Knowledge known) {
      double h = rule.h();
      return new Prediction(
          Math.exp(-rate / h), Math.exp(-3 * h * rule.m()), Math.exp(-3 * h * rule.n()));
    }
  }

  @Test
  void adviceIsInTheCallersTerms() {
    FourierIntegrator.Builder builder = apriori().remedyNames(remedy -> "<" + remedy + ">");
    assertThat(cosine(builder, Integral.of(x -> Math.exp(-x)), 1).message()).contains("<SELECTOR>");
    assertThat(cosine(builder, LORENTZ.withPoles(Pole.at(complex(0, 2))), 1).message())
        .contains("<POLES>");
    assertThat(cosine(builder, LORENTZ, 40).message()).contains("<ABSOLUTE_TOLERANCE>");
  }

  @Test
  void pointsToAdaptiveWhenTheTheoryDoesNotApply() {
    assertRefused(Integral.of(x -> Math.exp(-x)), "no usable poles");
    assertRefused(LORENTZ.withPoles(Pole.at(complex(2, 0))), "is real");
    assertRefused(LORENTZ.withPoles(Pole.at(complex(0, 2))), "no pole at");
    assertRefused(
        LORENTZ.withPoles(UPPER, Pole.at(complex(0, -1), complex(0, -0.5))), "two residues");
  }

  /** The pole is genuine, but the Gaussian makes the error 2.6 times the tolerance. */
  @Test
  void refusesWhenSomethingBesidesThePolesLimitsTheRule() {
    FourierIntegrator integrator = apriori().absoluteTolerance(1e-9).build();
    Result result = integrator.sine(x -> Math.exp(-0.248 * x * x) / (0.209 + x * x), 1.8);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("something besides", "adaptive");
  }

  @ParameterizedTest
  @CsvSource({
    "h, 0.1, apriori.n",
    "n, 0, apriori.n",
    "n, 2.5, whole",
    "n, 1e6, million",
    "d, 1, norm",
    "norm, 1, .d"
  })
  void refusesABadSetting(String key, String value, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> apriori().set(key, value).build())
        .withMessageContaining(cause);
  }

  @Test
  void aNanMakesTheIntegralUndefinedOnlyWhereItMatters() {
    Result cut = cosine(apriori(), Integral.of(x -> Math.sqrt(3 - x) / (1 + x * x)), 1);
    assertThat(cut.status()).isEqualTo(Status.UNDEFINED);
    assertThat(cut.message()).contains("x = ");

    Result tail = cosine(apriori(), Integral.of(x -> Math.exp(x) / Math.exp(2 * x)), 1);
    assertThat(tail.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(tail.message()).contains("adaptive");
  }

  private static void assertRefused(Integral integral, String reason) {
    Result result = cosine(apriori(), integral, 0.01);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains(reason, "adaptive");
  }

  private static Result cosine(FourierIntegrator.Builder builder, Integral integral, double omega) {
    return builder.build().integrate(Kernel.COS, integral, omega);
  }
}
