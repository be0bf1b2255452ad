package org.defourier.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.defourier.api.Integral;
import org.defourier.table.Variant.Extent;

/**
 * How tables become numbers. What the data leave uncertain is found by altering one table at a
 * time, so nothing here knows the kernel, or what f does with the tables.
 *
 * @param integral makes the integral from the tables, or from altered ones
 * @param transform gives the real and the imaginary parts at each frequency, with NaN for a failure
 * @param omegas the frequencies
 */
@SuppressWarnings("ArrayRecordComponent")
public record Model(
    List<Table> tables,
    Function<List<Table>, Integral> integral,
    Function<Integral, double[][]> transform,
    double[] omegas) {

  int frequencies() {
    return omegas.length;
  }

  /** Returns the integral with another table in place of one. */
  Integral integralWith(int index, Table altered) {
    List<Table> all = new ArrayList<>(tables);
    all.set(index, altered);
    return integral.apply(all);
  }

  Variant with(int index, Table altered) {
    return new Variant(integralWith(index, altered));
  }

  /** Returns the modulus of the difference of two integrals, over some ranges alone. */
  double[] distance(Variant one, Variant other, List<Extent> ranges) {
    return distance(difference(one, other, ranges), new double[2][frequencies()]);
  }

  /** Returns the real and the imaginary parts of that difference. */
  double[][] difference(Variant one, Variant other, List<Extent> ranges) {
    double[][] difference = new double[2][frequencies()];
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

  /** Returns the modulus of the difference of two transforms. */
  static double[] distance(double[][] one, double[][] other) {
    double[] moduli = new double[one[0].length];
    Arrays.setAll(moduli, i -> modulus(one[0][i] - other[0][i], one[1][i] - other[1][i]));
    return moduli;
  }

  private static double modulus(double re, double im) {
    return im == 0 ? Math.abs(re) : Math.hypot(re, im);
  }
}
