package org.defourier.select;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.select.TestLine.PHI2;
import static org.defourier.select.TestLine.spread;

import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.defourier.api.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ladder on the faded rules of Bessel kernels. */
class BesselRuleTest {
  @ParameterizedTest
  @ValueSource(doubles = {-0.8, -0.5, 0, 0.5, 1, 2.3, 5, 20, 40})
  void anExponentialIsSolvedAtAnyOrderThatSuitsARule(double nu) {
    for (double omega : spread(1, 30, 6)) {
      double r = Math.hypot(1, omega);
      new TestLine(BesselKernel.j(nu), x -> exp(-x), omega, 1e-9)
          .assertSolves(pow(omega / (r + 1), nu) / r);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2.3, 5, 20})
  void theWindowFadesOutAnFThatDoesNotDecay(double nu) {
    TestLine line = new TestLine(BesselKernel.j(nu), x -> 1, 2, 1e-12).assertSolves(0.5);

    assertThat(line.evaluations()).isLessThan(400);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.95, 100})
  void otherOrdersAreDeclinedAtNoCost(double nu) {
    TestLine line = new TestLine(BesselKernel.j(nu), x -> exp(-x), 1, 1e-9).assertDeclines();

    assertThat(line.evaluations()).isZero();
  }

  @Test
  void theRulesOfTheZerothSphericalKernelAreThoseOfTheSine() {
    Rule rule = new Rule(0.125, 30, 30);
    Nodes sine = Nodes.of(PHI2, Kernel.SIN, rule);
    Nodes bessel = Nodes.of(PHI2, BesselKernel.sphericalJ(0), rule);

    assertThat(bessel.phases()).isEqualTo(sine.phases());
    for (int i = 0; i < rule.size(); i++) {
      assertThat(bessel.weights()[i] * bessel.phases()[i])
          .isCloseTo(sine.weights()[i], within(1e-13 * Math.abs(sine.weights()[i])));
    }
  }
}
