package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The build runs these tests twice: with the Vector API and without. */
class SeriesTest {
  private static final ArrayMath MATH = ArrayMath.INSTANCE;
  private static final ArrayMath SCALAR = new ScalarMath();

  private final Random random = new Random(1);

  @Test
  void momentsSumTheirRangeAndNothingElse() {
    double[] out = new double[3];
    for (int from = 0; from < 9; from++) {
      for (int n = 0; n <= 100; n++) {
        double[] w = undefined(from + n + 2);
        double[] v = w.clone();
        double[] y = w.clone();
        for (int k = 1; k <= n; k++) {
          w[from + k - 1] = k % 2 == 0 ? 1 : -1;
          v[from + k - 1] = k;
          y[from + k - 1] = k;
        }
        MATH.moments(w, v, y, from, from + n, out);
        int alternating = n % 2 == 0 ? n / 2 : -(n + 1) / 2;
        int squares = n * (n + 1) * (2 * n + 1) / 6;
        assertThat(out).containsExactly(alternating, n * (n + 1) / 2.0, squares);
      }
    }
  }

  @Test
  void momentsHaveTheBitsOfTheScalarTwin() {
    double[] w = uniform(128);
    double[] v = uniform(128);
    double[] y = uniform(128);
    double[] out = new double[3];
    double[] expected = new double[3];
    for (int run = 0; run < 50_000; run++) {
      int from = random.nextInt(28);
      int to = from + random.nextInt(101);
      MATH.moments(w, v, y, from, to, out);
      SCALAR.moments(w, v, y, from, to, expected);
      assertThat(Arrays.mismatch(out, expected)).isEqualTo(-1);
    }
  }

  @Test
  void aChebyshevSeriesIsACosineSeries() {
    double[] c = uniform(40);
    for (int terms = 1; terms <= c.length; terms++) {
      int count = 1 + random.nextInt(2500);
      double[] angles = uniform(count);
      double[] t = undefined((count + 15) / 16 * 16);
      for (int i = 0; i < count; i++) {
        t[i] = Math.cos(Math.PI * angles[i]);
      }
      MATH.chebyshev(c, terms, t, t, count);
      for (int i = 0; i < count; i++) {
        double expected = 0;
        for (int k = 0; k < terms; k++) {
          expected += c[k] * Math.cos(k * Math.PI * angles[i]);
        }
        assertThat(t[i]).isCloseTo(expected, within(1e-12));
      }
    }
  }

  @Test
  void aChebyshevValueHasTheSameBitsInBothTwinsWhereverItStands() {
    double[] c = uniform(33);
    double[] t = uniform(1024);
    double[] y = new double[t.length];
    double[] alone = new double[16];
    for (int run = 0; run < 5000; run++) {
      int terms = 1 + random.nextInt(c.length);
      int count = 1 + random.nextInt(run % 2 == 0 ? 40 : t.length);
      MATH.chebyshev(c, terms, t, y, count);
      int i = random.nextInt(count);
      alone[0] = t[i];
      SCALAR.chebyshev(c, terms, alone, alone, 1);
      assertThat(y[i]).isEqualTo(alone[0]);
    }
  }

  @Test
  void chebyshevMomentsAreSumsOfCosines() {
    int terms = 33;
    double[] moments = undefined(ArrayMath.padded(4 * terms));
    for (int count = 1; count < 200; count += 3) {
      double[] angles = uniform(count);
      double[] t = undefined(ArrayMath.padded(count));
      double[] w = t.clone();
      for (int i = 0; i < count; i++) {
        t[i] = Math.cos(Math.PI * angles[i]);
        w[i] = random.nextDouble();
      }
      MATH.chebyshevMoments(t, w, count, terms, moments);
      for (int k = 0; k < terms; k++) {
        double expected = 0;
        for (int i = 0; i < count; i++) {
          expected += w[i] * Math.cos(k * Math.PI * angles[i]);
        }
        assertThat(moments[k]).isCloseTo(expected, within(1e-12));
      }
    }
  }

  private double[] uniform(int count) {
    return random.doubles(count, -1, 1).toArray();
  }

  private static double[] undefined(int count) {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
