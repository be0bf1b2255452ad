package org.defourier.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.DataTable;
import org.defourier.Extension;
import org.defourier.FourierIntegrator;
import org.defourier.Interpolation;
import org.defourier.Sweep;
import org.defourier.SweepMode;
import org.defourier.Window;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TableIntegralTest {
  private static final FourierIntegrator INTEGRATOR = FourierIntegrator.builder().build();

  private static Sweep transform(AnyKernel kernel, Integral integral, double... omegas) {
    Sweep sweep = INTEGRATOR.integrate(kernel, integral, omegas);
    assertThat(sweep.evaluations()).isZero();
    return sweep;
  }

  private static List<String[]> cases(String file, String start) throws IOException {
    return Files.readAllLines(Path.of("..", "cases", file)).stream()
        .filter(line -> line.startsWith(start))
        .map(line -> line.split("\t"))
        .toList();
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithMpmathFromZeroToFarPastTheGrid(Interpolation interpolation) throws IOException {
    for (String grid : List.of("even", "uneven", "decades")) {
      List<String[]> rows = cases("table-rows.tsv", grid);
      Integral f = DataTable.of(column(rows, 1), column(rows, 2), interpolation).integral();
      List<String[]> exact = cases("table-transforms.tsv", grid + "\t" + interpolation);
      assertThat(exact).hasSize(12);
      for (Kernel kernel : List.of(Kernel.COS, Kernel.SIN)) {
        Sweep sweep = transform(kernel, f, column(exact, 2));
        for (int i = 0; i < exact.size(); i++) {
          double value = column(exact, kernel == Kernel.COS ? 3 : 4)[i];
          assertThat(Math.abs(sweep.value(i) - value))
              .as("%s on %s at %s", kernel, grid, exact.get(i)[2])
              .isLessThanOrEqualTo(1e-12 * Math.abs(value))
              .isLessThanOrEqualTo(sweep.errorEstimate(i));
        }
      }
    }
  }

  /** ∫ x³ exp(iωx) dx, by parts. */
  private static Complex ofCube(double from, double to, double w) {
    Complex sum = Complex.ZERO;
    for (double x : new double[] {from, to}) {
      Complex factor = Complex.ofCartesian(3 * x * x - 6 / (w * w), 6 * x / w - w * x * x * x);
      sum = factor.multiply(Complex.ofCis(w * x)).divide(w * w).subtract(sum);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"-2,3,7", "-1.23,0.77,-40", "2.5,-0.1,3", "0.01,0.02,900"})
  void takesAnyLimitsAndSignOfOmega(double from, double to, double omega) {
    DataTable cube = Tables.of(Tables.uneven(-2, 3, 9), x -> x * x * x, Interpolation.CUBIC);
    Sweep sweep = transform(Kernel.EXP, cube.integral().between(from, to), omega, 1, omega);
    Complex exact = ofCube(from, to, omega);
    assertThat(sweep.value(0)).isCloseTo(exact.real(), within(1e-13));
    assertThat(sweep.imaginary(2)).isCloseTo(exact.imag(), within(1e-13));
  }

  @Test
  void aPreparedTransformTakesNoSamplesEither() {
    DataTable cube = Tables.of(Tables.uneven(0, 3, 9), x -> x * x * x, Interpolation.CUBIC);
    Sweep sweep = INTEGRATOR.prepare(Kernel.COS, Tables.even(1, 9, 9)).apply(cube.integral());
    assertThat(sweep.evaluations()).isZero();
    assertThat(sweep.value(4)).isCloseTo(ofCube(0, 3, 5).real(), within(1e-13));
  }

  @Test
  void twoTablesMakeAComplexF() {
    DataTable re = Tables.of(Tables.even(-1, 3, 7), x -> x * x * x, Interpolation.CUBIC);
    DataTable im = Tables.of(Tables.uneven(0, 4, 12), x -> 2 * x * x * x, Interpolation.CUBIC);
    Integral f = DataTable.complexIntegral(re, im);
    Complex exact = ofCube(0, 3, 5).multiply(Complex.ofCartesian(1, 2));
    assertThat(transform(Kernel.EXP, f, 5).value(0)).isCloseTo(exact.real(), within(1e-13));
    assertThat(transform(Kernel.EXP, f, 5).imaginary(0)).isCloseTo(exact.imag(), within(1e-13));
    assertThat(transform(Kernel.SIN, f, 5).imaginary(0))
        .isCloseTo(2 * ofCube(0, 3, 5).imag(), within(1e-13));
  }

  /** The means of sin(πz)/(πz), cos²(πz/2) and I₀(6√(1 − z²))/I₀(6), from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "lorch,0,0.58948987223608364",
    "hann,0,0.5",
    "hann,3,0.5",
    "kaiser,3,0.50002463133905229"
  })
  void aWindowWeighsTheTable(String name, double from, double mean) {
    DataTable one = Tables.of(Tables.uneven(from, from + 2, 5), x -> 1, Interpolation.LINEAR);
    Integral f = Window.valueOf(name.toUpperCase(Locale.ROOT)).applyTo(one.integral());
    assertThat(transform(Kernel.COS, f, 0).value(0)).isCloseTo(2 * mean, within(1e-14));
  }

  /** At a high ω the ends of the table and of its extension all but cancel. */
  @ParameterizedTest
  @EnumSource
  void anExtensionJoinsTheTableWithinTheTolerance(SweepMode mode) {
    DataTable root =
        Tables.of(Tables.logarithmic(0.1, 7, 12), x -> 1 / Math.sqrt(x), Interpolation.LOG);
    Integral f = root.extended(Extension.POWER).integral().between(Double.POSITIVE_INFINITY, 0);
    double[] omegas = Tables.logarithmic(1e-3, 1e5, 30);
    Sweep sweep = FourierIntegrator.builder().sweep(mode).build().integrate(Kernel.COS, f, omegas);
    for (int i = 0; i < omegas.length; i++) {
      assertThat(sweep.status(i)).isEqualTo(Status.CONVERGED);
      assertThat(sweep.value(i))
          .isCloseTo(-Math.sqrt(Math.PI / 2 / omegas[i]), withinPercentage(1e-8));
    }
    assertThat(INTEGRATOR.integrate(Kernel.COS, f, 0).status()).isEqualTo(Status.DIVERGENT);
  }

  /** ∫ x J₀(ωx) dx over [0, 1] is J₁(ω)/ω, here from mpmath. */
  @Test
  void aBesselKernelTakesNoSamplesEither() {
    Integral f = Tables.of(Tables.uneven(0, 1, 50), x -> x, Interpolation.CUBIC).integral();
    assertThat(transform(BesselKernel.j(0), f, 10).value(0))
        .isCloseTo(0.004347274616886144, within(1e-13));
  }

  @Test
  void theKnotsOfATableInsideFDoNotCountAgainstTheBudget() {
    DataTable zigzag =
        Tables.of(Tables.even(0, 20_000, 20_001), x -> Math.rint(x) % 2, Interpolation.LINEAR);
    Integral f = Integral.of(x -> Math.pow(zigzag.applyAsDouble(x), 2)).between(0, 20_000);
    Result result =
        FourierIntegrator.builder()
            .maxEvaluations(1000)
            .build()
            .integrate(Kernel.COS, f.withFeatures(zigzag.knots()), 0);
    assertThat(result.value()).isCloseTo(20_000 / 3.0, withinPercentage(1e-8));
  }

  /** The table alone is exact, and the same f in disguise is fitted between its knots. */
  @ParameterizedTest
  @CsvSource({"COS,40,60", "SIN,40,1e5", "EXP,300,60", "EXP,5000,900", "SIN,5000,1e6"})
  void aFitBetweenKnotsAgreesWithTheTable(Kernel kernel, int size, double highest) {
    DataTable re = Tables.of(Tables.uneven(-3, 9, size), x -> Math.cos(5 * x), Interpolation.PCHIP);
    DataTable im = Tables.of(Tables.even(-3, 9, size), x -> 1 / (1 + x * x), Interpolation.CUBIC);
    Integral table = DataTable.complexIntegral(re, im);
    Integral disguised =
        Integral.ofComplex(table.integrand()::at).between(-3, 9).withFeatures(table.features());
    double[] omegas = Tables.even(-highest / 4, highest, 5 * (size / 5) + 1);
    Sweep exact = transform(kernel, table, omegas);
    Sweep fitted = INTEGRATOR.integrate(kernel, disguised, omegas);
    for (int i = 0; i < omegas.length; i++) {
      double apart =
          Math.hypot(exact.value(i) - fitted.value(i), exact.imaginary(i) - fitted.imaginary(i));
      assertThat(apart)
          .as("at %s", omegas[i])
          .isLessThanOrEqualTo(exact.errorEstimate(i) + fitted.errorEstimate(i))
          .isLessThan(1e-10);
    }
  }
}
