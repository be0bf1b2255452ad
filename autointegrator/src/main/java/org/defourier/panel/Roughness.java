package org.defourier.panel;

import static java.util.Objects.requireNonNull;
import static org.defourier.panel.PanelTuning.*;

import org.defourier.maths.Chebyshev;

/**
 * Where among its nodes a series fails to follow f. It is the upper half of the terms, faded in so
 * that one rough point shows at a few nodes only.
 */
public final class Roughness {
  private final double[] sizes;

  /** The node at which it is greatest. */
  public final int peak;

  public Roughness(ChebyshevSeries series) {
    int n = series.degree();
    Chebyshev cosines = Chebyshev.ofDegree(n);
    double[] upper = new double[n + 1];
    double[] sum = null;
    for (double[] c : series.coefficients) {
      // Up to signs and the weights of the ends, the transform is its own inverse.
      for (int k = n / 2 + 1; k <= n; k++) {
        upper[k] = c[k] * (1 + cosines.node(2 * k - n)) * (k == n ? 2 : k % 2 == 0 ? 1 : -1);
      }
      double[] values = Chebyshev.coefficients(upper);
      for (int j = 0; j <= n; j++) {
        values[j] = Math.abs(values[j]) * (j % n == 0 ? 2 : 1) + (sum == null ? 0 : sum[j]);
      }
      sum = values;
    }
    sizes = requireNonNull(sum);
    int greatest = 0;
    for (int j = 1; j <= n; j++) {
      greatest = sizes[j] > sizes[greatest] ? j : greatest;
    }
    peak = greatest;
  }

  /** Returns whether it lies at one place, as that of a jump, a kink or a peak does. */
  public boolean isIsolated() {
    for (int j = 0; j < sizes.length; j++) {
      if (Math.abs(j - peak) > ROUGH_SPREAD && sizes[j] > ALONE * sizes[peak]) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether it lies all over, as that of noise, of a table or of a fast wave does. */
  boolean isPervasive() {
    int rough = 0;
    for (double size : sizes) {
      rough += size > SIDE_LOBES * sizes[peak] ? 1 : 0;
    }
    return 3 * rough > 2 * sizes.length;
  }
}
