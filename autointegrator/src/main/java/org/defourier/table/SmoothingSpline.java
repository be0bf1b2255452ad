package org.defourier.table;

import java.util.Arrays;

/**
 * The linear map from y to the cubic smoothing spline at the rows: the curve g that minimises Σ (y
 * − g)²/v + ∫ g″²/q, where v is the variance of a row. Immutable.
 *
 * <p>That curve is the expected path of an integrated random walk of intensity q (Wahba, 1978), so
 * a Kalman filter and one pass back give it in linear time. Reinsch's banded equations do too, but
 * their condition grows as the fourth power of the number of rows that are smoothed together.
 *
 * <p>The filter's innovations e and their variances F make the quadratic form yᵀMy = Σ e²/F, and
 * the spline is y − v∘My.
 */
final class SmoothingSpline {
  private final double[] widths;
  private final double[] variances;

  // At each row from the third: 1/F, and the gains of the value and of the slope.
  private final double[] precisions;
  private final double[] valueGains;
  private final double[] slopeGains;

  /** Keeps the arrays: the width of each interval, and the variance of each row. */
  SmoothingSpline(double[] widths, double[] variances, double q) {
    this.widths = widths;
    this.variances = variances;
    precisions = new double[variances.length];
    valueGains = new double[variances.length];
    slopeGains = new double[variances.length];
    // The covariance of value and slope, as the first two rows leave it. Its determinant is carried
    // along, so that no update needs a subtraction.
    double h = widths[0];
    double vv = variances[1];
    double vs = vv / h;
    double ss = (variances[0] + vv) / (h * h) + q * h / 3;
    double determinant = vv * (variances[0] / (h * h) + q * h / 3);
    for (int i = 2; i < variances.length; i++) {
      h = widths[i - 1];
      double walk = q * h;
      determinant += walk * (vv + h * (vs + h * (ss / 3 + walk / 12)));
      vv += h * (2 * vs + h * (ss + walk / 3));
      vs += h * (ss + walk / 2);
      ss += walk;
      double precision = 1 / (vv + variances[i]);
      double kept = variances[i] * precision;
      precisions[i] = precision;
      valueGains[i] = vv * precision;
      slopeGains[i] = vs * precision;
      ss = determinant * precision + ss * kept;
      vv *= kept;
      vs *= kept;
      determinant *= kept;
    }
  }

  /** Returns what smoothing takes away from each y. */
  double[] residuals(double[] y) {
    double[] pulls = pulls(y);
    Arrays.setAll(pulls, i -> variances[i] * pulls[i]);
    return pulls;
  }

  /** Turns the weights of the smoothed values in a sum into those of the rows themselves. */
  double[] transposed(double[] weights) {
    double[] scaled = new double[weights.length];
    Arrays.setAll(scaled, i -> variances[i] * weights[i]);
    double[] pulls = pulls(scaled);
    Arrays.setAll(pulls, i -> weights[i] - pulls[i]);
    return pulls;
  }

  /** Returns My, which is half the gradient of Σ e²/F. */
  double[] pulls(double[] y) {
    double[] pulls = new double[y.length];
    double value = y[1];
    double slope = (y[1] - y[0]) / widths[0];
    for (int i = 2; i < y.length; i++) {
      double predicted = value + widths[i - 1] * slope;
      double innovation = y[i] - predicted;
      pulls[i] = innovation * precisions[i];
      value = predicted + valueGains[i] * innovation;
      slope += slopeGains[i] * innovation;
    }
    double byValue = 0;
    double bySlope = 0;
    for (int i = y.length - 1; i >= 2; i--) {
      pulls[i] += valueGains[i] * byValue + slopeGains[i] * bySlope;
      byValue -= pulls[i];
      bySlope += widths[i - 1] * byValue;
    }
    pulls[1] = byValue + bySlope / widths[0];
    pulls[0] = -bySlope / widths[0];
    return pulls;
  }

  /**
   * Returns the diagonal of M. A row's pull over this is its distance from the spline of the rest.
   */
  double[] diagonal() {
    double[] diagonal = new double[variances.length];
    // Half the Hessian of Σ e²/F in value and slope.
    double vv = 0;
    double vs = 0;
    double ss = 0;
    for (int i = diagonal.length - 1; i >= 2; i--) {
      double a = valueGains[i];
      double b = slopeGains[i];
      double kept = variances[i] * precisions[i];
      diagonal[i] = precisions[i] + a * a * vv + 2 * a * b * vs + b * b * ss;
      vv = precisions[i] + kept * kept * vv - 2 * kept * b * vs + b * b * ss;
      vs = kept * vs - b * ss;
      double h = widths[i - 1];
      ss += h * (2 * vs + h * vv);
      vs += h * vv;
    }
    double h = widths[0];
    diagonal[0] = ss / (h * h);
    diagonal[1] = vv + 2 * vs / h + diagonal[0];
    return diagonal;
  }
}
