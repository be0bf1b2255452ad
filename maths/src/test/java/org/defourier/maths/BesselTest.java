package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Each method, and both sides of each change of method. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e-9", "0, 2.01", "1, 7.3", "1, 19.9", "0, 20.1", "2, 0.4", "1e-7, 1.9", "0.3, 2.1",
    "0.3, 3.7", "0.5, 0.2", "1.5, 4.3", "2.7, 1e-30", "2.7, 11", "7.25, 6.6", "7.25, 26",
        "7.25, 27",
    "20.5, 14", "24.1, 6.5", "24.1, 7", "-0.3, 0.01", "-0.99, 5", "-3, 2.5", "-4.5, 1", "-6.2, 45",
    "60.3, 30", "60.3, 80", "90.1, 20", "170.6, 9"
  })
  void agreesWithApfloat(double nu, double x) {
    double j = exact(ApfloatMath::besselJ, nu, x);
    double y = exact(ApfloatMath::besselY, nu, x);
    double digits = 1e-14 * (1 + Math.abs(nu) / 8);
    double envelope = x > Math.abs(nu) ? Math.hypot(j, y) : 0;
    assertThat(Bessel.j(nu, x)).isCloseTo(j, within(digits * Math.max(envelope, Math.abs(j))));
    assertThat(Bessel.y(nu, x)).isCloseTo(y, within(digits * Math.max(envelope, Math.abs(y))));
    assertThat(Bessel.i(nu, x))
        .isCloseTo(exact(ApfloatMath::besselI, nu, x), withinPercentage(100 * digits));
    assertThat(Bessel.k(nu, x))
        .isCloseTo(exact(ApfloatMath::besselK, nu, x), withinPercentage(100 * digits));
  }

  /** apfloat takes too long at high orders, so its values climb there, with digits to spare. */
  @ParameterizedTest
  @ValueSource(doubles = {76, 130.5, 400.25, 1000, 2500})
  void holdsAtEveryOrderThroughTheTurningPoint(double x) {
    double mu = 0.25;
    double highest = x + 16 * Math.cbrt(x);
    Apfloat[] j = climb(ApfloatMath::besselJ, mu, x, (int) highest);
    Apfloat[] y = climb(ApfloatMath::besselY, mu, x, (int) highest);
    for (int n = 0; n < j.length; n++) {
      double exactJ = j[n].doubleValue();
      double exactY = y[n].doubleValue();
      double envelope = Math.hypot(exactJ, exactY);
      double digits = 1e-16 * (500 + 2 * n);
      assertThat(Bessel.j(mu + n, x))
          .as("J at order %s", mu + n)
          .isCloseTo(exactJ, within(digits * (n < x ? envelope : exactJ)));
      assertThat(Bessel.y(mu + n, x))
          .as("Y at order %s", mu + n)
          .isCloseTo(exactY, within(digits * envelope));
    }
  }

  @Test
  void keepsTheWronskiansEverywhere() {
    for (double nu = 0.01; nu < 3000; nu *= 1.17) {
      for (double x = 0.01 + nu / 1.4; x < 1e5; x *= 1.07) {
        double cross =
            Bessel.j(nu + 1, x) * Bessel.y(nu, x) - Bessel.j(nu, x) * Bessel.y(nu + 1, x);
        assertThat(cross * x * Math.PI / 2)
            .as("at %s, %s", nu, x)
            .isCloseTo(1, within(3e-14 * (1 + nu)));
        if (x < 600) {
          cross = Bessel.i(nu + 1, x) * Bessel.k(nu, x) + Bessel.i(nu, x) * Bessel.k(nu + 1, x);
          assertThat(cross * x).as("at %s, %s", nu, x).isCloseTo(1, within(1e-14 * (2 + x)));
        }
      }
    }
  }

  @Test
  void theTablesOfJ0AndJ1AgreeWithTheGeneralMethods() {
    for (double x = 0; x < 20; x += 0.0417) {
      assertThat(Bessel.j(0, x)).isCloseTo(OrdinaryBessel.j(0, x), within(3e-15));
      assertThat(Bessel.j(1, -x)).isCloseTo(-OrdinaryBessel.j(1, x), within(3e-15));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.7, 3.5, -12, 40.2, 1000})
  void theAmplitudeCarriesJAndYAndIsSmooth(double nu) {
    double turned = 0;
    for (double x = Bessel.amplitudeFrom(nu); x < 1e8; x *= 1.1) {
      Complex amplitude = Bessel.amplitude(nu, x);
      Complex hankel = amplitude.multiply(Complex.ofCis(x));
      assertThat(hankel.getReal()).isCloseTo(Bessel.j(nu, x), within(1e-15));
      assertThat(hankel.getImaginary()).isCloseTo(Bessel.y(nu, x), within(1e-15));
      assertThat(amplitude.abs()).isCloseTo(Math.sqrt(2 / Math.PI / x), withinPercentage(8));
      turned += Math.abs(Bessel.amplitude(nu, 1.1 * x).divide(amplitude).arg());
    }
    assertThat(turned).isLessThan(8.3);
  }

  @Test
  void sphericalFunctionsHaveTheirClosedForms() {
    for (double x : new double[] {-7.5, 1.5, 4.2, 300}) {
      double sin = Math.sin(x) / x;
      double cos = Math.cos(x) / x;
      assertThat(Bessel.sphericalJ(-1, x)).isCloseTo(cos, within(1e-15));
      assertThat(Bessel.sphericalJ(0, x)).isCloseTo(sin, within(1e-15));
      assertThat(Bessel.sphericalJ(1, x)).isCloseTo(sin / x - cos, within(1e-15));
      assertThat(Bessel.sphericalJ(2, x))
          .isCloseTo((3 / (x * x) - 1) * sin - 3 / x * cos, within(1e-15));
    }
    assertThat(Bessel.sphericalJ(1, 3e-250)).isCloseTo(1e-250, withinPercentage(1e-12));
  }

  @Test
  void takesItsLimitsAtZeroAndInfinity() {
    assertThat(at(Bessel::j, 0)).containsExactly(1, 0, 0, INFINITY, 0);
    assertThat(at(Bessel::i, 0)).containsExactly(1, 0, 0, INFINITY, 0);
    assertThat(at(Bessel::y, 0)).containsExactly(-INFINITY, -INFINITY, -INFINITY, 0, -INFINITY);
    assertThat(at(Bessel::k, 0)).containsOnly(INFINITY);
    assertThat(at(Bessel::sphericalJ, 0)).containsExactly(1, 0, 0, INFINITY, -INFINITY);
    assertThat(at(Bessel::j, INFINITY)).containsOnly(0);
    assertThat(at(Bessel::y, INFINITY)).containsOnly(0);
    assertThat(at(Bessel::sphericalJ, INFINITY)).containsOnly(0);
    assertThat(at(Bessel::i, INFINITY)).containsOnly(INFINITY);
    assertThat(at(Bessel::k, INFINITY)).containsOnly(0);
  }

  @Test
  void overflowsAndUnderflowsWithoutNaN() {
    for (double nu : new double[] {3, 20.3, 74, 1000, 1e200}) {
      assertThat(Bessel.j(nu, 1e-300)).isZero();
      assertThat(Bessel.i(nu, 1e-300)).isZero();
      assertThat(Bessel.y(nu, 1e-300)).isEqualTo(-INFINITY);
      assertThat(Bessel.k(nu, 1e-300)).isEqualTo(INFINITY);
    }
    assertThat(Bessel.i(0, 712)).isFinite();
    assertThat(Bessel.i(0, 1e300)).isEqualTo(INFINITY);
    assertThat(Bessel.k(0, 1e300)).isZero();
  }

  @Test
  void aNegativeArgumentNeedsAnIntegerOrder() {
    assertThat(Bessel.j(3, -25)).isEqualTo(-Bessel.j(3, 25));
    assertThat(Bessel.i(-2, -4)).isEqualTo(Bessel.i(2, 4));
    assertThat(
            new double[] {
              Bessel.j(0.5, -1),
              Bessel.i(0.5, -1),
              Bessel.y(0, -1),
              Bessel.k(0, -1),
              Bessel.j(Double.NaN, 1),
              Bessel.j(0, Double.NaN)
            })
        .containsOnly(Double.NaN);
  }

  /** Returns a function at five orders, with no signed zero. */
  private static double[] at(DoubleBinaryOperator function, double x) {
    double[] values = {0, 2.5, 200, -0.5, -2};
    for (int n = 0; n < values.length; n++) {
      values[n] = function.applyAsDouble(values[n], x) + 0.0;
    }
    return values;
  }

  private static Apfloat[] climb(BinaryOperator<Apfloat> function, double mu, double x, int count) {
    Apfloat argument = precise(x, 110);
    Apfloat[] values = new Apfloat[count];
    values[0] = function.apply(precise(mu, 110), argument);
    values[1] = function.apply(precise(mu + 1, 110), argument);
    for (int n = 1; n + 1 < count; n++) {
      Apfloat step = precise(2 * (mu + n), 110).divide(argument).multiply(values[n]);
      values[n + 1] = step.subtract(values[n - 1]).precision(110);
    }
    return values;
  }

  private static double exact(BinaryOperator<Apfloat> function, double nu, double x) {
    return function.apply(precise(nu, 30), precise(x, 30)).doubleValue();
  }

  private static Apfloat precise(double x, int digits) {
    return new Apfloat(new BigDecimal(x), digits);
  }
}
