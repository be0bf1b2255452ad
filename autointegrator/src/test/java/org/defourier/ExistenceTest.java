package org.defourier;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.Checks.INTEGRATOR;
import static org.defourier.Checks.assertSolved;

import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Integrals that exist though they seem not to, and the other way round. */
class ExistenceTest {
  @Test
  void aSimplePoleOnAZeroOfTheKernelIsNoPole() {
    Integral shell = Integral.of(x -> x / (x * x - PI * PI)).withFeatures(new Feature.RealPole(PI));
    Sweep sweep = INTEGRATOR.integrate(Kernel.SIN, shell, new double[] {0.5, 1, 1.5, 2, 2.5, 3});

    assertSolved(INTEGRATOR.integrate(Kernel.SIN, shell, 1), -PI / 2);
    assertSolved(sweep.result(3), PI / 2);
    assertThat(sweep.status(2)).isEqualTo(Status.DIVERGENT);
    assertThat(INTEGRATOR.integrate(Kernel.COS, shell, 1).status()).isEqualTo(Status.DIVERGENT);
  }

  @Test
  void aDoublePoleThereStillDiverges() {
    Integral pole = Integral.of(x -> Math.pow(x - PI, -2)).withFeatures(new Feature.RealPole(PI));

    assertThat(INTEGRATOR.integrate(Kernel.SIN, pole, 1).status()).isEqualTo(Status.DIVERGENT);
  }

  @Test
  void aStaircaseIsNotJudgedByItsFirstTread() {
    Feature steps = new Feature.Periodic(0, 1);
    Integral squares = Integral.of(x -> Math.pow(1 + Math.floor(x), -2)).withFeatures(steps);
    Integral harmonic = Integral.of(x -> 1 / (1 + Math.floor(x))).withFeatures(steps);

    assertSolved(INTEGRATOR.integrate(Kernel.COS, squares, 0), PI * PI / 6);
    assertThat(INTEGRATOR.integrate(Kernel.COS, harmonic, 0).status()).isEqualTo(Status.DIVERGENT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 17, 200})
  void aPowerThatOverflowsAtZeroDivergesWithNoKernel(double power) {
    assertThat(INTEGRATOR.cosine(x -> Math.pow(x, -power) * exp(-x), 0).status())
        .isEqualTo(Status.DIVERGENT);
  }

  @Test
  void aTailThatOverflowsAfterItHasDiedAddsNothingWithNoKernel() {
    assertSolved(
        INTEGRATOR.cosine(x -> Math.cosh(x) * exp(-x * x / 30), 0),
        Math.sqrt(30 * PI) / 2 * exp(7.5));
  }
}
