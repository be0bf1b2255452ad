package org.defourier.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmoothingTest {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();
  private static final double[] OMEGAS = {0, 0.5, 1, 2, 3, 5, 8, 12, 20, 40};

  private final Random random = new Random(7);

  private static double[] map(double[] x, DoubleUnaryOperator f) {
    return Arrays.stream(x).map(f).toArray();
  }

  private static double[] grid(int rows, double from, double to) {
    return IntStream.range(0, rows).mapToDouble(i -> from + (to - from) * i / (rows - 1)).toArray();
  }

  private static Sweep transform(Integral f) {
    return INTEGRATOR.integrate(Kernel.EXP, f, OMEGAS);
  }

  /**
   * The minimiser is the natural cubic spline whose third derivative jumps by q(y − g)/v at each
   * row (Reinsch, 1967). So g″ is known from the pulls, and g must be its second integral.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e3})
  void theSplineMeetsTheConditionsOfItsMinimum(double q) {
    double[] h = random.doubles(29, 0.01, 1).toArray();
    double[] v = random.doubles(30, 0.1, 2).toArray();
    double[] y = random.doubles(30).toArray();
    v[7] = 0;
    SmoothingSpline spline = new SmoothingSpline(h, v, q);
    double[] pulls = spline.pulls(y);
    double[] residuals = spline.residuals(y);
    double[] second = new double[y.length];
    double third = 0;
    for (int j = 0; j < h.length; j++) {
      third += q * pulls[j];
      second[j + 1] = second[j] + h[j] * third;
    }
    assertThat(third + q * pulls[29]).isCloseTo(0, within(1e-9));
    assertThat(second[29]).isCloseTo(0, within(1e-9));
    for (int j = 1; j < h.length; j++) {
      double before = (y[j] - residuals[j] - y[j - 1] + residuals[j - 1]) / h[j - 1];
      double after = (y[j + 1] - residuals[j + 1] - y[j] + residuals[j]) / h[j];
      double bend =
          h[j - 1] * (second[j - 1] + 2 * second[j]) / 6
              + h[j] * (2 * second[j] + second[j + 1]) / 6;
      assertThat(after - before).isCloseTo(bend, within(1e-9));
    }
    double[] weights = spline.transposed(y);
    for (int i = 0; i < y.length; i++) {
      double[] unit = new double[y.length];
      unit[i] = 1;
      double[] lost = spline.residuals(unit);
      assertThat(spline.diagonal()[i]).isCloseTo(spline.pulls(unit)[i], withinPercentage(1e-7));
      assertThat(weights[i])
          .isCloseTo(
              y[i] - IntStream.range(0, 30).mapToDouble(k -> y[k] * lost[k]).sum(), within(1e-11));
    }
  }

  /** About ten parameters are fitted, so the noise falls by the root of a tenth of the rows. */
  @ParameterizedTest
  @CsvSource({"200000,1,1", "2000,1e-200,1e200", "2000,1e200,1e-200"})
  void noiseIsAveragedAwayAtAnySizeAndScale(int rows, double width, double height) {
    double[] x = grid(rows, 0, 3 * width);
    double[] y = map(x, t -> height * (Math.sin(t / width) + random.nextGaussian()));
    DataTable table = DataTable.of(x, y).smoothed();
    double squares =
        Arrays.stream(x)
            .map(t -> Math.pow(table.applyAsDouble(t) / height - Math.sin(t / width), 2))
            .sum();
    assertThat(squares).isLessThan(20);
    assertThat(table.y(5)).isEqualTo(y[5]);
    assertThat(table.smoothedTo()).contains("degrees of freedom");
  }

  @Test
  void theOrderOfTheCallsDoesNotMatter() {
    double[] x = grid(60, 6, 1);
    double[] y = map(x, t -> Math.exp(-t) * (1 + 0.01 * random.nextGaussian()));
    double[] sigma = map(x, t -> 0.01 * Math.exp(-t));
    DataTable rows = DataTable.of(x, y, Interpolation.LOG);
    DataTable one = rows.withSigma(sigma).smoothed().extended(Extension.EXP).fittedFrom(3);
    DataTable other = rows.fittedFrom(3).extended(Extension.EXP).smoothed().withSigma(sigma);
    assertThat(other.applyAsDouble(7))
        .isEqualTo(one.applyAsDouble(7))
        .isCloseTo(Math.exp(-7), withinPercentage(5));
    assertThat(other.extensionTo(7)).contains("the last 36 rows");
    assertThat(other.fittedUpTo(2).extensionTo(0)).contains("the first 12 rows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rows.fittedFrom(6))
        .withMessageContaining("at least 3 rows");
  }

  @Test
  void rowsWithoutErrorStayAndAConstantIsKept() {
    double[] x = grid(20, 1, 2);
    double[] y = map(x, t -> random.nextDouble());
    assertThat(map(x, DataTable.of(x, y).withSigma(new double[20]).smoothed())).isEqualTo(y);
    assertThat(map(x, DataTable.of(x, map(x, t -> 3)).smoothed())).containsOnly(3);
    assertThat(map(x, DataTable.of(x, new double[20]).smoothed())).containsOnly(0);
  }

  /**
   * Sigma takes the stiffness as given. That varies, which shows at the frequencies that it damps.
   */
  @ParameterizedTest
  @CsvSource({"CUBIC,true", "CUBIC,false", "LOG,true"})
  void sigmaIsTheSpreadOfSmoothedNoisyTables(Interpolation curve, boolean barred) {
    double[] x = grid(200, 1, 7);
    double[] sigma = map(x, t -> 0.01 + 0.002 * t);
    int trials = 300;
    int measured = 10;
    double[][] values = new double[OMEGAS.length][trials];
    double[] stated = new double[OMEGAS.length];
    for (int trial = 0; trial < trials; trial++) {
      double[] y = map(x, t -> 2 + Math.sin(2 * t) + (0.01 + 0.002 * t) * random.nextGaussian());
      DataTable rows = DataTable.of(x, y, curve);
      DataTable table = (barred ? rows.withSigma(sigma) : rows).smoothed();
      Sweep found = INTEGRATOR.integrate(Kernel.COS, table.integral(), OMEGAS);
      for (int i = 0; i < OMEGAS.length; i++) {
        values[i][trial] = found.value(i);
      }
      if (trial < measured) {
        double[] one =
            DataUncertainty.of(
                    table, DataTable::integral, f -> INTEGRATOR.integrate(Kernel.COS, f, OMEGAS))
                .sigma();
        Arrays.setAll(stated, i -> stated[i] + one[i] / measured);
      }
    }
    for (int i = 0; i < OMEGAS.length; i++) {
      double mean = Arrays.stream(values[i]).average().orElseThrow();
      double squares = Arrays.stream(values[i]).map(v -> (v - mean) * (v - mean)).sum();
      assertThat(stated[i])
          .as("at %s", OMEGAS[i])
          .isCloseTo(Math.sqrt(squares / (trials - 1)), withinPercentage(OMEGAS[i] < 20 ? 20 : 35));
    }
    assertThat(stated[OMEGAS.length - 1]).isLessThan(stated[0] / 4);
  }

  @ParameterizedTest
  @CsvSource({
    "bell,CUBIC,true", "bell,CUBIC,false", "bell,LINEAR,true", "needle,CUBIC,false",
    "kink,PCHIP,true", "decay,LOG,true", "decay,LOG,false", "decay,CUBIC,true"
  })
  void theStatedMarginsCoverTheTrueError(String name, Interpolation curve, boolean barred) {
    DoubleUnaryOperator f =
        switch (name) {
          case "bell" -> t -> Math.exp(-(t - 3) * (t - 3));
          case "needle" -> t -> Math.sin(t) + 0.1 * Math.exp(-100 * (t - 2) * (t - 2));
          case "kink" -> t -> Math.abs(t - 2.5);
          default -> t -> Math.exp(-t / 3);
        };
    double end = name.equals("decay") ? Double.POSITIVE_INFINITY : 6;
    Function<DataTable, Integral> integral = table -> table.integral().between(0.5, end);
    Sweep exact = transform(Integral.of(f).between(0.5, end));
    double[] x = grid(300, 0.5, 6);
    double[] sigma = map(x, t -> 0.02 / t + 0.002);
    int trials = 12;
    double[] ratios = new double[trials * OMEGAS.length];
    for (int trial = 0; trial < trials; trial++) {
      double[] y = map(x, t -> f.applyAsDouble(t) + (0.02 / t + 0.002) * random.nextGaussian());
      DataTable rows = DataTable.of(x, y, curve).extended(Extension.EXP).fittedFrom(5);
      DataTable table = (barred ? rows.withSigma(sigma) : rows).smoothed();
      Sweep found = transform(integral.apply(table));
      DataUncertainty doubt = DataUncertainty.of(table, integral, SmoothingTest::transform);
      double[] dataError = doubt.dataError();
      double[] deviation = doubt.sigma();
      for (int i = 0; i < OMEGAS.length; i++) {
        double error =
            Math.hypot(found.value(i) - exact.value(i), found.imaginary(i) - exact.imaginary(i));
        ratios[trial * OMEGAS.length + i] = error / (dataError[i] + 2 * deviation[i]);
      }
    }
    Arrays.sort(ratios);
    assertThat(ratios[ratios.length * 95 / 100]).as("all but 5% are covered").isLessThan(1);
    assertThat(ratios[ratios.length / 2]).as("the margins are not idle").isGreaterThan(0.03);
  }
}
