package org.defourier.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.BesselKernel;
import org.defourier.api.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeptMomentsTest {
  /** Returns the transform under exp of 1 + slope × t, from 0 to a length. */
  private static double[][] line(double length, double slope, double negligible, double[] omegas) {
    Portion piece = new Portion.Piece(0, length, new double[][] {{1, slope}});
    FilonSum sum = new FilonSum(Kernel.EXP, List.of(new Expansion(1, List.of(piece), List.of())));
    double[][] values = new double[2][omegas.length];
    assertThat(new KeptMoments(Kernel.EXP, omegas, List.of()).add(sum, 4, negligible, values))
        .isTrue();
    return values;
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "2, 50", "3, 3"})
  void aPartHasItsTransformWhetherItsMomentsAreKeptOrNot(double length, int count) {
    double[] omegas = IntStream.range(0, count).mapToDouble(i -> 0.75 * i - 1).toArray();
    double[][] values = line(length, 5, 0, omegas);

    for (int row = 0; row < count; row++) {
      double w = omegas[row] * length / 2;
      Complex exact =
          Complex.ofCartesian(Math.sin(w) / w, 5 * (Math.sin(w) / w - Math.cos(w)) / w)
              .multiply(Complex.ofPolar(length, w));
      assertThat(values[0][row]).isCloseTo(exact.real(), within(1e-13));
      assertThat(values[1][row]).isCloseTo(exact.imag(), within(1e-13));
    }
  }

  /** In the first part's own units, its moments would underflow. */
  @Test
  void aSharedTableIsTheSameWhicheverUnitsItWasFirstAskedIn() {
    BesselKernel kernel = BesselKernel.j(50);
    KeptMoments shared = new KeptMoments(kernel, new double[] {1}, 1L << 20);
    Portion usual = new Portion.Piece(0, 0x1p-14, new double[][] {{1}});
    double[][] values = new double[1][1];

    shared.table(new Portion.Piece(0, 0x1p-214, new double[][] {{1}}), 0x1p200);
    shared.table(usual, 1).add(usual, Kernel.COS, 1, 1, 0, values);

    // J is (t/2)^50 / 50! there.
    double exact = 0x1p-14 * 0x1p-750 / 3.0414093201713376e64 / 51;
    assertThat(values[0][0]).isCloseTo(exact, within(1e-9 * exact));
  }

  @Test
  void theLastTermsAreLeftOutOnlyIfTheyAreNegligible() {
    double[] omegas = {1, -3};
    double[] level = line(2, 0, 0, omegas)[1];

    assertThat(line(2, 5e-13, 1e-12, omegas)[1]).isEqualTo(level);
    assertThat(line(2, 1e-11, 1e-12, omegas)[1]).doesNotContain(level);
  }
}
