package org.defourier.transform;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.maths.Scratch;
import org.defourier.verdict.Estimates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilonSumTest {
  /** x² from 1 to 3, which is 13/3 + 4 P_1 + 2/3 P_2. */
  private static final Portion SQUARE =
      new Portion.Piece(1, 3, new double[][] {{13.0 / 3, 4, 2.0 / 3}});

  private static Complex at(Kernel kernel, int sign, Portion part, double omega) {
    return new FilonSum(kernel, List.of(new Expansion(sign, List.of(part), List.of())))
        .at(omega, 0)
        .value();
  }

  private static Complex ofSquare(double w) {
    DoubleFunction<Complex> primitive =
        x -> Complex.ofCartesian(2 * x / w / w, 2 / w / w / w - x * x / w).multiply(Phase.of(w, x));
    return primitive.apply(3).subtract(primitive.apply(1));
  }

  private static void assertClose(Complex value, Complex exact) {
    assertThat(value.subtract(exact).abs()).as("%s", value).isLessThan(1e-14 * exact.abs());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 2.999, 3, 50, -7, 1e6, 1e15})
  void aPieceIsTransformedExactlyAtAnyFrequency(double w) {
    Complex exact = ofSquare(w);

    assertClose(at(Kernel.EXP, 1, SQUARE, w), exact);
    assertClose(at(Kernel.EXP, -1, SQUARE, w), exact.conj());
    assertClose(
        at(Kernel.COS, 1, SQUARE, w).add(at(Kernel.SIN, 1, SQUARE, w).multiplyImaginary(1)), exact);
  }

  @Test
  void aTinyFrequencyLosesNoDigitsOfTheSine() {
    assertClose(at(Kernel.COS, 1, SQUARE, 0), Complex.ofCartesian(26.0 / 3, 0));
    assertClose(at(Kernel.SIN, 1, SQUARE, 1e-30), Complex.ofCartesian(20e-30, 0));
  }

  @Test
  void aComplexPieceHasTwoRowsOfCoefficients() {
    Portion turned = new Portion.Piece(1, 3, new double[][] {{13, 12, 2}, {-26, -24, -4}});

    assertClose(at(Kernel.EXP, 1, turned, 2), ofSquare(2).multiply(Complex.ofCartesian(3, -6)));
  }

  @Test
  void aTipIsGivenByItsMomentsAndMayPointEitherWay() {
    double[] moments = new double[Portion.Tip.TERMS];
    Arrays.setAll(moments, k -> 1.0 / (k + 1) + 4.0 / (k + 2) + 4.0 / (k + 3));
    Portion upward = new Portion.Tip(1, 2, 0, new double[][] {moments.clone()});
    Arrays.setAll(moments, k -> 9.0 / (k + 1) - 12.0 / (k + 2) + 4.0 / (k + 3));
    Portion downward = new Portion.Tip(3, -2, 0, new double[][] {moments});

    assertClose(at(Kernel.EXP, 1, upward, 1), ofSquare(1));
    assertClose(at(Kernel.EXP, 1, downward, 1), ofSquare(1));
  }

  @Test
  void aRemainderIsGivenByItsDerivativesAtTheStart() {
    double[] derivatives = new double[Portion.Remainder.TERMS];
    Arrays.setAll(derivatives, k -> pow(-4, k));
    Portion decay = new Portion.Remainder(5, 4, new double[][] {derivatives});

    assertClose(
        at(Kernel.EXP, 1, decay, 40), Complex.ofCis(200).divide(Complex.ofCartesian(1, -40)));
  }

  /** The double nearest 0.1 is above it by 2^−54/10, which a rounded product loses. */
  @Test
  void aPhaseKeepsWhatRoundingTheProductWouldLose() {
    double x = 10 * 0x1p40;

    assertClose(Phase.of(0.1, x), Complex.ofCis(0x1p40).multiply(Complex.ofCis(0x1p-14)));
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void cellsInterpolateADenseSweepToWithinTheirError(Kernel kernel) {
    double[] omegas = IntStream.range(0, 8000).mapToDouble(i -> (i - 3999.5) / 100).toArray();
    FilonSum spectrum =
        new FilonSum(kernel, List.of(new Expansion(-1, List.of(SQUARE), List.of())));
    FrequencyCells cells =
        new FrequencyCells(spectrum, Census.of(omegas), 2, w -> 1e-13, new Tolerance(1e-9, 0));
    Estimates rows = new Estimates(omegas, true);
    int interpolated = 0;

    try (Scratch scratch = Scratch.borrow()) {
      for (int i = 0; i < omegas.length; i++) {
        FrequencyCell cell = cells.find(omegas[i]);
        if (cell.terms() > 0) {
          cell.interpolate(rows, i, i + 1, scratch);
          interpolated++;
          assertThat(rows.get(i).value().subtract(spectrum.at(omegas[i], 0).value()).abs())
              .isLessThanOrEqualTo(rows.errors[i]);
          assertThat(rows.errors[i]).isLessThan(1e-9);
        }
      }
    }

    assertThat(interpolated).isGreaterThan(omegas.length * 9 / 10);
  }

  @Test
  void aNegativePowerOfTwoHasTheErrorOfItsOwnOctave() {
    double[] omegas = {-1, -0.51};
    Portion piece = new Portion.Piece(0, 1, new double[][] {{1}});
    FilonSum sum = new FilonSum(Kernel.COS, List.of(new Expansion(1, List.of(piece), List.of())));

    FrequencyCells cells =
        new FrequencyCells(
            sum, Census.of(omegas), 1, w -> 1e-10 * pow(w, 10), new Tolerance(1e-12, 0));

    assertThat(cells.find(-0.51).terms()).isPositive();
    assertThat(cells.find(-1).error()).isGreaterThanOrEqualTo(1e-10);
  }

  @Test
  void aCensusGroupsFrequenciesBySignAndOctave() {
    Census census = Census.of(new double[] {3, 0, -5, 2, -0.5, -7, 3.5, -0.0});

    assertThat(census.groups())
        .containsExactly(
            new Census.Group(-7, -5, 2),
            new Census.Group(-0.5, -0.5, 1),
            new Census.Group(2, 3.5, 3));
    assertThat(census.nearest()).isEqualTo(-0.5);
    assertThat(census.lowestOctave()).isEqualTo(0.5);
    assertThat(census.highestOctave()).isEqualTo(8);
  }
}
