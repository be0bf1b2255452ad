package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.defourier.api.Feature;
import org.defourier.api.Feature.Break;
import org.defourier.api.Feature.Knots;
import org.defourier.api.Feature.Peak;
import org.defourier.api.Feature.Periodic;
import org.defourier.api.Feature.RealPole;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.NamedFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeaturesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(1+x^2)",
        "x/(2.39^4+x^4)",
        "exp(-(x/2.53)^2)",
        "1/(1+exp(0.455*x))",
        "log(1+exp(-x))",
        "log((1+2*exp(-x^2))/(1+exp(-x^2)))",
        "gamma(1+i*x)",
        "1/((x-3.13)^2+1.6^2)",
        "x/(exp(1.54*x)-1)",
        "sinh(0.1*x)/sinh(x)",
        "x*exp(-x/5)*coth(2*x)",
        "(x^2-1)/(x-1)*exp(-x^2)",
        "sin(5*x)/sin(x)*exp(-x^2)",
        "abs(x-1)^2*exp(-x^2)",
        "1/(x^2+1+sin(x))",
        "exp(-x^2)/(2+cos(x))",
        "(1+i*x)^(-1.65)"
      })
  void aSmoothFormulaStatesNothing(String text) {
    Integral integral = Formula.parse(text).integral();

    assertThat(integral.features()).isEmpty();
    assertThat(integral.waves()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exp(-((x-150)/0.01)^2);                  150;  0.01
          exp(-x^2+300*x-150^2);                   150;  1
          exp(-x^2/100)*exp(3*x)*exp(-225);        150;  10
          2^(-(x-150)^2);                          150;  1
          exp(-(log(x/150)/1e-4)^2);               150;  0.015
          exp(-(1/x-0.01)^2*1e12);                 100;  0.01
          exp(-((x-1e-9)/1e-12)^2);                1e-9; 1e-12
          exp(-(x-1e9)^2);                         1e9;  1
          exp(-((x-5000)/0.1)^2+sin(x));           5000; 0.1
          exp(-1e6*(tanh(x/100)-0.5)^2);           54.93; 0.13
          exp(-((x+1/x-2.0087)/1e-5)^2);           0.91098; 5e-5
          1/(1+((x^-0.0142-0.973462)/1e-5)^2);     6.6467; 0.005
          exp(-((x/cos(x)+44.36)/0.01)^2);         29.1288; 2e-4
          exp(-((besselj(2,x)+x-209.0145)/0.04)^2); 209.048; 0.04
          exp(-cosh(x-150));                       150;  1
          sech((x-150)/0.01);                      150;  0.01
          1/(1+exp((x-150)/0.01));                 150;  0.01
          erfc((x-150)^2);                         150;  1
          (1+(x-150)^2)^(-40);                     150;  0.16
          (x/150)^4000*exp(-4000*(x/150-1));       150;  3
          (300*x/(150^2+x^2))^100000;              150;  0.6
          1e-9/((150^2-x^2)^2+1e-8*x^2);           150;  5e-5
          1e-9/abs(150^2-x^2+1e-4*i*x)^2;          150;  5e-5
          im(1/(x-150+1e-5*i));                    150;  1e-5
          (sin(1000*(x-150))/(x-150))^2;           150;  0.001
          exp(x*log(1e5)-1e5-loggamma(x+1));       1e5;  450
          """)
  void aNarrowPeakIsFoundHoweverItIsWritten(String needle, double at, double width) {
    assertThat(features("1/(1+x^2)+" + needle, Peak.class))
        .anySatisfy(
            peak -> {
              assertThat(peak.at()).isCloseTo(at, within(width));
              assertThat(peak.width()).isBetween(width / 3, width * 3);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          step(x-4.02)*step(4.0222-x);       4.02 4.0222
          if(150<x<150.01, 1, 0);            150 150.01
          max(0, 1-abs(x-150)/0.25);         149.75 150 150.25
          max(0, 0.0625-x^2+300*x-22500);    149.75 150.25
          sqrt(max(0, 1-(x/0.346)^2));       -0.346 0.346
          1/abs(x-3)^0.95;                   3
          atan(1/(x-3));                     3
          exp(-1/(x-1));                     1
          log(x-3+i*(x-2));                  2
          """)
  void jumpsKinksAndWeakSingularitiesAreBreaks(String text, String places) {
    assertThat(features(text, Break.class).stream().mapToDouble(Break::at).toArray())
        .containsExactly(numbers(places), within(1e-10));
    assertThat(features(text, RealPole.class)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/x;                        0
          1/(x^2-0.545^2);            -0.545 0.545
          1/(x^3-6*x^2+11*x-6);       1 2 3
          1/(x^3-20*x^2+123*x-216);   3 8 9
          exp(-x)/(x-0.456)^2;        0.456
          exp(-x)+1e-12/(x-3);        3
          1/(exp(x-2)-1);             2
          exp(-x^2/2)/(i*x);          0
          (x-1)/((x-1)*(x-2));        2
          """)
  void onlyADivisorThatMakesFBlowUpIsAPole(String text, String places) {
    assertThat(features(text, RealPole.class).stream().mapToDouble(RealPole::at).toArray())
        .containsExactly(numbers(places), within(1e-13));
  }

  @Test
  void polesThatRecurAreListedButForOneThatIsRemovable() {
    assertThat(features("exp(-x)*x/sin(x)", RealPole.class))
        .extracting(pole -> Math.round(pole.at() / Math.PI))
        .contains(-1L, 1L, 2L, 3L, 50L)
        .doesNotContain(0L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "abs(sin(1.25*x))/(1+x^2); 0; pi/1.25",
        "floor(x/0.804)*exp(-x); 0; 0.804",
        "mod(x-0.1, 0.3)*exp(-x); 0.1; 0.3",
        "sign(cos(x+1))*exp(-x); pi/2-1; pi"
      })
  void cornersThatRecurAreOneSeries(String text, String at, String period) {
    assertThat(features(text, Periodic.class))
        .singleElement()
        .satisfies(
            corners -> {
              assertThat(corners.at()).isCloseTo(numbers(at)[0], within(1e-14));
              assertThat(corners.period()).isCloseTo(numbers(period)[0], within(1e-15));
            });
  }

  @Test
  void cornersThatRecurUnevenlyAreListed() {
    List<Double> corners =
        features("abs(sin(x^2))*exp(-x)", Break.class).stream().map(Break::at).toList();

    for (int k = 1; k <= 300; k++) {
      double zero = Math.sqrt(k * Math.PI);
      assertThat(corners).anyMatch(x -> Math.abs(x - zero) < 1e-13);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"S(2*x-1); 1 2.5 5", "S(x^3); 1 4^(1/3) 9^(1/3)"})
  void theKnotsOfATableAreCarriedOverToTheVariable(String text, String places) {
    NamedFunction table = new NamedFunction("S", Math::exp, List.of(new Knots(1, 4, 9)));

    assertThat(Formula.parse(text, Map.of(), List.of(table)).integral().features())
        .singleElement()
        .isInstanceOfSatisfying(
            Knots.class,
            knots -> assertThat(knots.points()).containsExactly(numbers(places), within(1e-15)));
  }

  @Test
  void aDoubleZeroThatRoundingFlattensIsPlacedAtItsCentre() {
    assertThat(features("log(1+cos(x-0.442))*exp(-x)", Periodic.class))
        .singleElement()
        .satisfies(corners -> assertThat(corners.at()).isCloseTo(0.442 - Math.PI, within(1e-10)));
  }

  @Test
  void aSingularityThatFallsBetweenTwoDoublesIsNoPeak() {
    assertThat(features("exp(-0.326*sqrt(x))/sqrt(abs(x^2-1.85))*exp(-0.293*x)", Peak.class))
        .isEmpty();
  }

  @Test
  void theBudgetGrowsWithTheFormula() {
    String text =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(k -> "exp(-((x-%d)/0.01)^2)".formatted(k))
            .collect(Collectors.joining("+"));

    assertThat(features(text, Peak.class)).hasSize(3000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u=1e10*x; exp(-x)+1e10*u^6*exp(-u)             | 7e-10
          exp(-x)+1e80*exp(-1e80*x)                      | 1e-80
          u=x/1e30; 1/(1+x^2)+u^12*exp(-u)/1e40          | 1.3e31
          u=1e7*x; exp(-x+1e-3*u^4*exp(-u))              | 5e-7
          u=1e7*x; cos(u^4*exp(-u))/(1+x^2)              | 4.5e-7
          exp(-x)+x^(-40)*exp(-log(x)^2-400)             | 3.4e-9
          u=1e9*x; exp(-x)+1e9*u^5*besselk(0,u)          | 5.5e-9
          u=1e9*x; exp(-x)+1e9*u^5*expint(u)             | 5e-9
          u=1e9*x; exp(-x)+1e9*u^5*abs(gamma(1+i*u))     | 4e-9
          exp(-x^2)+1e20*exp(-(1e20*x)^2)                | 7e-21
          """)
  void aBroadHumpOnAScaleOfItsOwnIsStated(String text, double at) {
    assertThat(features(text, Peak.class))
        .anySatisfy(peak -> assertThat(peak.at()).isBetween(at / 4, 4 * at));
  }

  @Test
  void anEvenFormulaHasItsHumpsOnBothSides() {
    assertThat(features("exp(-x^2)+1e20*exp(-(1e20*x)^2)", Peak.class))
        .anySatisfy(peak -> assertThat(peak.at()).isBetween(-2e-20, -2e-21));
  }

  @Test
  void anInterruptStopsTheAnalysis() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Formula.parse("abs(sin(x^2))").integral())
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static <T extends Feature> List<T> features(String text, Class<T> kind) {
    List<Feature> all = Formula.parse(text).integral().features();
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static double[] numbers(String list) {
    return List.of(list.split(" ")).stream()
        .mapToDouble(text -> Formula.constant(text, Map.of()).real())
        .toArray();
  }
}
