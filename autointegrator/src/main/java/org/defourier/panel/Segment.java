package org.defourier.panel;

import static org.defourier.panel.PanelTuning.FEWEST_DOUBLES;

import java.util.List;
import java.util.function.Function;
import org.defourier.maths.Chebyshev;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Sample;
import org.defourier.sample.Samples;
import org.defourier.transform.Portion;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of x ≥ 0 that one panel covers, and the form in which a polynomial p(t) stands for f
 * on it: t runs from −1 to 1, and p = f × {@link #damping}.
 */
public sealed interface Segment permits LinearSegment, LogSegment, SingularSegment {
  double low();

  double high();

  default double width() {
    return high() - low();
  }

  /** Returns the breakpoint next to its lower end for −1 and its upper for 1, if there is one. */
  @Nullable Breakpoint beside(int end);

  /** Returns the degree of its first polynomial. */
  default int firstDegree() {
    return 16;
  }

  /** Returns the highest degree that its parts are accurate for. */
  default int highestDegree() {
    return Chebyshev.HIGHEST;
  }

  /** Writes the x of each node of a degree, in order of t. */
  void placeNodes(int degree, double[] x);

  /** Returns the t of an x. */
  double coordinate(double x);

  /** Replaces the first so many x by their t. */
  default void toCoordinates(double[] x, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = coordinate(x[i]);
    }
  }

  /** Returns the t of x + offset. */
  default double coordinate(double x, double offset) {
    return coordinate(x + offset);
  }

  /** Returns whether {@link #damping} is ever other than 1. */
  default boolean isDamped() {
    return false;
  }

  /** Returns what f is multiplied by at x. */
  default double damping(double x) {
    return 1;
  }

  /** Returns a value of f as one of p. One that is not finite counts as 0, and is judged apart. */
  default double damped(double x, double value) {
    return value != 0 && Double.isFinite(value) ? value * damping(x) : 0;
  }

  /** Returns the {@link Band#weight} of an error of 1 in p. */
  double weight(Band band, double omega, double turns);

  /** Returns the integral of |f| over the ulp or so by which its ends may be off. */
  double slip(ChebyshevSeries series);

  /** Adds the parts of a polynomial. */
  void addParts(ChebyshevSeries series, Band band, List<Portion> parts);

  /** Returns the length near an x over which p is as smooth in x as it is in t. */
  default double scaleAt(double x) {
    return width();
  }

  /** Returns whether its nodes are spread evenly enough to follow a wave. */
  default boolean suitsWaves() {
    return false;
  }

  /** Returns whether they are close enough together to bracket a feature. */
  default boolean suitsSearch() {
    return true;
  }

  /** Returns whether there are enough doubles across it to split it. */
  default boolean canSplit() {
    return width() > FEWEST_DOUBLES * Panel.EPSILON * high();
  }

  /** Returns the ascending segments that replace it, where its panel shows no feature to cut at. */
  List<Segment> split(Panel panel, Allowance allowed, Band band);

  /** Returns whether its first node lies on a breakpoint and is never sampled, leaving a gap. */
  default boolean isSingular() {
    return false;
  }

  /** Returns the panel through samples at its nodes, which a function gives as values of p. */
  default Panel fit(Function<Segment, double[][]> values, Panel.Origin origin) {
    return new Panel(
        this, new ChebyshevSeries(values.apply(this), false), origin, Panel.Misses.NONE);
  }

  /** Samples its gap, and returns how a series fares there. */
  default Gap probeGap(ChebyshevSeries series) {
    return Gap.NONE;
  }

  /** Returns a gap in the light of the miss at one more sample in it. */
  default Gap gapAfter(Gap gap, int degree, Sample sample, double miss) {
    return gap;
  }

  /** Looks for noise in its gap, if that is suspected or likely, and returns whether it is news. */
  default boolean probeNoise(boolean suspected) {
    return false;
  }

  /** Returns what another f starts with in its place, from the samples of that f. */
  default Function<Samples, Segment> forAnotherFunction() {
    return samples -> this;
  }
}
