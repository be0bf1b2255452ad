package org.defourier.panel;

import static java.util.Objects.requireNonNull;
import static org.defourier.panel.PanelTuning.FAINT_ROOT_ERROR;
import static org.defourier.panel.PanelTuning.ROOT_DESCENT;
import static org.defourier.panel.PanelTuning.USUAL_DESCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.defourier.maths.Chebyshev;
import org.defourier.probe.PowerMath;
import org.defourier.probe.Probes;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.transform.Portion;
import org.jspecify.annotations.Nullable;

/**
 * The stretch next to a breakpoint where f is singular, has another scale, or cannot be computed: f
 * = (d / length)^power × p(t), with t linear in a power of the distance d. Its first node, on the
 * breakpoint, is never sampled. The kernel hardly turns across it.
 *
 * @param probes the samples closer in than its nodes
 * @param length its length, a power of two
 * @param power the power that f follows, or 0
 * @param root the power of d that t is linear in: 1, or the {@link Probes#root} of f
 */
public record SingularSegment(Probes probes, double length, double power, double root)
    implements Segment {
  /** Returns whether a segment has room for a singular one at the end where a ray starts. */
  public static boolean fitsIn(Segment plain, Ray ray, Band band) {
    double ulp = Math.ulp(ray.origin().at());
    return Layout.lastOctave(plain, ray) >= Math.max(0x1p20 * ulp, 1e-230)
        && band.still(ray.origin().at()) >= 0x1p11 * ulp;
  }

  /**
   * Probes the end of a plain segment where a ray starts. Returns the segments that replace it: a
   * singular one, so short that only a power law matters in it, and others that widen from there.
   */
  public static List<Segment> open(
      Segment plain, Ray ray, Samples samples, Allowance allowed, Band band) {
    double longest = Math.min(Layout.lastOctave(plain, ray), band.still(ray.origin().at()));
    SingularSegment first = probe(samples, ray, longest, longest);
    Probes probes = first.probes;
    // A smooth f has failed at this length already.
    boolean tried =
        first.powers().size() == 1
            && first.root == 1
            && probes.garbled() == 0
            && 4 * longest >= plain.width();
    double length = Math.min(first.reach(allowed, band), tried ? longest / USUAL_DESCENT : longest);
    length = Math.min(longest, Math.max(length, probes.shortestPanel()));
    return first.shortened(
        length, first.root, Layout.beyond(plain, ray, length, LogSegment.WIDEST_STILL, band));
  }

  private static SingularSegment probe(Samples samples, Ray ray, double outer, double length) {
    Probes probes = new Probes(samples, ray, outer);
    if (probes.endInLoss()) {
      probes.measureNoise(outer);
    }
    return new SingularSegment(probes, length, 0, probes.root());
  }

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
      x[j] = ray().point(distanceAt(nodes.node(j)));
    }
  }

  /** Returns the distance of the nearest node that is sampled. */
  double gap(int degree) {
    return distanceAt(Chebyshev.ofDegree(degree).node(1));
  }

  private double distanceAt(double t) {
    double share = (1 + t) / 2;
    return length * PowerMath.of(share, 1 / root);
  }

  @Override
  public double coordinate(double x) {
    double share = ray().distance(x) / length;
    return 2 * PowerMath.of(share, root) - 1;
  }

  @Override
  public boolean isSingular() {
    return true;
  }

  @Override
  public boolean canSplit() {
    return length > 2 * probes.shortestPanel();
  }

  @Override
  public boolean isDamped() {
    return power != 0;
  }

  @Override
  public double damping(double x) {
    return PowerMath.of(ray().distance(x) / length, -power);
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
  public double slip(ChebyshevSeries series) {
    double nearest = series.size(1) / damping(ray().point(gap(series.degree())));
    return ray().origin().doubt() * nearest + ray().rounding(length) * series.size(series.degree());
  }

  @Override
  public void addParts(ChebyshevSeries series, Band band, List<Portion> parts) {
    int count = band.terms(ray().origin().at(), length);
    double[][] moments = PowerMoments.of(series, growth(), count, root);
    parts.add(
        new Portion.Tip(ray().origin().at(), ray().direction() * length, ray().order(), moments));
  }

  /** Returns a shorter one, and the octaves that it gives up. */
  @Override
  public List<Segment> split(Panel panel, Allowance allowed, Band band) {
    Gap gap = panel.misses.gap();
    // A series in any root but that of a branch point leaves out the whole powers, which f may
    // have.
    boolean partial = root != 1 && root != 0.5;
    double kept = partial && panel.error > FAINT_ROOT_ERROR * panel.series.size ? 1 : root;
    double reach = new SingularSegment(probes, length, power, kept).reach(allowed, band);
    double next = Math.min(reach, length / (partial ? ROOT_DESCENT : USUAL_DESCENT));
    if (gap.deepest() > 0 && gap.worst() > 0 && probes.law().power() == 0) {
      next = Math.min(next, PowerMath.above(Math.scalb(gap.deepest(), Probes.STEP)));
    }
    next = Math.max(next, probes.shortestPanel());
    return shortened(
        next, kept, Layout.octaves(ray(), next, length, LogSegment.WIDEST_STILL, band));
  }

  private double reach(Allowance allowed, Band band) {
    double negligible = allowed.misfit() / (weight(band, allowed.omega(), 0) * growth());
    return PowerMath.below(probes.law().reach(length, negligible, root));
  }

  private List<Segment> shortened(double to, double itsRoot, List<Segment> beyond) {
    List<Segment> all = new ArrayList<>(beyond);
    all.add(ray().direction() > 0 ? 0 : all.size(), new SingularSegment(probes, to, 0, itsRoot));
    return all;
  }

  /** Takes out the power that suits the samples best. */
  @Override
  public Panel fit(Function<Segment, double[][]> values, Panel.Origin origin) {
    Panel best = null;
    double least = Double.POSITIVE_INFINITY;
    for (double each : powers()) {
      SingularSegment tried = new SingularSegment(probes, length, each, root);
      ChebyshevSeries series = new ChebyshevSeries(values.apply(tried), true);
      double badness = (series.tail + Panel.EPSILON * series.size) / tried.growth();
      if (best != null && badness >= least / 2) {
        continue;
      }
      Gap gap = tried.probeGap(series);
      badness += gap.error() / tried.growth();
      if (best == null || badness < least / 2) {
        best = new Panel(tried, series, origin, new Panel.Misses(0, null, gap));
        least = badness;
      }
    }
    return requireNonNull(best);
  }

  /** Returns the powers that are worth taking out of f, from 0 on. */
  private List<Double> powers() {
    double measured = probes.law().power();
    // Probes beside a point other than 0 give few digits, and most powers are simple fractions.
    double simple = Math.rint(12 * measured) / 12;
    List<Double> powers = new ArrayList<>(List.of(0.0));
    for (double each : new double[] {simple, measured}) {
      boolean whole = each > -1e-4 && Math.abs(each - Math.rint(each)) < 1e-4;
      boolean near = Math.abs(each - measured) < 0.01;
      if (each + 1 + ray().order() > 0 && each < 9 && near && !whole && !powers.contains(each)) {
        powers.add(each);
      }
    }
    return powers;
  }

  @Override
  public Gap probeGap(ChebyshevSeries series) {
    probes.deepen(gap(series.degree()));
    return Gap.of(this, series);
  }

  @Override
  public Gap gapAfter(Gap gap, int degree, Sample sample, double miss) {
    double distance = ray().distance(sample.x());
    // Its miss may begin right after the probe before it.
    double from = Math.min(distance * (1 << Probes.STEP), gap(degree));
    return gap.atLeast(this, sample, miss, from);
  }

  @Override
  public boolean probeNoise(boolean suspected) {
    return (suspected || probes.mayBeGarbled()) && probes.measureNoise(length);
  }

  @Override
  public Function<Samples, Segment> forAnotherFunction() {
    Ray ray = ray();
    double outer = probes.outer;
    double kept = length;
    return samples -> probe(samples, ray, outer, kept);
  }
}
