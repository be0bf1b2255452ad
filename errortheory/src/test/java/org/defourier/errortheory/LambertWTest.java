package org.defourier.errortheory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.errortheory.Cases.complex;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tabulated values are from mpmath, at 40 digits. */
class LambertWTest {
  @ParameterizedTest
  @CsvSource({
    "0, 1, 0.56714329040978387",
    "0, 1e-300, 1e-300",
    "0, 1e300, 684.24720862976085",
    "0, -0.36787944117144, -0.99999988771640612",
    "-1, -0.36787944117144, -1.0000001122836023",
    "-1, -0.2, -2.5426413577735263",
    "-1, -1e-300, -697.32277629546016"
  })
  void realBranchesAreAccurate(int branch, double x, double expected) {
    assertThat(branch == 0 ? LambertW.w0(x) : LambertW.wMinus1(x))
        .isCloseTo(expected, withinPercentage(5e-14));
  }

  @Test
  void realBranchesEndWhereTheyShould() {
    assertThat(LambertW.w0(0)).isZero();
    assertThat(LambertW.w0(-1 / Math.E)).isEqualTo(-1);
    assertThat(LambertW.wMinus1(-1 / Math.E)).isEqualTo(-1);
    assertThat(LambertW.wMinus1(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(LambertW.w0(Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(LambertW.w0(-0.4)).isNaN();
    assertThat(LambertW.w0(Double.NaN)).isNaN();
    assertThat(LambertW.wMinus1(0.1)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "0, -1, 0, -0.31813150520476414, 1.3372357014306894",
    "0, -1, -0.0, -0.31813150520476414, -1.3372357014306894",
    "0, -0.3678794411, 1e-10, -0.99997701594352708, 1.1826567121209519e-5",
    "1, -0.3678794411, -1e-10, -1.0000229843154068, 1.1826929558786714e-5",
    "-1, -0.3678794411, -1e-10, -3.0888430157802178, -7.4614892853488333",
    "1, 2, 3, -0.44627171212857479, 5.6158833577598378",
    "-7, -1e-5, 1e-7, -15.245455665580071, -38.906447805738023"
  })
  void complexBranchesAreAccurate(int branch, double x, double y, double real, double imaginary) {
    assertClose(LambertW.w(branch, complex(x, y)), complex(real, imaginary), 5e-16);
  }

  @ParameterizedTest
  @CsvSource({
    "0, -2.4, -2.4, 0.086780526982264772, 0.26864452518320728",
    "1, 2, 0, 1.0751159150172723, 4.9272210174226696",
    "1, 1000, -1, 999.99998659072111, 5.2769084479732174",
    "-1, -1000, 2, -1000.000007206923, -4.2894747529270328",
    "3, 800, 900, 800.40806566643062, 21.171765932270362",
    "-1, -0.99999999, 0, -1.0000000100000001, 0",
    "0, -1.00000001, 0, -0.99999999000000013, 0",
    "1, -0.999999, -1e-6, -1.000001, 1.0000013333342222e-6"
  })
  void theProductMayOverflowOrLieAtTheBranchPoint(
      int branch, double x, double y, double real, double imaginary) {
    assertClose(LambertW.ofProduct(branch, complex(x, y)), complex(real, imaginary), 2e-15);
  }

  /** Off the real axis, w + log w = log z + 2πik holds on branch k alone. */
  @Test
  void everyPointOfThePlaneLandsOnTheBranchAskedFor() {
    for (int branch = -3; branch <= 3; branch++) {
      for (double radius = 1e-4; radius < 1e4; radius *= 1.17) {
        for (double angle = -3.1415; angle < 3.1416; angle += 6.283 / 41) {
          Complex z = Complex.ofPolar(radius, angle);
          Complex w = LambertW.w(branch, z);
          Complex miss = w.add(w.log()).subtract(z.log()).subtractImaginary(2 * Math.PI * branch);
          assertThat(miss.abs()).as("W%d%s", branch, z).isLessThan(2e-14);
          assertThat(LambertW.branchOf(w)).isEqualTo(branch);
        }
      }
    }
  }

  private static void assertClose(Complex actual, Complex expected, double relative) {
    assertThat(actual.subtract(expected).abs())
        .as("%s", actual)
        .isLessThanOrEqualTo(relative * expected.abs());
  }
}
