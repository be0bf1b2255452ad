package org.defourier.pieces;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.DataTable;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random tables. {@code -Dtables=N} draws more of them. */
class PieceSumTest {
  private static final List<AnyKernel> KERNELS =
      List.of(
          Kernel.COS,
          Kernel.SIN,
          Kernel.EXP,
          BesselKernel.j(0),
          BesselKernel.j(1),
          BesselKernel.j(-0.7),
          BesselKernel.j(2.3),
          BesselKernel.j(40),
          BesselKernel.j(300),
          BesselKernel.sphericalJ(0),
          BesselKernel.sphericalJ(5));

  private static final List<Interpolation> POLYNOMIALS =
      List.of(Interpolation.CUBIC, Interpolation.LINEAR, Interpolation.PCHIP);

  /** No row misses this tolerance, so none is summed again directly. */
  private static final FourierIntegrator LOOSE =
      FourierIntegrator.builder().absoluteTolerance(1e200).build();

  private static final FourierIntegrator TIGHT =
      FourierIntegrator.builder().relativeTolerance(1e-13).maxEvaluations(10_000_000).build();

  /** A table, a kernel and frequencies that reach from far below its grid's limit to far above. */
  private static final class Draw {
    final AnyKernel kernel;
    final double[] x;
    final DataTable table;
    final double[] omegas;

    Draw(int seed, int mostRows) {
      SplittableRandom random = new SplittableRandom(seed);
      kernel = KERNELS.get(seed % KERNELS.size());
      int rows = random.nextInt(mostRows / 4, mostRows);
      int grid = random.nextInt(kernel instanceof Kernel ? 6 : 5);
      x = grid(random, grid, rows);
      boolean log = x[0] > 0 && random.nextBoolean();
      double noise = random.nextBoolean() ? 0 : 0.5;
      double power = grid == 2 ? random.nextDouble(-2, 1) : 0;
      double[] y = new double[rows];
      Arrays.setAll(
          y,
          i ->
              Math.pow(Math.abs(x[i]), power)
                  * ((log ? 2 : 0.3) + Math.sin(20.0 * i / rows) + noise * random.nextDouble()));
      table = DataTable.of(x, y, log ? Interpolation.LOG : POLYNOMIALS.get(seed % 3));
      double highest = rows / (x[rows - 1] - x[0]) * Math.pow(10, random.nextDouble(-2, 3));
      double decades = random.nextDouble(0.5, 9);
      omegas = random.doubles(400).map(u -> highest * Math.pow(10, -decades * u)).toArray();
    }

    private static double[] grid(SplittableRandom random, int kind, int rows) {
      double unit = Math.pow(10, random.nextDouble(-6, 6));
      double[] x = new double[rows];
      Arrays.setAll(
          x,
          i ->
              switch (kind) {
                case 0 -> i;
                case 1 -> i + random.nextDouble(0.1, 0.9);
                case 2 -> Math.pow(10, 12.0 * i / rows);
                case 3 -> 30.0 * rows + i + random.nextDouble(0.8);
                // Clusters, with wide gaps between them.
                case 4 -> i + 300 * (i / 50);
                default -> i - rows / 3.0 + random.nextDouble(0.8);
              });
      return Arrays.stream(x).map(u -> unit * u).toArray();
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("tables", 22));
  }

  private static void assertAgree(Sweep sweep, int row, Result other, Draw draw) {
    double apart =
        Math.hypot(sweep.value(row) - other.value(), sweep.imaginary(row) - other.imaginary());
    assertThat(apart)
        .as("%s at %s", draw.kernel, draw.omegas[row])
        .isLessThanOrEqualTo(sweep.errorEstimate(row) + other.errorEstimate());
  }

  /** One frequency alone never takes the FFT. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theFftAgreesWithTheDirectSum(int seed) {
    Draw draw = new Draw(seed, 2000);
    Sweep all = LOOSE.integrate(draw.kernel, draw.table.integral(), draw.omegas);
    assertThat(all.evaluations()).isZero();
    for (int row = 0; row < 12; row++) {
      assertAgree(
          all, row, LOOSE.integrate(draw.kernel, draw.table.integral(), draw.omegas[row]), draw);
    }
  }

  /** Breaks leave f to the adaptive fit and its moments, which share no code with these sums. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theDirectSumAgreesWithPanels(int seed) {
    Draw draw = new Draw(seed, 60);
    Integral opaque =
        Integral.of(DoubleUnaryOperator.identity().andThen(draw.table))
            .between(draw.x[0], draw.x[draw.x.length - 1])
            .withBreaks(draw.x);
    Sweep few = LOOSE.integrate(draw.kernel, draw.table.integral(), Arrays.copyOf(draw.omegas, 4));
    for (int row = 0; row < few.size(); row++) {
      assertAgree(few, row, TIGHT.integrate(draw.kernel, opaque, draw.omegas[row]), draw);
    }
  }

  /** ∫ cos(ax) exp(−bx) cos(ωx) dx over [0, ∞) is the mean of two Lorentzians. */
  @Test
  void aFitOfManyWavesIsSummedAsPieces() {
    Integral ringing = Integral.of(x -> Math.cos(300 * x) * Math.exp(-x / 2)).between(0, 80);
    double[] omegas = IntStream.range(0, 4000).mapToDouble(i -> i / 10.0).toArray();
    Sweep sweep =
        FourierIntegrator.builder()
            .absoluteTolerance(1e-10)
            .build()
            .integrate(Kernel.COS, ringing, omegas);
    for (int row = 0; row < omegas.length; row++) {
      double exact =
          1 / (1 + 4 * Math.pow(omegas[row] - 300, 2))
              + 1 / (1 + 4 * Math.pow(omegas[row] + 300, 2));
      assertThat(Math.abs(sweep.value(row) - exact)).isLessThan(sweep.errorEstimate(row));
      assertThat(sweep.status(row)).isEqualTo(Status.CONVERGED);
    }
  }

