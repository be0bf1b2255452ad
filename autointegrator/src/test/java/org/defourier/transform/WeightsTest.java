package org.defourier.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.defourier.api.Kernel;
import org.defourier.verdict.Estimates;
import org.junit.jupiter.api.Test;

class WeightsTest {
  private static final double[] OMEGAS = {1, -3};

  /** The functions 1 and t on [−1, 1], under exp. */
  private static final Weights WEIGHTS =
      new Weights(Kernel.EXP, List.of(new Part.Piece(-1, 1, Weights.units(2))), OMEGAS);

  private static Estimates line(double slope, double negligible) {
    Estimates rows = new Estimates(OMEGAS, true);
    WEIGHTS.addTo(rows, new double[][] {{1, slope}}, negligible);
    return rows;
  }

  @Test
  void aCombinationHasTheTransformOfItsSum() {
    Estimates rows = line(5, 0);

    for (int row = 0; row < OMEGAS.length; row++) {
      double w = OMEGAS[row];
      assertThat(rows.real[row]).isCloseTo(2 * Math.sin(w) / w, within(1e-14));
      assertThat(rows.imaginary[row])
          .isCloseTo(10 * (Math.sin(w) / w - Math.cos(w)) / w, within(1e-14));
    }
  }

  @Test
  void theLastTermsAreLeftOutOnlyIfTheyAreNegligible() {
    double[] level = line(0, 0).imaginary;

    assertThat(line(1e-12, 1e-12).imaginary).isEqualTo(level);
    assertThat(line(1e-11, 1e-12).imaginary).doesNotContain(level);
  }
}
