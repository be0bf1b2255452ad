package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.logSpaced;

import java.util.List;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.junit.jupiter.api.Test;

/** A message says what happened, where, and what to do, in the caller's own terms. */
class MessagesTest {
  private static final Integral ENDS_AT_3 = Integral.of(x -> sqrt(3 - x));

  @Test
  void aJavaCallerIsToldOfMethods() {
    assertThat(INTEGRATOR.integrate(Kernel.COS, ENDS_AT_3, 1).message())
        .contains("at x = 3.", "Integral.between")
        .doesNotContain("--");
    assertThat(atTolerance().maxEvaluations(20).build().cosine(LORENTZIAN, 1).message())
        .contains("20 evaluations", "Builder.maxEvaluations", "Integral.withBreaks");
    assertThat(INTEGRATOR.cosine(x -> 0, 1).message()).contains("Integral.withBreaks");
  }

  @Test
  void aProgramHasItsOwnNamesAndVariableUsed() {
    FourierIntegrator named = atTolerance().remedyNames(remedy -> "<" + remedy + ">").build();
    Integral integral = ENDS_AT_3.withVariable("t");

    assertThat(named.integrate(Kernel.COS, integral, 1).message()).contains("t = 3.", "<LIMITS>");
    assertThat(named.integrate(Kernel.COS, integral, logSpaced(1, 2, 20)).result(7).message())
        .contains("t = 3.", "<LIMITS>");
  }

  @Test
  void aPlaceOnTheNegativeSideKeepsItsSign() {
    Integral left = Integral.of(x -> exp(x) / ((x + 2) * (x + 2))).between(-INFINITY, 0);
    Integral growing = Integral.of(x -> 1 / (1 - x)).between(-INFINITY, 0);

    assertThat(INTEGRATOR.integrate(Kernel.COS, left, 1).message()).contains("near x = -2:");
    assertThat(INTEGRATOR.integrate(Kernel.COS, growing, 0).message()).contains("near x = -inf:");
  }

  @Test
  void aChirpConvergesAndIsNoAbelSum() {
    Result result = INTEGRATOR.cosine(x -> cos(x * x), 0);

    assertSolved(result, sqrt(PI / 8));
    assertThat(result.message()).isEmpty();
  }

  @Test
  void aFunctionThatDoesNotDecayIsCalledAnAbelSum() {
    Result steady = INTEGRATOR.cosine(Math::sin, 0);
    Result swept = INTEGRATOR.sine(x -> 1, logSpaced(1, 2, 20)).result(19);

    assertSolved(steady, 1);
    assertSolved(swept, 0.5);
    assertThat(List.of(steady.message(), swept.message())).allMatch(m -> m.contains("Abel sum"));
  }
}