  /** With ωL = 10⁻⁷, ∫ J₄₀(ωx) dx over [0, L] is L (ωL/2)⁴⁰/41!, though J₄₀ is below any double. */
  @Test
  void aKernelThatUnderflowsLeavesAnError() {
    DataTable one = DataTable.of(new double[] {0, 1e60}, new double[] {1, 1}, Interpolation.LINEAR);
    Result result = LOOSE.integrate(BesselKernel.j(40), one.integral(), 1e-67);
    assertThat(Math.abs(result.value() - 2.7187e-282)).isLessThan(result.errorEstimate());
  }

  @Test
  @Timeout(10)
  void rowsAmongTheLeastDoublesEndInAFailure() {
    double[] x = {0, 1e-306};
    Integral f = DataTable.of(x, new double[] {1, 1}, Interpolation.LINEAR).integral();
    assertThat(LOOSE.integrate(BesselKernel.j(0), f, 1).status().isFailure()).isTrue();
  }

  /** Times since an epoch: the rows are from 1 to 4,096 doubles apart. */
  @ParameterizedTest
  @ValueSource(ints = {1, 64, 4096})
  void rowsMayBeFewDoublesApart(int ulps) {
    double step = ulps * Math.ulp(1.7e9);
    double[] x = IntStream.range(0, 300).mapToDouble(i -> 1.7e9 + i * step).toArray();
    double[] y = new SplittableRandom(ulps).doubles(x.length).toArray();
    double[] omegas = IntStream.range(1, 200).mapToDouble(i -> i / (40 * step)).toArray();
    Integral f = DataTable.of(x, y).integral();
    Sweep all = LOOSE.integrate(Kernel.COS, f, omegas);
    for (int row = 0; row < omegas.length; row += 9) {
      Result alone = LOOSE.integrate(Kernel.COS, f, omegas[row]);
      assertThat(Math.abs(all.value(row) - alone.value()))
          .isLessThan(all.errorEstimate(row) + alone.errorEstimate());
    }
  }

  /** T(x) = x, so these are the integrals of √x, of |x − 0.3| and of |sin 50πx| over [0, 1]. */
  @ParameterizedTest
  @CsvSource({"root,0.6666666666666666", "kink,0.29", "kinks,0.6366197723675814"})
  void panelsTakeWhatSamplesBetweenKnotsDoNotResolve(String shape, double exact) {
    double[] x = IntStream.rangeClosed(0, 997).mapToDouble(i -> i / 997.0).toArray();
    DataTable table = DataTable.of(x, x);
    DoubleUnaryOperator outer =
        switch (shape) {
          case "root" -> Math::sqrt;
          case "kink" -> u -> Math.abs(u - 0.3);
          default -> u -> Math.abs(Math.sin(50 * Math.PI * u));
        };
    Integral f = Integral.of(table.andThen(outer)).between(0, 1).withFeatures(table.knots());
    Sweep sweep =
        FourierIntegrator.builder().build().integrate(Kernel.COS, f, new double[] {0, 1e-9});
    for (Result row : sweep) {
      assertThat(row.status()).isEqualTo(Status.CONVERGED);
      assertThat(Math.abs(row.value() - exact)).isLessThan(row.errorEstimate());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void samplesBetweenKnotsAgreeWithTheTable(int seed) {
    Draw draw = new Draw(seed, 600);
    Integral sampled =
        Integral.of(DoubleUnaryOperator.identity().andThen(draw.table))
            .between(draw.x[0], draw.x[draw.x.length - 1])
            .withFeatures(draw.table.knots());
    Sweep all = LOOSE.integrate(draw.kernel, sampled, draw.omegas);
    for (int row = 0; row < 6; row++) {
      assertAgree(
          all, row, LOOSE.integrate(draw.kernel, draw.table.integral(), draw.omegas[row]), draw);
    }
  }
}
