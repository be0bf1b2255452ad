package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Feature;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.Formulas;
import org.defourier.app.formula.analysis.Screening.Passed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreeningTest {
  /** Where a formula has nothing to state. */
  enum Clear {
    NOWHERE,
    AWAY_FROM_ZERO,
    EVERYWHERE
  }

  private static final String HESTON =
      """
      z = u - i/2
      b = kappa - rho*sigma*i*z
      d = sqrt(b^2 + sigma^2*(z^2 + i*z))
      g = (b - d)/(b + d)
      C = kappa*theta/sigma^2 * ((b - d)*T - 2*log((1 - g*exp(-d*T))/(1 - g)))
      D = (b - d)/sigma^2 * (1 - exp(-d*T))/(1 - g*exp(-d*T))
      exp(C + D*v0)/(u^2 + 1/4)
      """;

  @ParameterizedTest
  @CsvSource({
    "1/(1+x^2), EVERYWHERE",
    "x*exp(-x^2), EVERYWHERE",
    "(1+i*x)^(-1.65), EVERYWHERE",
    "x*exp(-x)/(1+x^2), EVERYWHERE",
    "exp(-x-x^2/1000), NOWHERE",
    "exp(-x)*exp(-x^2/1000), NOWHERE",
    "1/(1+1e-30*exp(x)), NOWHERE",
    "exp(-x^0.7), AWAY_FROM_ZERO",
    "1/(1+(x-10)^2), NOWHERE",
    "1/(1+(x+10)^2), NOWHERE",
    "1/((1+x^2)*(1-1e-30*x^2)), NOWHERE",
    "1/(1+x^2)+1e-20/((x-3)^2+1e-9), NOWHERE",
    "exp(-x^2)+1e9*exp(-(1e9*x)^2), NOWHERE",
    "exp(-x^50), NOWHERE",
    "exp(i*x)/(1+x^2), NOWHERE",
    "sqrt((1+i*x)^3)/(1+x^4), NOWHERE",
    "1e300*exp(-700-x^2), NOWHERE"
  })
  void onlyAFormulaWithNothingToStatePasses(String text, Clear clear) {
    assertThat(screen(text)).isEqualTo(clear);
  }

  @Test
  void hestonsModelPassesOverItsUsualParameters() {
    SplittableRandom dice = new SplittableRandom(1);
    int passed = 0;
    for (int n = 0; n < 100; n++) {
      String values =
          "kappa=%s; theta=%s; sigma=%s; rho=%s; v0=%s; T=%s\n"
              .formatted(
                  dice.nextDouble(0.3, 5),
                  dice.nextDouble(0.01, 0.2),
                  dice.nextDouble(0.1, 1.2),
                  dice.nextDouble(-0.95, 0.3),
                  dice.nextDouble(0.01, 0.2),
                  Math.exp(dice.nextDouble(-3, 2.3)));
      passed += screen(values + HESTON) == Clear.EVERYWHERE ? 1 : 0;
    }

    assertThat(passed).isGreaterThanOrEqualTo(97);
  }

  @ParameterizedTest
  @CsvSource({
    "1/(x^2+p), 1, -4, RealPole, 2",
    "1/((x^2-p)^2+1), 0.1, 1e4, Peak, 100",
    "1/(1+x^2)+exp(-(x^2-p)^2), -1, 22500, Peak, 150",
    "sqrt(p+x^2+0*i)/(1+x^4), 1, -9, Break, 3",
    "exp(-x^2)+p*exp(-(p*x)^2), 2, 1e12, Peak, 7e-13",
    "1/(1+p*i*x-x^2), 2, 1e-6, Peak, 1"
  })
  void whatAParameterMovesOntoTheRangeIsFound(
      String text, double calm, double moved, String kind, double at) {
    Formula before = Formula.parse(text, p(calm));
    Formula after = before.withParameters(p(moved));

    assertThat(screen("p=" + calm + ";" + text)).isEqualTo(Clear.EVERYWHERE);
    assertThat(after.integral().features())
        .isEqualTo(Formula.parse(text, p(moved)).integral().features())
        .anySatisfy(
            feature -> {
              assertThat(feature.getClass().getSimpleName()).isEqualTo(kind);
              assertThat(place(feature)).isCloseTo(at, within(at / 3));
            });
    assertThat(after.withParameters(p(calm)).integral().features()).isEmpty();
  }

  /** The searches state a few needless peaks, such as beside the zero of a steep product. */
  @Test
  void theSearchesAgreeOnRandomFormulasThatPass() {
    SplittableRandom dice = new SplittableRandom(2);
    int passed = 0;
    int disputed = 0;
    for (int n = 0; n < 3000; n++) {
      String text = random(dice, 1 + dice.nextInt(4), n % 2 == 0) + "/(1+x^2)";
      if (screen(text) == Clear.EVERYWHERE) {
        Graph graph = new Graph(Formulas.typed(text));
        Findings findings = new Findings(null);
        Search.addTo(graph, findings);
        Humps.addTo(graph, new Tape(graph, graph.root()), findings);
        boolean hidden = findings.humps().stream().anyMatch(Hump::hidden);
        passed++;
        disputed += hidden || !findings.features().isEmpty() ? 1 : 0;

        assertThat(findings.features()).as(text).allMatch(Feature.Peak.class::isInstance);
      }
    }

    assertThat(passed).isGreaterThan(300);
    assertThat(disputed).isLessThan(passed / 50);
  }

  private static String random(SplittableRandom dice, int depth, boolean complex) {
    String c = String.format(Locale.ROOT, "%.2e", Math.pow(10, dice.nextGaussian()));
    if (depth == 0) {
      List<String> forms = List.of("%s", "(%s*x^2)", "(%s+x^2)", "(%s-x)", "(%s+i*x)", "(%s*i*x)");
      return forms.get(dice.nextInt(complex ? 6 : 4)).formatted(c);
    }
    List<String> forms =
        List.of(
            "(%s+%s)",
            "(%s-%s)", "(%s*%s)", "(%s/%s)", "exp(-%s)", "sqrt(%s)", "log(%s)", "(%s)^2");
    return forms
        .get(dice.nextInt(forms.size()))
        .formatted(random(dice, depth - 1, complex), random(dice, dice.nextInt(depth), complex));
  }

  private static Clear screen(String text) {
    Graph graph = new Graph(Formulas.typed(text));
    Passed passed = Screening.of(new Tape(graph, graph.root()));
    return passed == null
        ? Clear.NOWHERE
        : passed.singularAtZero() ? Clear.AWAY_FROM_ZERO : Clear.EVERYWHERE;
  }

  private static Map<String, Complex> p(double value) {
    return Map.of("p", Complex.ofCartesian(value, 0));
  }

  private static double place(Feature feature) {
    if (feature instanceof Feature.Peak peak) {
      return peak.at();
    }
    return feature instanceof Feature.RealPole pole ? pole.at() : ((Feature.Break) feature).at();
  }
}
