package org.defourier.errortheory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class LeastSingularVectorTest {
  private static double[] sizes(double[][] columns) {
    return Arrays.stream(LeastSingularVector.of(columns)).map(Math::abs).toArray();
  }

  /** The second difference shrinks half a period of a sine most. */
  @Test
  void findsTheSmoothestModeOfADifferenceMatrix() {
    int size = 30;
    double[][] columns = new double[size][size];
    double[] sine = new double[size];
    for (int j = 0; j < size; j++) {
      int column = j;
      Arrays.setAll(columns[j], i -> i == column ? 2 : Math.abs(i - column) == 1 ? -1 : 0);
      sine[j] = Math.sqrt(2.0 / (size + 1)) * Math.sin(Math.PI * (j + 1) / (size + 1));
    }
    assertThat(sizes(columns)).containsExactly(sine, within(1e-13));
  }

  @Test
  void findsTheNullVectorOfAWideMatrixAndOfAnEmptyColumn() {
    assertThat(sizes(new double[][] {{3}, {4}}))
        .containsExactly(new double[] {0.8, 0.6}, within(1e-15));
    assertThat(sizes(new double[][] {{0, 0}, {1, 1}})).containsExactly(1, 0);
  }
}
