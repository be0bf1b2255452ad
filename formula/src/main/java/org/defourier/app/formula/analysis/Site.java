package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.DISTINCT_WIDTH;
import static org.defourier.app.formula.analysis.Tuning.SAME_POINT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A place that a search has found.
 *
 * @param width the distance over which things change there, or 0 for a point
 */
record Site(Kind kind, double at, double width) implements Comparable<Site> {
  /** Of two kinds of point at one place, the first counts. */
  enum Kind {
    /** A pole of the formula. */
    POLE,
    /** A jump, a kink or a branch point. */
    CORNER,
    /** The zero of a divisor. It may be a pole, a weaker singularity or nothing at all. */
    DIVISOR,
    /** A narrow peak or edge. */
    PEAK,
    /** No feature in itself, but the searches of enclosing terms should look closely here. */
    LANDMARK
  }

  static Site point(Kind kind, double at) {
    return new Site(kind, at + 0.0, 0);
  }

  /** Returns some sites ascending, and each once. */
  static List<Site> distinct(List<Site> found) {
    List<Site> sites = new ArrayList<>(found);
    Collections.sort(sites);
    List<Site> points = new ArrayList<>();
    List<Site> peaks = new ArrayList<>();
    for (Site site : sites) {
      List<Site> kept = site.kind() == Kind.PEAK ? peaks : points;
      Site last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null || !isSame(last, site)) {
        kept.add(site);
      } else if (site.width() < last.width() || site.kind().compareTo(last.kind()) < 0) {
        kept.set(kept.size() - 1, site);
      }
    }
    points.addAll(peaks);
    Collections.sort(points);
    return points;
  }

  private static boolean isSame(Site a, Site b) {
    double narrow = Math.min(a.width(), b.width());
    return Math.abs(a.at() - b.at()) <= narrow + SAME_POINT * Math.abs(a.at())
        && Math.max(a.width(), b.width()) <= DISTINCT_WIDTH * narrow;
  }

  @Override
  public int compareTo(Site other) {
    return at != other.at ? Double.compare(at, other.at) : kind.compareTo(other.kind);
  }
}
