package org.defourier.maths;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChebyshevTest {
  private static double chebyshev(int k, double t) {
    return cos(k * Math.acos(t));
  }

  private static double[] atNodes(int degree, DoubleUnaryOperator f) {
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(Chebyshev.ofDegree(degree)::node)
        .map(f)
        .toArray();
  }

  @Test
  void theNodesAscendAndAreKeptWhenTheDegreeDoubles() {
    for (int j = 0; j <= 16; j++) {
      double node = Chebyshev.ofDegree(16).node(j);

      assertThat(node).isCloseTo(-cos(j * PI / 16), within(4e-16));
      assertThat(node).isEqualTo(Chebyshev.ofDegree(32).node(2 * j));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 8, 16, 23, Chebyshev.HIGHEST})
  void eachPolynomialHasOneCoefficient(int degree) {
    double[] points = {-1, -0.3, 0.01, 0.77, 1};
    for (int k = 0; k <= degree; k++) {
      int order = k;
      double[] unit = new double[degree + 1];
      unit[k] = 1;
      double[] values = atNodes(degree, t -> chebyshev(order, t));

      assertThat(Chebyshev.coefficients(values)).containsExactly(unit, within(1e-13));
      assertThat(Chebyshev.values(unit, points))
          .containsExactly(
              Arrays.stream(points).map(t -> chebyshev(order, t)).toArray(), within(1e-12));
    }
  }

  @Test
  void theFirstValueFollowsFromTheOthers() {
    double[] values = atNodes(16, Math::exp);
    values[0] = Double.NaN;

    assertThat(Chebyshev.firstValue(values)).isCloseTo(exp(-1), within(1e-13));
  }

  /** The generating function of the P_k has the Legendre coefficients r^k. */
  @Test
  void aSeriesIsRewrittenInLegendrePolynomials() {
    double r = 0.4;
    double[] c = Chebyshev.coefficients(atNodes(48, t -> 1 / sqrt(1 - 2 * r * t + r * r)));

    assertThat(Chebyshev.toLegendre(c, 49))
        .containsExactly(
            IntStream.range(0, 49).mapToDouble(k -> pow(r, k)).toArray(), within(1e-14));
  }
}
