package org.defourier.table;

import java.util.List;
import java.util.function.Function;
import org.defourier.api.Integral;
import org.defourier.table.Variant.Extent;

/**
 * How one table becomes numbers. What its data leave uncertain is found by altering it, so nothing
 * here knows the kernel, or what f does with the table.
 *
 * @param integral makes the integral from the table, or from an altered one
 * @param transform gives the real and the imaginary parts at each frequency, with NaN for a failure
 * @param omegas the frequencies
 */
@SuppressWarnings("ArrayRecordComponent")
public record Model(
    Table table,
    Function<Table, Integral> integral,
    Function<Integral, double[][]> transform,
    double[] omegas) {

  Variant with(Table altered) {
    return new Variant(integral.apply(altered));
  }

  /** Returns the variant with straight lines through other values, and no change beyond them. */
  Variant withLinesThrough(double[] y) {
    return with(table.withCurve(new Polyline(table.curve.x, y)));
  }

  /**
   * Returns the real and the imaginary parts of the difference of two integrals, over some ranges.
   */
  double[][] difference(Variant one, Variant other, List<Extent> ranges) {
    double[][] difference = new double[2][omegas.length];
    for (Extent range : ranges) {
      double[][] plus = transform.apply(one.over(range));
      double[][] minus = transform.apply(other.over(range));
      for (int part = 0; part < 2; part++) {
        for (int i = 0; i < omegas.length; i++) {
          difference[part][i] += plus[part][i] - minus[part][i];
        }
      }
    }
    return difference;
  }
}
