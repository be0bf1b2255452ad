package org.defourier.plan;

import java.util.Arrays;
import org.defourier.verdict.Estimates;

/** Sets of the rows of a sweep, as ascending indices. */
final class Rows {
  static final int[] NONE = {};

  private Rows() {}

  static int[] all(int count) {
    int[] rows = new int[count];
    Arrays.setAll(rows, i -> i);
    return rows;
  }

  /** Returns the rows at ω = 0. */
  static int[] zeros(Estimates rows) {
    int count = 0;
    for (double omega : rows.omegas) {
      count += omega == 0 ? 1 : 0;
    }
    return count == 0
        ? NONE
        : Arrays.stream(all(rows.size())).filter(i -> rows.omegas[i] == 0).toArray();
  }
}
