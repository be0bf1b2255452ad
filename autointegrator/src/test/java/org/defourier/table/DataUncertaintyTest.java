package org.defourier.table;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.defourier.Extension.CONSTANT;
import static org.defourier.Extension.EXP;
import static org.defourier.Extension.NONE;
import static org.defourier.Extension.POWER;
import static org.defourier.Extension.ZERO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.Window;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataUncertaintyTest {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();

  /** A function that is tabulated from first to last, and integrated as far as it is extended. */
  enum Known {
    GAUSSIAN(x -> exp(-x * x), 0, 6, NONE, NONE),
    DECAY(x -> exp(-x), 0, 20, NONE, NONE),
    RINGING(x -> exp(-x / 3) * Math.cos(3 * x), 0, 15, NONE, NONE),
    KINK(x -> exp(-Math.abs(x - 3.03)), 0, 10, NONE, NONE),
    STRETCHED(x -> exp(-Math.sqrt(x)), 1e-4, 100, NONE, NONE),
    TWO_MODES(x -> exp(-x) + 10 * exp(-100 * x), 1e-4, 15, NONE, NONE),
    CUT_DECAY(x -> exp(-x), 0, 5, NONE, ZERO),
    CUT_RINGING(x -> exp(-x / 3) * Math.cos(3 * x), 0, 12, NONE, ZERO),
    LORENTZIAN(x -> 1 / (1 + x * x), 0, 15, NONE, POWER),
    WRONG_TAIL(x -> 1 / (1 + x * x), 0, 15, NONE, EXP),
    RELAXATION(x -> exp(-Math.sqrt(x)), 1e-3, 30, CONSTANT, EXP),
    SPECTRUM(x -> x / Math.pow(1 + x * x, 2), 1e-2, 30, POWER, POWER);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas have no state.
    final DoubleUnaryOperator f;

    final double first;
    final double last;
    final Extension left;
    final Extension right;

    Known(DoubleUnaryOperator f, double first, double last, Extension left, Extension right) {
      this.f = f;
      this.first = first;
      this.last = last;
      this.left = left;
      this.right = right;
    }

    List<double[]> grids(int rows) {
      return first == 0
          ? List.of(Tables.even(0, last, rows), Tables.uneven(0, last, rows))
          : List.of(Tables.logarithmic(first, last, rows));
    }

    /** They reach twice the limit of an even grid. */
    double[] omegas(int rows) {
      return first == 0
          ? Tables.even(0.01, 2 * Math.PI * rows / last, 100)
          : Tables.logarithmic(0.1 / last, 1 / first, 100);
    }

    Integral over(Integral integral, double[] x) {
      return integral.between(
          left == NONE ? x[0] : 0, right == NONE ? x[x.length - 1] : Double.POSITIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @EnumSource
  void dataErrorCoversTheTrueErrorAndIsNotFarAboveIt(Known known) {
    List<Double> excesses = new ArrayList<>();
    for (int rows : new int[] {40, 250}) {
      double[] omegas = known.omegas(rows);
      for (double[] x : known.grids(rows)) {
        for (Kernel kernel : List.of(Kernel.COS, Kernel.SIN)) {
          Function<Integral, Sweep> transform = f -> INTEGRATOR.integrate(kernel, f, omegas);
          for (Interpolation interpolation : Interpolation.values()) {
            if (interpolation != Interpolation.LOG || x[0] > 0) {
              excesses.add(checkedExcess(known, x, interpolation, transform));
            }
          }
        }
      }
    }
    assertThat(median(excesses.stream().mapToDouble(d -> d).toArray())).isLessThan(30);
  }

  /** Returns the typical estimate over the largest true error. */
  private static double checkedExcess(
      Known known, double[] x, Interpolation interpolation, Function<Integral, Sweep> transform) {
    DataTable table = Tables.of(x, known.f, interpolation).extended(known.left, known.right);
    Sweep truth = transform.apply(known.over(Integral.of(known.f).withBreaks(3.03), x));
    Sweep sweep = transform.apply(known.over(table.integral(), x));
    double[] estimates =
        DataUncertainty.of(table, t -> known.over(t.integral(), x), transform).dataError();
    int covered = 0;
    double largest = 0;
    for (int i = 0; i < estimates.length; i++) {
      double error = Math.abs(sweep.value(i) - truth.value(i));
      covered += error <= estimates[i] + sweep.errorEstimate(i) ? 1 : 0;
      largest = Math.max(largest, error);
    }
    assertThat(covered).as("%s on %d rows", interpolation, x.length).isGreaterThanOrEqualTo(95);
    return median(estimates) / largest;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** 4,000 draws give a standard deviation to about 1.1%. */
  @ParameterizedTest
  @CsvSource({
    "CUBIC,alone",
    "LINEAR,alone",
    "PCHIP,alone",
    "LOG,alone",
    "CUBIC,window",
    "CUBIC,tail",
    "CUBIC,squared",
    "LINEAR,scaled"
  })
  void sigmaAgreesWithMonteCarlo(Interpolation interpolation, String use) {
    double[] x = Tables.uneven(0.5, 8, 24);
    double[] y = Tables.values(x, u -> exp(-u / 2) * (2 + Math.sin(u)));
    double[] sigmas = Tables.values(x, u -> 0.01 * exp(-u / 3));
    double[] omegas = {0, 1.3, 6, 17};
    Function<DataTable, Integral> integral = table -> integral(table, use);
    Function<Integral, Sweep> transform = f -> INTEGRATOR.integrate(Kernel.COS, f, omegas);
    DataTable table = DataTable.of(x, y, interpolation).extended(EXP);
    double[] sigma = DataUncertainty.of(table.withSigma(sigmas), integral, transform).sigma();

    double[] centre = transform.apply(integral.apply(table)).values();
    DoubleSummaryStatistics[][] moments = new DoubleSummaryStatistics[omegas.length][2];
    Arrays.stream(moments).forEach(m -> Arrays.setAll(m, k -> new DoubleSummaryStatistics()));
    Random random = new Random(1);
    for (int draw = 0; draw < 4000; draw++) {
      double[] noisy = new double[y.length];
      Arrays.setAll(noisy, i -> y[i] + sigmas[i] * random.nextGaussian());
      Sweep sweep =
          transform.apply(integral.apply(DataTable.of(x, noisy, interpolation).extended(EXP)));
      for (int i = 0; i < omegas.length; i++) {
        moments[i][0].accept(sweep.value(i) - centre[i]);
        moments[i][1].accept(Math.pow(sweep.value(i) - centre[i], 2));
      }
    }
    for (int i = 0; i < omegas.length; i++) {
      double variance = moments[i][1].getAverage() - Math.pow(moments[i][0].getAverage(), 2);
      assertThat(sigma[i])
          .as("at %s", omegas[i])
          .isCloseTo(Math.sqrt(variance), withinPercentage(5));
    }
  }

  private static Integral integral(DataTable table, String use) {
    double[] halves = Tables.values(table.knots().points(), u -> u / 2);
    return switch (use) {
      case "window" -> Window.LORCH.applyTo(table.integral());
      case "tail" -> table.integral().between(0.5, 10);
      case "squared" ->
          Integral.of(u -> u * Math.pow(table.applyAsDouble(u), 2))
              .between(0.5, 8)
              .withFeatures(table.knots());
      case "scaled" ->
          Integral.of(u -> table.applyAsDouble(2 * u))
              .between(0.25, 4)
              .withFeatures(new Feature.Knots(halves));
      default -> table.integral();
    };
  }

  static Stream<AnyKernel> kernels() {
    return Stream.of(
        Kernel.COS, Kernel.SIN, Kernel.EXP, BesselKernel.j(-0.5), BesselKernel.sphericalJ(3));
  }

  /** The spline is linear in y, so the weight of a row is the transform of a table with one 1. */
  @ParameterizedTest
  @MethodSource("kernels")
  void sigmaAddsUpTheWeightsOfTheRows(AnyKernel kernel) {
    double[] x = Tables.uneven(0, 6, 60);
    double[] sigmas = Tables.values(x, u -> 0.01 + u / 100);
    double[] omegas = {kernel instanceof Kernel ? -3 : 3, 1e-9, 0.4, 9, 25};
    Function<DataTable, Integral> integral =
        table ->
            Integral.ofComplex(u -> Complex.ofCis(u).multiply(table.applyAsDouble(2 * u)))
                .between(0, 2.9)
                .withFeatures(new Feature.Knots(Tables.values(x, u -> u / 2)));
    for (double[] some : List.of(omegas, new double[] {1e-9}, new double[] {0.4, 9})) {
      Function<Integral, Sweep> transform = f -> INTEGRATOR.integrate(kernel, f, some);
      double[] exact = new double[some.length];
      for (int row = 0; row < x.length; row++) {
        double[] y = new double[x.length];
        y[row] = sigmas[row];
        Sweep one = transform.apply(integral.apply(DataTable.of(x, y)));
        Arrays.setAll(exact, i -> Math.hypot(exact[i], one.result(i).complexValue().abs()));
      }
      DataTable table = Tables.of(x, Math::cos, Interpolation.CUBIC).withSigma(sigmas);
      double[] sigma = DataUncertainty.of(table, integral, transform).sigma();
      for (int i = 0; i < some.length; i++) {
        assertThat(sigma[i]).as("at %s", some[i]).isCloseTo(exact[i], withinPercentage(1));
      }
    }
  }

  /** Far below the grid's limit, each of n rows has the weight h cos(ωx). */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void rowsFarSmallerThanTheirSigmaCountAsAnyOther(boolean positive) {
    double[] x = Tables.even(0, 20 * Math.PI, 2001);
    Random random = new Random(3);
    double[] y = Tables.values(x, u -> Math.pow(random.nextGaussian(), positive ? 4 : 3) / 100);
    DataTable table = DataTable.of(x, y).withSigma(Tables.values(x, u -> 0.01));
    Function<Integral, Sweep> transform =
        f -> INTEGRATOR.integrate(Kernel.COS, f, new double[] {1});
    assertThat(DataUncertainty.of(table, DataTable::integral, transform).sigma()[0])
        .isCloseTo(0.01 * x[1] * Math.sqrt(1000), withinPercentage(1));
  }

  @Test
  void sigmaTakesNoTransformForEachRow() {
    double[] x = Tables.even(1, 9, 500);
    DataTable table = Tables.of(x, Math::cos, Interpolation.CUBIC).withSigma(x);
    AtomicInteger calls = new AtomicInteger();
    Function<Integral, Sweep> transform =
        f -> {
          calls.incrementAndGet();
          return INTEGRATOR.integrate(Kernel.SIN, f, new double[] {1, 2000});
        };
    double[] alone = DataUncertainty.of(table, DataTable::integral, transform).sigma();
    assertThat(calls.get()).isLessThan(5);

    Function<Integral, Sweep> rewrapped = f -> transform.apply(f.between(f.to(), f.from()));
    double[] slowly = DataUncertainty.of(table, DataTable::integral, rewrapped).sigma();
    assertThat(calls.get()).isGreaterThan(500);
    assertThat(alone[0]).isCloseTo(slowly[0], withinPercentage(1e-3));
    assertThat(alone[1]).isCloseTo(slowly[1], withinPercentage(1e-3));
  }

  /**
   * 300 draws give a standard deviation to about 4%. The spline passes these frequencies whole, so
   * it does not matter that each draw is smoothed by another amount.
   */
  @ParameterizedTest
  @CsvSource({"0", "0.3"})
  void sigmaOfASmoothedTableAgreesWithMonteCarlo(double omega) {
    double[] x = Tables.even(0, 10, 200);
    double[] sigmas = Tables.values(x, u -> 0.05);
    Function<Integral, Sweep> transform =
        f -> INTEGRATOR.integrate(Kernel.COS, f, new double[] {omega});
    Random random = new Random(2);
    double[] values = new double[300];
    double[] stated = new double[15];
    for (int draw = 0; draw < values.length; draw++) {
      double[] y = Tables.values(x, u -> Math.sin(u) + 0.05 * random.nextGaussian());
      DataTable table = DataTable.of(x, y).withSigma(sigmas).smoothed();
      values[draw] = transform.apply(table.integral()).value(0);
      if (draw < stated.length) {
        stated[draw] = DataUncertainty.of(table, DataTable::integral, transform).sigma()[0];
      }
    }
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance =
        Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    assertThat(median(stated)).isCloseTo(Math.sqrt(variance), withinPercentage(15));
  }

  @Test
  void twoRowsGiveNoEstimate() {
    DataTable line = Tables.of(new double[] {0, 1}, x -> x, Interpolation.LINEAR);
    DataUncertainty uncertainty =
        DataUncertainty.of(
            line, DataTable::integral, f -> INTEGRATOR.integrate(Kernel.COS, f, new double[] {1}));
    assertThat(uncertainty.dataError()[0]).isNaN();
    assertThat(uncertainty.sigma()).containsExactly(0);
  }
}
