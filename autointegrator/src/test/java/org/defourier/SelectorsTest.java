package org.defourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.lorentzianTransform;

import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.defourier.api.DeMap;
import org.defourier.api.DeTransform;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;

/** Choosing and configuring the selectors of this module. */
class SelectorsTest {
  private static final FourierIntegrator PAPER =
      atTolerance().stepSelector("denich-novati").build();

  private static final FourierIntegrator FIXED =
      atTolerance().stepSelector("fixed").set("h", "0.125").set("m", "48").set("n", "36").build();

  @Test
  void fixedAppliesTheGivenRuleAndVouchesForNothing() {
    Result result = FIXED.cosine(LORENTZIAN, 1);

    assertThat(result.value()).isCloseTo(lorentzianTransform(1), within(1e-12));
    assertThat(result.status()).isEqualTo(Status.UNVERIFIED);
    assertThat(result.rule()).contains(new Rule(0.125, 48, 36));
    assertThat(result.evaluations()).isEqualTo(85);
  }

  @Test
  void fixedExcusesOverflowOnlyInATailThatHasDied() {
    Result overflows = FIXED.cosine(x -> Math.exp(x) / Math.pow(1 + Math.exp(x), 2), 0.1);

    assertThat(overflows.value())
        .isCloseTo(0.05 * Math.PI / Math.sinh(0.1 * Math.PI), within(1e-6));
    assertThat(FIXED.cosine(x -> Math.sqrt(3 - x), 1).status()).isEqualTo(Status.UNDEFINED);
  }

  @Test
  void thePapersAlgorithmReturnsItsFinerTrialWhenBothAgree() {
    Result result = PAPER.cosine(x -> 0, 1);

    assertThat(result.value()).isZero();
    assertThat(result.rule().orElseThrow().n()).isEqualTo(20);
    assertThat(result.evaluations()).isEqualTo(21 + 41);
  }

  @Test
  void thePapersAlgorithmGivesUpWhenItsTrialsDifferByNearlyOneOrMore() {
    double delta = trialsDifferBy(1e9) / 1e9;
    Result above = PAPER.cosine(x -> 2 / delta / (1 + x * x), 1);
    Result near = PAPER.cosine(x -> (1 - 1e-7) / delta / (1 + x * x), 1);

    assertThat(above.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(above.message()).contains("less than 1");
    assertThat(near.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(near.message()).contains("1 million nodes");
    assertThat(near.evaluations()).isEqualTo(21 + 41);
  }

  private static double trialsDifferBy(double height) {
    String message = PAPER.cosine(x -> height / (1 + x * x), 1).message();
    return Double.parseDouble(message.replaceAll(".*differ by (\\S+),.*", "$1"));
  }

  @Test
  void eachSelectorHasItsOwnDefaultTransform() {
    FourierIntegrator told = atTolerance().stepSelector("denich-novati").transform("phi2").build();

    assertThat(Checks.INTEGRATOR.transform().name()).isEqualTo("phi2");
    assertThat(PAPER.transform().name()).isEqualTo("phi1");
    assertThat(told.transform().name()).isEqualTo("phi2");
  }

  @Test
  void theDefaultWorksOnAnotherTransform() {
    FourierIntegrator onPhi1 = atTolerance().transform("phi1").build();

    for (double omega : Checks.logSpaced(0.01, 100, 100)) {
      assertSolved(onPhi1.cosine(LORENTZIAN, omega), lorentzianTransform(omega));
      assertSolved(onPhi1.sine(x -> 1 / Math.sqrt(x), omega), Math.sqrt(Math.PI / 2 / omega));
    }
  }

  @Test
  void integratorsFromOneBuilderKeepTheirOwnRules() {
    AtomicInteger rules = new AtomicInteger();
    DeTransform counted =
        new DeTransform() {
          @Override
          public String name() {
            return "counted";
          }

          @Override
          public DeMap map(double h) {
            rules.incrementAndGet();
            return Checks.INTEGRATOR.transform().map(h);
          }
        };
    FourierIntegrator.Builder builder = atTolerance();
    FourierIntegrator plain = builder.build();
    FourierIntegrator other = builder.transform(counted).build();
    other.cosine(LORENTZIAN, 1);
    plain.cosine(LORENTZIAN, 1);
    rules.set(0);

    other.cosine(LORENTZIAN, 1);

    assertThat(rules).hasValue(0);
  }

  @Test
  void thePapersSweepReportsOneErrorAtEveryFrequency() {
    Sweep sweep = PAPER.integrate(Kernel.EXP, Integral.of(LORENTZIAN), new double[] {1, 2});

    assertThat(sweep.errorEstimate(1)).isPositive().isEqualTo(sweep.errorEstimate(0));
  }

  @Test
  void propertiesMayHoldSettingsOfPluginsThatAreNotInUse() {
    Properties properties = new Properties();
    properties.put("rel-tol", 1e-6);
    properties.setProperty("Denich-Novati.n1", "20");

    assertThat(atTolerance().properties(properties).build().tolerance().relative()).isEqualTo(1e-6);
  }

  @Test
  void whatCannotWorkIsRefusedWithItsCause() {
    assertRefused("reltol", "1e-6", "Did you mean 'rel-tol'?");
    assertRefused("nn1", "20", "Did you mean 'n1'?");
    assertRefused("n1", "20", "denich-novati.n1");
    assertRefused("rel-tol", "-1", "not negative");
    assertRefused("threads", "1.5", "whole number");
    assertRefused("transform", "phi3", "phi1, phi2");
    assertRefused("selector", "fixed", "h");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> atTolerance().stepSelector("denich-novati").absoluteTolerance(5).build())
        .withMessageContaining("below 3");
  }

  private static void assertRefused(String key, String value, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> atTolerance().set(key, value).build())
        .withMessageContaining(cause);
  }
}
