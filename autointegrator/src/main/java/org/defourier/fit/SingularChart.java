package org.defourier.fit;

import java.util.List;
import org.defourier.maths.Chebyshev;
import org.defourier.transform.Part;
import org.jspecify.annotations.Nullable;

/**
 * The stretch next to a breakpoint where f is singular, has another scale, or cannot be computed: f
 * = (d / length)^power × p(t), with t linear in the distance d. Its first node, on the breakpoint,
 * is never sampled. The kernel hardly turns across it.
 *
 * @param probes the samples closer in than its nodes
 * @param length its length, a power of two
 * @param power the power that f follows, or 0
 */
record SingularChart(Probes probes, double length, double power) implements Chart {
  Ray ray() {
    return probes.ray();
  }

  @Override
  public double low() {
    return ray().point(ray().direction() > 0 ? 0 : length);
  }

  @Override
  public double high() {
    return ray().point(ray().direction() > 0 ? length : 0);
  }

  @Override
  public @Nullable Breakpoint beside(int end) {
    return end == -ray().direction() ? ray().origin() : null;
  }

  @Override
  public void placeNodes(int degree, double[] x) {
    Chebyshev nodes = Chebyshev.ofDegree(degree);
    for (int j = 0; j <= degree; j++) {
      x[j] = ray().point(length * (1 + nodes.node(j)) / 2);
    }
  }

  /** Returns the distance of the nearest node that is sampled. */
  double gap(int degree) {
    return length * (1 + Chebyshev.ofDegree(degree).node(1)) / 2;
  }

  @Override
  public double coordinate(double x) {
    return 2 * (ray().distance(x) / length) - 1;
  }

  @Override
  public void toCoordinates(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = coordinate(x[i]);
    }
  }

  @Override
  public boolean isDamped() {
    return power != 0;
  }

  @Override
  public double damping(double x) {
    return Powers.of(ray().distance(x) / length, -power);
  }

  /** Returns the power of d that the integral within d follows. */
  double growth() {
    return power + 1 + ray().order();
  }

  @Override
  public double weight(Band band, double omega, double turns) {
    double order = ray().order();
    double kernel =
        order == 0 ? band.bound(omega, low(), high()) : band.envelope().leading(omega * length);
    return kernel * length / growth();
  }

  @Override
  public double slip(Series series) {
    double nearest = series.size(1) / damping(ray().point(gap(series.degree())));
    return ray().origin().doubt() * nearest + ray().rounding(length) * series.size(series.degree());
  }

  @Override
  public void addParts(double[][] coefficients, int terms, Band band, List<Part> parts) {
    int count = band.terms(ray().origin().at(), length);
    double[][] moments =
        powerMoments(integrals(growth(), terms + count), coefficients, terms, count);
    parts.add(
        new Part.Tip(ray().origin().at(), ray().direction() * length, ray().order(), moments));
  }

  /**
   * Returns ∫ u^(q−1) T_k(2u − 1) du over (0, 1) for k below a count, by the recurrence of Piessens
   * and Branders (1973), which is stable upward.
   */
  static double[] integrals(double q, int count) {
    double[] r = new double[count + 2];
    r[0] = 1 / q;
    r[1] = r[0] * (q - 1) / (q + 1);
    for (int k = 2; k < count; k++) {
      r[k] = -(1 + k * (k - q - 1) * r[k - 1]) / ((k - 1) * (k + q));
    }
    return r;
  }

  /**
   * Returns Σ c_k ∫ w u^m T_k du for m below a count, from the integrals for m = 0, which it
   * overwrites. Each power comes from the last, as 4u T_k = T_(k−1) + 2 T_k + T_(k+1).
   */
  static double[][] powerMoments(double[] r, double[][] coefficients, int terms, int count) {
    double[][] moments = new double[coefficients.length][count];
    for (int m = 0; m < count; m++) {
      for (int part = 0; part < moments.length; part++) {
        double sum = 0;
        for (int k = terms - 1; k >= 0; k--) {
          sum += coefficients[part][k] * r[k];
        }
        moments[part][m] = sum;
      }
      double before = r[1];
      for (int k = 0; k < terms + count - m - 1; k++) {
        double here = r[k];
        r[k] = (before + r[k + 1]) / 4 + here / 2;
        before = here;
      }
    }
    return moments;
  }
}
