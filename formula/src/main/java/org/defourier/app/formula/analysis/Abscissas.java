package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.ABSCISSA_GROWTH;
import static org.defourier.app.formula.analysis.Tuning.ABSCISSA_RATIO;
import static org.defourier.app.formula.analysis.Tuning.EVEN_POINTS;
import static org.defourier.app.formula.analysis.Tuning.FARTHEST;
import static org.defourier.app.formula.analysis.Tuning.MOST_DECADES;
import static org.defourier.app.formula.analysis.Tuning.MOST_SITES;
import static org.defourier.app.formula.analysis.Tuning.ON_POLE;
import static org.defourier.app.formula.analysis.Tuning.SETTLED_GROWTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.defourier.app.formula.analysis.Screening.Passed;

/** Points close enough to integrate a bound, such as that on f's error, to within a factor of 2. */
final class Abscissas {

  private static final double[] WIDTHS = {-27, -9, -3, -1.1, 0.1, 0.9, 3, 9, 27};

  private final double dense;

  /**
   * Beyond this factor from 1, the formula is known to be close to a power of x, or to have died.
   */
  private final double settled;

  private final List<Site> sites;

  Abscissas(Graph graph, Findings findings) {
    Passed passed = findings.screened();
    dense =
        passed != null ? passed.reach() : Math.pow(10, Math.min(MOST_DECADES, Grid.decades(graph)));
    settled = passed != null ? Math.exp(Screening.WINDOW_TO) : FARTHEST;
    sites = new ArrayList<>(findings.sites());
    for (Hump hump : findings.humps()) {
      sites.add(new Site(Site.Kind.PEAK, hump.at(), hump.width()));
    }
  }

  /** Returns distances from 0, ascending, that lie inside a range on one side, ±1. */
  double[] distances(Interval range, int side) {
    double near = Math.max(0, Math.min(side * range.from(), side * range.to()));
    double far = Math.max(side * range.from(), side * range.to());
    if (far <= near) {
      return new double[0];
    }
    TreeSet<Double> points = new TreeSet<>();
    // The offset keeps the points off round numbers, where features like to be.
    double anchor = 1.0137 * Math.max(near, Math.min(1, far));
    addLadder(points, anchor, ABSCISSA_RATIO, Math.max(dense, 100 * anchor));
    addLadder(points, anchor, 1 / ABSCISSA_RATIO, Math.max(dense, 100 / anchor));
    if (near > 0 && near < 1 / dense) {
      addLadder(points, 1.0137 * near, ABSCISSA_RATIO, 1000 * near);
    }
    addEvenly(points, near, Math.min(far, 2 * anchor));
    addEvenly(points, Math.max(near, far / 2), far);
    addSites(points, side, near, far);
    for (Site site : sites) {
      if (site.kind() == Site.Kind.POLE && side * site.at() > 0) {
        double at = side * site.at();
        points.subSet(at * (1 - ON_POLE), at * (1 + ON_POLE)).clear();
      }
    }
    double[] inside = new double[points.size()];
    int count = 0;
    for (double x : points.subSet(near, false, far, false)) {
      inside[count++] = x;
    }
    return Arrays.copyOf(inside, count);
  }

  private void addLadder(Set<Double> points, double start, double ratio, double dense) {
    double step = ratio;
    for (double x = start; x < FARTHEST && x > 1 / FARTHEST; x *= step) {
      points.add(x);
      double reach = ratio > 1 ? x : 1 / x;
      if (reach > dense) {
        step = Math.pow(step, reach > settled ? SETTLED_GROWTH : ABSCISSA_GROWTH);
      }
    }
  }

  private static void addEvenly(Set<Double> points, double from, double to) {
    for (int i = 0; i < EVEN_POINTS && from > 0 && Double.isFinite(to); i++) {
      points.add(from + (to - from) * (0.013 + 0.971 * i / (EVEN_POINTS - 1)));
    }
  }

  /** Adds points across each peak, and between each corner and the next. */
  private void addSites(Set<Double> points, int side, double near, double far) {
    List<Site> within = new ArrayList<>(sites);
    within.removeIf(site -> side * site.at() <= near || side * site.at() >= far);
    double previous = Double.NaN;
    for (Site site : within.subList(0, Math.min(within.size(), MOST_SITES))) {
      double at = side * site.at();
      if (site.kind() == Site.Kind.PEAK) {
        for (double widths : WIDTHS) {
          points.add(at + widths * site.width());
        }
      } else if (site.kind() == Site.Kind.CORNER) {
        for (int k = -1; k <= 3 && !Double.isNaN(previous); k++) {
          points.add(previous + (at - previous) * (0.4 * k + 0.1));
        }
        previous = at;
      }
    }
  }
}
