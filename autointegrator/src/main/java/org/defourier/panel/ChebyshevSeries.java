package org.defourier.panel;

import static org.defourier.panel.PanelTuning.*;

import java.util.function.UnaryOperator;
import org.defourier.maths.Chebyshev;
import org.defourier.transform.Portion;
import org.defourier.transform.Shape;
import org.jspecify.annotations.Nullable;

/** The polynomial Σ c_k T_k(t) through values at the Chebyshev nodes, and how its terms fall. */
public final class ChebyshevSeries {
  /** Between the nodes of any degree it is at most this many times its largest value. */
  private static final double LEBESGUE = 4;

  /** The values, indexed by part and then by node. Never changed. */
  public final double[][] values;

  /** The c_k, indexed by part and then by k. Never changed. */
  public final double[][] coefficients;

  /** The largest size of a value. */
  public final double size;

  /** The mean size. */
  final double mean;

  /** The least size, leaving out the two ends. */
  public final double least;

  /** The level of the last coefficients. */
  public final double tail;

  /** The last k whose coefficient was not set to 0 by leaving out a node. */
  private final int last;

  private @Nullable Roughness roughness;

  /** Interpolates finite values. If {@code open}, the first is replaced by what the others say. */
  public ChebyshevSeries(double[][] values, boolean open) {
    this.values = values;
    int n = values[0].length - 1;
    coefficients = new double[values.length][];
    for (int part = 0; part < values.length; part++) {
      if (open) {
        values[part][0] = Chebyshev.firstValue(values[part]);
      }
      coefficients[part] = Chebyshev.coefficients(values[part]);
    }
    double smallest = Double.POSITIVE_INFINITY;
    double largest = Math.max(size(0), size(n));
    double sum = size(0) + size(n);
    for (int j = 1; j < n; j++) {
      double each = size(j);
      smallest = each < smallest ? each : smallest;
      largest = each > largest ? each : largest;
      sum += each;
    }
    size = largest;
    least = smallest;
    mean = sum / (n + 1);
    last = open ? n - 1 : n;
    // The three nodes around a jump or a kink give a parabola, whose bend is its error.
    tail = n == 2 ? 2 * Chebyshev.size(coefficients, 2) : level(last);
  }

  int degree() {
    return values[0].length - 1;
  }

  /** Applies a linear map to the coefficients of each part. */
  double[][] map(UnaryOperator<double[]> linear) {
    double[][] results = new double[coefficients.length][];
    for (int part = 0; part < results.length; part++) {
      results[part] = linear.apply(coefficients[part]);
    }
    return results;
  }

  /** Returns it as the part of an approximation that has a shape and a width. */
  Portion on(Shape shape, double width, Portion.Series.Cutter cutter) {
    return new Portion.Series(shape, coefficients, terms(), LEBESGUE * size * width, cutter);
  }

  /** Returns its values at some t, by part. */
  public double[][] at(double[] t) {
    return map(c -> Chebyshev.values(c, t));
  }

  /** Returns |real| + |imaginary| at node j. */
  public double size(int j) {
    return Chebyshev.size(values, j);
  }

  /** Returns the size of the three coefficients up to k. One alone may vanish by symmetry. */
  private double level(int k) {
    return Chebyshev.size(coefficients, k)
        + Chebyshev.size(coefficients, k - 1)
        + Chebyshev.size(coefficients, k - 2);
  }

  /** Returns the factor by which the coefficients fall over their second half. */
  public double decay() {
    return tail / level(last / 2 + 1);
  }

  /** Returns whether the coefficients fall to the very end, as those of a smooth f do. */
  boolean converges() {
    return last == 2
        || (tail <= FALL_OVER_HALF * level(last / 2 + 1)
            && tail <= FALL_OVER_QUARTER * level(3 * last / 4));
  }

  /** Returns the scatter of independent errors in the values that would give the last quarter. */
  double scatter() {
    double sum = 0;
    for (int k = last - last / 4; k <= last; k++) {
      sum += Chebyshev.size(coefficients, k);
    }
    return sum / (last / 4 + 1) * Math.sqrt(last);
  }

  /** Returns where among its nodes it fails to follow f. */
  public Roughness roughness() {
    if (roughness == null) {
      roughness = new Roughness(this);
    }
    return roughness;
  }

  /** Returns how often the values turn from rising to falling, or back. */
  int turns() {
    double[] y = values[0];
    int turns = 0;
    for (int j = 2; j < y.length; j++) {
      turns += (y[j] > y[j - 1]) != (y[j - 1] > y[j - 2]) ? 1 : 0;
    }
    return turns;
  }

  /** Returns how many coefficients are left without the last ones that rounding hides. */
  public int terms() {
    int terms = coefficients[0].length;
    while (terms > 1 && Chebyshev.size(coefficients, terms - 1) <= 0x1p-53 * mean) {
      terms--;
    }
    return terms;
  }
}
