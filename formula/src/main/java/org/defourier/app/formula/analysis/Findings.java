package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.NEEDLE;
import static org.defourier.app.formula.analysis.Tuning.SKIRT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.defourier.api.Feature;
import org.defourier.app.formula.analysis.Screening.Passed;
import org.jspecify.annotations.Nullable;

/** What the search for a formula's features has found so far, and what it has had to leave. */
final class Findings {
  /** A place at which a part of the formula may have features that were not looked for. */
  record Gap(Subterm part, Interval where) {}

  private final @Nullable Passed screened;
  private final List<Site> sites = new ArrayList<>();
  private final List<Feature> others = new ArrayList<>();
  private final List<Hump> humps = new ArrayList<>();
  private final boolean[] spills = new boolean[2];
  private final List<Gap> gaps = new ArrayList<>();

  /** Takes what {@link Screening} knows, if it has passed the formula. */
  Findings(@Nullable Passed screened) {
    this.screened = screened;
  }

  @Nullable Passed screened() {
    return screened;
  }

  void add(Site site) {
    sites.add(site);
  }

  void add(Feature feature) {
    if (!others.contains(feature)) {
      others.add(feature);
    }
  }

  void add(Hump hump) {
    humps.add(hump);
  }

  /** Returns the humps, on both sides. */
  List<Hump> humps() {
    return humps;
  }

  /** Returns those on one side, ±1. */
  List<Hump> humps(int side) {
    return humps.stream().filter(hump -> side * hump.at() > 0).toList();
  }

  /** Notes that on one side, ±1, a part leaves the range of doubles where it matters. */
  void addSpill(int side) {
    spills[(side + 1) / 2] = true;
  }

  /** Returns an evaluator of a term of this formula, or of an envelope of its waves. */
  Careful careful(Tape term, boolean mayCancel) {
    List<Site> places = mayCancel ? sites() : List.of();
    double[] poles = new double[places.size()];
    int count = 0;
    for (Site site : places) {
      if (site.kind() == Site.Kind.POLE && site.at() != 0) {
        poles[count++] = site.at();
      }
    }
    return new Careful(term, Arrays.copyOf(poles, count), spills[0], spills[1]);
  }

  void leave(Subterm part, List<Interval> intervals) {
    for (Interval interval : intervals) {
      gaps.add(new Gap(part, interval));
    }
  }

  void leaveAll(Subterm part) {
    gaps.add(new Gap(part, new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
  }

  /** Returns whether any features recur for ever. */
  boolean recur() {
    return others.stream().anyMatch(Feature.Periodic.class::isInstance);
  }

  boolean hasPole() {
    for (Site site : sites) {
      if (site.kind() == Site.Kind.POLE) {
        return true;
      }
    }
    return false;
  }

  List<Gap> gaps() {
    return gaps;
  }

  /** Returns the places that were found, ascending and each once. */
  List<Site> sites() {
    return sites.isEmpty() ? List.of() : Site.distinct(sites);
  }

  List<Feature> features() {
    List<Feature> features = new ArrayList<>();
    for (Site site : sites()) {
      switch (site.kind()) {
        case POLE -> features.add(new Feature.RealPole(site.at()));
        case CORNER -> features.add(new Feature.Break(site.at()));
        case PEAK -> addPeak(site, features);
        case DIVISOR, LANDMARK -> {}
      }
    }
    features.addAll(others);
    return features;
  }

  /** A corner on a peak takes its place, so then the flanks of a very narrow one are stated too. */
  private void addPeak(Site peak, List<Feature> features) {
    double width = peak.width();
    features.add(new Feature.Peak(peak.at(), width));
    if (width < NEEDLE * Math.abs(peak.at())
        && sites.stream()
            .anyMatch(
                site ->
                    site.kind() == Site.Kind.CORNER && Math.abs(site.at() - peak.at()) < width)) {
      features.add(new Feature.Peak(peak.at() - SKIRT * width, width));
      features.add(new Feature.Peak(peak.at() + SKIRT * width, width));
    }
  }

  /** Returns how far from 0 the places reach on one side, ±1. It is 0 if there are none. */
  double reach(int side) {
    return Math.max(0, outermost(side));
  }

  /**
   * Returns how far the places reach on one side, ±1, before the first gap of some length beyond
   * which there are only peaks. It is NaN if there is no such gap.
   */
  double reachBeforeGap(int side, double length) {
    double reach = 0;
    List<Site> peaks = new ArrayList<>();
    for (Site site : sites) {
      if (site.kind() == Site.Kind.PEAK) {
        peaks.add(new Site(site.kind(), side * site.at(), SKIRT * site.width()));
      } else {
        reach = Math.max(reach, side * site.at());
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> peak.at() - peak.width()));
    for (Site peak : peaks) {
      if (peak.at() - peak.width() > reach + length) {
        return reach;
      }
      reach = Math.max(reach, peak.at() + peak.width());
    }
    return Double.NaN;
  }

  /**
   * As {@link #reach}, but negative if all places are on the other side, and −∞ if there are none.
   */
  double outermost(int side) {
    double reach = Double.NEGATIVE_INFINITY;
    for (Site site : sites) {
      reach = Math.max(reach, side * site.at() + SKIRT * site.width());
    }
    return reach;
  }
}
