package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Reservations;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a result that the samples of f would vouch for. */
class ReservationsTest {
  private static final Result CONVERGED = new Result(1, 0, 1e-15, 50, Status.CONVERGED, null, "");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          exp(-x)+log(1+1e-20*exp(-x))/1e-20;          'log(1+1e-20*exp(-x))';  log1p(u)
          exp(-x)+(exp(1e-18*exp(-x))-1)/1e-18;        'exp(1e-18*exp(-x))-1';  expm1(u)
          (sqrt(1+1e-21*exp(-x))-1)/1e-21;             'sqrt(1+1e-21*exp(-x))-1'; u/(sqrt(a^2+u)+a)
          exp(-x)*(1-cos(1e-9))/1e-18;                 '1-cos(1e-9)';           2*sin(u/2)^2
          (1+x/1e20)^(-1e20);                          '(1+x/1e20)^(-1e20)';    log1p(u)
          (exp(-x)+1e20)-1e20;                         '(exp(-x)+1e20)-1e20';   nearly equal
          exp(-x)*acos(1-1e-18*x)*1e9;                 'acos(1-1e-18*x)';       nearly equal
          exp(-x)+log(1+1e-20/(1+x^2))/1e-20;          'log(1+1e-20/(1+x^2))';  log1p(u)
          exp(-x)+log(1+1e-20*exp(-1e6*x))/1e-26;      'log(1+1e-20*exp(-1e6*x))'; log1p(u)
          exp(-x)+log(1+1e-20*exp(-(x-500)^2))/1e-20;  near x = 500;            log1p(u)
          """)
  void aFormulaThatLosesAllItsDigitsFailsAndNamesThePart(String text, String part, String cure) {
    for (double omega : new double[] {0, 1}) {
      Result result = qualify(Formula.parse(text).integral(), omega);

      assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
      assertThat(result.message()).contains(part, "cancels", cure);
    }
  }

  @Test
  void oneThatLosesSomeGetsAnErrorEstimateThatHolds() {
    // The integral at ω = 0 is 1 plus this term's 1e-6, which doubles make 0.
    Result result = qualify(Formula.parse("exp(-x)+log(1+1e-20*exp(-x))/1e-14").integral(), 0);

    assertThat(result.status()).isEqualTo(Status.ROUNDOFF);
    assertThat(result.errorEstimate()).isBetween(1e-6, 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x/(exp(1.54*x)-1);                  17
          (1-cos(1.43*x))/x^2;                2
          (exp(-x)-1+x)/x^2;                  1
          (3*(sin(x)-x*cos(x))/x^3)^2;        0
          exp(13.7*x)/(1+exp(13.7*x))^2;      4
          1-tanh(x);                          0
          (pi/2-atan(x))^2;                   0
          cos(8.1e5*x+1)/(1+x);               0.3
          sin(x^3/3+x);                       0
          exp(-x)*(2*0.5-1);                  1
          exp(-x)+log1p(1e-20*exp(-x))/1e-20; 1
          abs(sin(x^2))*exp(-x);              1
          re(1/(1.5+i*x+8*exp(-0.4*(1.5+i*x))));  2
          1/(x^2+1+sin(x));                   1
          """)
  void harmlessCancellationAndHarmlessGapsPass(String text, double omega) {
    Result result = qualify(Formula.parse(text).integral(), omega);

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.message()).isEmpty();
  }

  @Test
  void aFailureIsBlamedOnRoundingOnlyIfThatMakesFBlowUp() {
    Result divergent = new Result(Double.NaN, 0, Double.NaN, 50, Status.DIVERGENT, null, "");
    Integral debye = Formula.parse("2*(exp(-x^2)-1+x^2)/x^4").integral();
    Integral slow = Formula.parse("(1-cos(x))/x").integral();
    Tolerance none = new Tolerance(0, 0);

    assertThat(new Reservations(Kernel.COS, debye, none).qualify(divergent, 0).message())
        .contains("'exp(-x^2)-1' cancels", "expm1");
    assertThat(new Reservations(Kernel.COS, slow, none).qualify(divergent, 0).message()).isEmpty();
  }

  @Test
  void onlyTheRangeOfTheIntegralCounts() {
    Integral integral = Formula.parse("exp(-x)+log(1+1e-20*exp(-x^2))/1e-20").integral();

    assertThat(qualify(integral.between(10, 20), 1).status()).isEqualTo(Status.CONVERGED);
    assertThat(qualify(integral.between(-0.5, -1), 1).status()).isNotEqualTo(Status.CONVERGED);
  }

  @Test
  void cornersBeyondTheCapAreReportedIfFMattersThere() {
    Integral integral = Formula.parse("abs(sin(t^2))/(1+t^2)").integral();

    assertThat(qualify(integral, 1).status()).isEqualTo(Status.UNVERIFIED);
    assertThat(qualify(integral, 1).message())
        .contains("not examined beyond t = ", "abs(sin(t^2))");
    assertThat(qualify(integral.between(0, 20), 1).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void soIsAFormulaThatUsesUpTheBudget() {
    Result result = qualify(Formula.parse("max(x^3" + ",x^2+1".repeat(2000) + ")").integral(), 1);

    assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(result.message()).contains("stopped at 'max(x^3");
  }

  @Test
  void aFarHumpUnderASquareWaveIsUnverifiedOnlyAtItsHarmonics() {
    Integral integral = Formula.parse("u=x/1e6; exp(-x)+sign(cos(2*x))*u^6*exp(-u)/1e9").integral();

    assertThat(qualify(integral, 6).status()).isEqualTo(Status.UNVERIFIED);
    assertThat(qualify(integral, 6).message()).contains("harmonic", "not examined");
    assertThat(qualify(integral, 6.01).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void onlyACarrierThatIsRoundedCostsDigitsFarOut() {
    Integral rounded = Formula.parse("cos(x/3)").integral().between(1e9, 2e9);
    Integral exact = Formula.parse("cos(x/4)").integral().between(1e9, 2e9);

    assertThat(qualify(rounded, 1).status()).isEqualTo(Status.ROUNDOFF);
    assertThat(qualify(rounded, 1).message()).contains("'cos(x/3)' is rounded");
    assertThat(qualify(exact, 1).status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void aConstantThatOverflowsIsNotTakenForInfinity() {
    Result result = qualify(Formula.parse("a=1e100; a^3/(x^4+a^4)").integral(), 0);

    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.message()).contains("'a^4' is out of the range");
  }

  private static Result qualify(Integral integral, double omega) {
    return new Reservations(Kernel.COS, integral, new Tolerance(1e-9, 0)).qualify(CONVERGED, omega);
  }
}
