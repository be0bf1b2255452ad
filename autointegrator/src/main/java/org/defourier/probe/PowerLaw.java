package org.defourier.probe;

import static org.defourier.probe.ProbeTuning.*;

import java.util.Arrays;
import org.defourier.sample.Sample;

/**
 * The power of the distance d from a breakpoint that |f| follows, as its {@link Probes} show it.
 */
public final class PowerLaw {

  private final Ray ray;
  private double[] distances = new double[16];
  private double[] sizes = new double[16];

  /** The power between each probe and the one before. */
  private double[] slopes = new double[16];

  private int count;
  private double distrusted;

  public PowerLaw(Ray ray) {
    this.ray = ray;
  }

  /** Adds a probe that is closer than the others. */
  void add(Sample probe) {
    if (count == sizes.length) {
      distances = Arrays.copyOf(distances, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
      slopes = Arrays.copyOf(slopes, 2 * count);
    }
    int i = count++;
    distances[i] = ray.distance(probe.x());
    sizes[i] = probe.size();
    slopes[i] =
        i == 0
            ? Double.NaN
            : PowerMath.between(sizes[i] / sizes[i - 1], distances[i] / distances[i - 1]);
  }

  /** Leaves out the probes within a distance, as far as there are others. */
  void distrustWithin(double distance) {
    distrusted = distance;
  }

  /** Returns whether the integral is still gathering weight at the last probe. */
  boolean stillMatters() {
    return growth(count - 1) < FADING;
  }

  /** Returns whether the last finite ones of the first probes grow too fast to integrate. */
  boolean diverges(int first) {
    int last = Math.min(first, count) - 1;
    boolean overflows = last >= 0 && Double.isInfinite(sizes[last]);
    last -= last >= 0 && !Double.isFinite(sizes[last]) ? 1 : 0;
    if (ray.origin().at() != 0) {
      // The flank of a feature that is narrower than the doubles is steep too, but ever less so.
      boolean flank = last >= 2 && slopes[last] > slopes[last - 1] / 2;
      // A breakpoint that is a few ulps off bends the last slopes, so the steadiest one decides.
      boolean bent = last >= 0 && distances[last] < BENT_ULPS * Math.ulp(ray.origin().at());
      last -= first >= count && !overflows && bent ? 1 : 0;

      return last >= 1 && power() <= POLE_POWER && slopes[last] <= POLE_SLOPE && !flank;
    }
    return last >= 2 && growth(last) <= 1e-9 && growth(last - 1) <= 1e-9;
  }

  /** Returns whether the integral grows without bound, however slowly, as that of 1/(x ln x). */
  boolean creeps() {
    int steadiest = steadiest();
    return isPowerLike(steadiest)
        && growth(steadiest) > 0
        && growth(steadiest) < CREEPING
        && drift(steadiest) >= LOG_DIVERGENT;
  }

  /** Returns the power that f follows most steadily, or 0 if it follows none. */
  public double power() {
    int steadiest = steadiest();
    return steadiest == 0 ? 0 : slopes[steadiest];
  }

  /** Returns whether the power changes too little from probe to probe to hide a logarithm. */
  public boolean isSteady() {
    int steadiest = steadiest();
    return steadiest > 0 && Math.abs(slopes[steadiest] - slopes[steadiest - 1]) < STEADY;
  }

  /** Returns the probe whose slope differs least from the one before, or 0. */
  private int steadiest() {
    int steadiest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 2; i < count && (i < FEWEST_PROBES || distances[i] > distrusted); i++) {
      double change = Math.abs(slopes[i] - slopes[i - 1]);
      if (change <= least && Double.isFinite(slopes[i])) {
        least = change;
        steadiest = i;
      }
    }
    return steadiest;
  }

  /**
   * Returns a distance within which f is as good as a power times a smooth function, or infinity if
   * the probes have shown nothing else.
   *
   * @param negligible an integral too small to matter, over length^(1 + the kernel's order)
   * @param root the power of d in which that function is smooth
   */
  public double reach(double length, double negligible, double root) {
    double power = power();
    double fall = PowerMath.of(REGULAR_FALL, Math.min(root, 1));
    double reach = Double.POSITIVE_INFINITY;
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i + 1 < count && distances[i + 1] > distrusted; i++) {
      double ratio = distances[i] / distances[i + 1];
      double off = Math.abs(sizes[i] - sizes[i + 1] * PowerMath.of(ratio, power));
      boolean counts =
          off > sizes[i] * (1e-12 + 4 * Math.ulp(ray.origin().at()) / distances[i + 1])
              && off * PowerMath.of(distances[i] / length, 1 + ray.order()) > negligible;
      boolean irregular = off > before / fall;
      if (irregular && (counts || reach == distances[i - 1])) {
        reach = distances[i];
        if (!counts) {
          return reach;
        }
      }
      before = off;
    }
    return reach;
  }

  /**
   * Returns the error of extending a power from the last probe to the breakpoint, over length^(1 +
   * the kernel's order).
   *
   * <p>If the integral within d goes as d^q, it is d|f|/q. A logarithm in f makes q drift, and
   * changes that by the factor 1/(1 − r), where r is the rate at which 1/q grows with ln(1/d).
   */
  double errorOfExtending(double length) {
    int steadiest = steadiest();
    if (!isPowerLike(steadiest)) {
      return 0;
    }
    int last = count - 1;
    double growth = Math.max(LEAST_GROWTH, Math.min(growth(steadiest), growth(last)));
    double share = distances[last] / length;
    double within = sizes[last] * share * PowerMath.of(share, ray.order()) / growth;
    double drift = drift(steadiest);
    return drift < LOG_DIVERGENT
        ? DRIFT_MARGIN * within * Math.abs(drift) / (1 - drift)
        : within / LEAST_GROWTH;
  }

  /** Returns whether f stays near one power, from before its steadiest probe to the last. */
  private boolean isPowerLike(int steadiest) {
    return steadiest > 0
        && Math.abs(slopes[steadiest] - slopes[steadiest - 1]) < CREEPING
        && Math.abs(slopes[steadiest] - slopes[count - 1]) < CREEPING;
  }

  /** Returns the power of d that the integral within d follows, at probe i. */
  private double growth(int i) {
    return slopes[i] + 1 + ray.order();
  }

  /** Returns the r of {@link #errorOfExtending}, from probe i and the two before. */
  private double drift(int i) {
    return (1 / growth(i) - 1 / growth(i - 1)) / (Math.log(distances[i - 2] / distances[i]) / 2);
  }
}
