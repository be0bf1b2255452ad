package org.defourier.errortheory;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.as;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;
import static org.defourier.errortheory.Cases.PHI1;
import static org.defourier.errortheory.Cases.PHI2;
import static org.defourier.errortheory.Cases.complex;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeTransform;
import org.defourier.api.Integral;
import org.defourier.api.Plugins;
import org.defourier.api.Pole;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.SimplePole;
import org.defourier.api.Status;
import org.defourier.errortheory.Cases.Example;
import org.defourier.errortheory.Cases.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedTheoryTest {
  static List<Row> rows() {
    List<Row> rows = Cases.table("apriori");
    assertThat(rows).hasSize(48);
    return rows;
  }

  @ParameterizedTest
  @MethodSource("rows")
  void reproducesTheRuleItsSumAndItsEstimate(Row row) {
    Example example = Cases.example(row);
    SimplePole pole = example.poles().get(0);
    Result result =
        Cases.apriori()
            .errorModel("published")
            .transform(row.text("transform"))
            .set("n", row.text("N"))
            .build()
            .integrate(
                row.kernel(),
                Integral.of(example.f())
                    .withPoles(Pole.at(pole.location(), pole.residue()))
                    .withBound(row.number("bound")),
                row.number("omega"));

    Rule rule = result.rule().orElseThrow();
    assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(rule.m()).isEqualTo((int) row.number("M"));
    assertThat(rule.h()).isCloseTo(row.number("h"), within(1e-12));
    assertThat(result.value()).isCloseTo(row.number("value"), within(1e-14));
    assertThat(result.errorEstimate())
        .isCloseTo(row.number("truncation_bound") + row.number("pole_term"), withinPercentage(1));
    assertThat(result.evaluations()).isEqualTo(rule.size());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void findsTheExactDistanceOfTheTransformedPole(Row row) {
    DeTransform transform = Plugins.load().transform(row.text("transform"));
    Complex pole = Cases.example(row).poles().get(0).location();
    Complex xi =
        TransformedPole.exact(transform, pole, row.number("omega"), row.number("h")).orElseThrow();
    assertThat(xi.imag()).isCloseTo(row.number("d"), withinPercentage(1e-3));
  }

  /** The first two are the paper's examples. The solutions are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 4, 0.3, 0, 0.417614056702694, 0.400853630535032, 0.404309212500924, 0.426931766251304",
    "1, -1, 2, 0.05, -1, -0.351626550076691, -0.175355681367664, -0.347537360018595, -0.171607678908514",
    "0, 1, 3, 0.01, 1, -0.669729198914493, 0.259162024646722, -0.65782726492064, 0.252961795169834"
  })
  void theBranchRuleLeadsToTheNearestPole(
      double x,
      double y,
      double omega,
      double h,
      int branch,
      double lambertX,
      double lambertY,
      double exactX,
      double exactY) {
    Complex pole = complex(x, y);
    assertThat(TransformedPole.lambertBranch(pole, omega, h)).isEqualTo(branch);
    Complex lambert = TransformedPole.lambert(pole, omega, h);
    assertThat(lambert.subtract(complex(lambertX, lambertY)).abs()).isLessThan(1e-13);
    Complex exact = TransformedPole.exact(PHI1, pole, omega, h).orElseThrow();
    assertThat(exact.subtract(complex(exactX, exactY)).abs()).isLessThan(1e-12);
  }

  @Test
  void theSimpleEstimateForTheFirstMapImprovesAsTheStepShrinks() {
    assertThat(List.of(1e-3, 1e-9, 1e-27, 1e-81))
        .map(h -> gap(PHI1, 1, h))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .last(as(DOUBLE))
        .isLessThan(0.05);
  }

  /** At the pole, α·exp(−ξ) does not vanish with h, but it does as ω grows. */
  @Test
  void theSimpleEstimateForTheSecondMapNeedsALargeFrequencyToo() {
    assertThat(gap(PHI2, 1, 1e-27)).isGreaterThan(0.1);
    assertThat(gap(PHI2, 1000, 1e-27)).isLessThan(0.02);
  }

  /** Returns the relative error of Ooura and Mori's estimate of d, for the pole i. */
  private static double gap(DeTransform transform, double omega, double h) {
    double exact = TransformedPole.exact(transform, Complex.I, omega, h).orElseThrow().imag();
    return Math.abs(PaperFormulas.of(transform).orElseThrow().poleDistance(PI / 2, h) / exact - 1);
  }

  /** The trapezoidal sum of 1/(1 + t²) is π·coth(π/h). */
  @Test
  void theResidueEstimateIsSharp() {
    double h = 0.5;
    double error = PI / Math.tanh(PI / h) - PI;
    assertThat(PaperFormulas.residueEstimate(1, 0.5, h)).isCloseTo(error, withinPercentage(0.01));
  }

  /** For exp(−t²), N = 2√π·exp(d²), and the error is 2√π·exp(−π²/h²): the bound at d = π/h. */
  @Test
  void theStripBoundIsSharpOnTheBestStrip() {
    double error = -Math.sqrt(PI);
    for (int j = -10; j <= 10; j++) {
      error += Math.exp(-j * j);
    }
    double norm = 2 * Math.sqrt(PI) * Math.exp(PI * PI);
    assertThat(PaperFormulas.stripBound(PI, norm, 1)).isCloseTo(error, withinPercentage(1e-4));
  }

  @Test
  void theAsymptoticRatesAreThoseOfThePropositions() {
    // Both from mpmath, at L = 100 and θ = π/2.
    assertThat(PaperFormulas.of(PHI1).orElseThrow().asymptoticRate(100, PI / 2))
        .isCloseTo(3.69738727299e-8, withinPercentage(1e-8));
    assertThat(PaperFormulas.of(PHI2).orElseThrow().asymptoticRate(100, PI / 2))
        .isCloseTo(1.14361615597e-16, withinPercentage(1e-8));
  }

  @Test
  void coversAMapByItsShapeAndNotItsName() {
    PublishedModel model = new PublishedModel();
    assertThat(model.covers(Cases.transform("renamed", PHI1.map(1)))).isTrue();
    assertThat(model.covers(Cases.transform("phi1", Cases.OTHER.map(1)))).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cases.apriori().errorModel("published").transform(Cases.OTHER).build())
        .withMessageContaining("does not cover");
  }
}
