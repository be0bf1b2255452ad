package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CANCELLING_ENVELOPES;
import static org.defourier.app.formula.analysis.Tuning.FEW_WAVES;
import static org.defourier.app.formula.analysis.Tuning.FIRST_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.GAP_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.LASTING_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.LAST_RADIANS;
import static org.defourier.app.formula.analysis.Tuning.NEGLIGIBLE_SHARE;
import static org.defourier.app.formula.analysis.Tuning.TAIL_POINTS;
import static org.defourier.app.formula.analysis.Tuning.TAIL_RATIO;
import static org.defourier.app.formula.analysis.Tuning.WAVY_PEAK_RADIANS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integrand;
import org.defourier.api.Waves;
import org.jspecify.annotations.Nullable;

/** Decides whether a tail is worth stating as {@link Waves}, and from where. */
final class Demodulation {

  /** Multiples of a distance that are not all near zeros of one wave. */
  private static final double[] SCATTERED = {1.07, 1.43, 2.31, 11.7};

  /** One term of the sum. */
  private record Part(double frequency, Subterm envelope, Tape tape) {}

  private final Graph graph;
  private final int side;
  private final WorkLimit work;
  private final Tape formula;

  /**
   * Distances count from side · x = 0, or from the last feature if that is far on the other side.
   */
  private double origin;

  private Demodulation(Graph graph, int side) {
    this.graph = graph;
    this.side = side;
    this.work = new WorkLimit(graph);
    this.formula = new Tape(graph, graph.root());
  }

  /** Returns the tail on one side, ±1, as waves. It is null if they do not separate or soon die. */
  static @Nullable Waves asWaves(
      Graph graph, int side, Findings findings, Function<Subterm, Integrand> compiler) {
    Shape shape = graph.root().shape;
    if (!shape.endless() || shape.tabulated() || !findings.gaps().isEmpty() || findings.recur()) {
      return null;
    }
    try {
      return new Demodulation(graph, side).asWaves(findings, compiler);
    } catch (WorkLimit.Exhausted e) {
      // Waves only save evaluations.
      return null;
    }
  }

  private @Nullable Waves asWaves(Findings findings, Function<Subterm, Integrand> compiler) {
    Carriers carriers = new Carriers(graph, side, work);
    WaveSum sum = carriers.separate();
    if (sum == null || sum.fastest() == 0) {
      return null;
    }
    // On the long way to a far peak, samples of f could pass over a faint wave that is in step.
    double radian = 1 / sum.fastest();
    double near =
        carriers.isAsymptotic() ? Double.NaN : findings.reachBeforeGap(side, GAP_RADIANS * radian);
    Waves waves =
        Double.isNaN(near) ? null : beyond(near, carriers.onset(), sum, findings, compiler);
    return waves != null
        ? waves
        : beyond(findings.outermost(side), carriers.onset(), sum, findings, compiler);
  }

  /** Returns the waves beyond some features and an onset, which are given as side · x. */
  private @Nullable Waves beyond(
      double reach,
      double onset,
      WaveSum sum,
      Findings findings,
      Function<Subterm, Integrand> compiler) {
    double radian = 1 / sum.fastest();
    double first = Math.max(onset, reach + FIRST_RADIANS * radian);
    boolean early = first < -LASTING_RADIANS * radian && Double.isFinite(first);
    origin = early ? first - FIRST_RADIANS * radian : 0;
    double start = early ? FIRST_RADIANS * radian : Math.max(first, FIRST_RADIANS * radian);
    List<Part> parts = parts(sum);
    // A long sum costs more, and its fastest carrier is a faint one.
    double lasting =
        Math.max(start, LASTING_RADIANS * radian * Math.max(1, parts.size() - FEW_WAVES));
    if (!last(parts, start, lasting) && !returnFurtherOut(parts, findings, lasting)) {
      return null;
    }
    while (start < LAST_RADIANS * radian && cancel(parts, start)) {
      start *= 2;
    }
    List<Waves.Wave> waves = new ArrayList<>();
    for (Part part : parts) {
      if (!vanishes(part, start) || showsBeyond(start, part, findings)) {
        waves.add(new Waves.Wave(part.frequency, compiler.apply(part.envelope)));
      }
    }
    if (waves.isEmpty() || !addUp(waves, start)) {
      return null;
    }
    return side > 0
        ? new Waves(origin + start, Double.POSITIVE_INFINITY, waves)
        : new Waves(Double.NEGATIVE_INFINITY, -(origin + start), waves);
  }

  /** A real f is the real part of the sum, in which one wave of each pair counts twice. */
  private List<Part> parts(WaveSum sum) {
    boolean real = !graph.root().complex;
    List<Part> parts = new ArrayList<>();
    for (Map.Entry<Double, Subterm> wave : sum.envelopes().entrySet()) {
      double c = wave.getKey();
      Subterm envelope = wave.getValue();
      if (real) {
        envelope = c == 0 ? graph.re(envelope) : graph.times(envelope, 2);
      }
      if (!real || c >= 0) {
        parts.add(new Part(c, envelope, new Tape(graph, envelope)));
      }
    }
    return parts;
  }

  /** Returns whether, beyond a distance, the waves neither explode nor are negligible beside f. */
  private boolean last(List<Part> parts, double start, double distance) {
    if (at(formula, TAIL_RATIO * TAIL_RATIO * distance).size() == Double.POSITIVE_INFINITY) {
      return false;
    }
    double head = 0;
    for (double x = distance; x > start / 100; x /= TAIL_RATIO) {
      double mass = x * at(formula, x).size();
      head = mass > head ? mass : head;
    }
    double x = distance;
    for (int k = 0; k < TAIL_POINTS; k++, x *= TAIL_RATIO) {
      for (Part part : parts) {
        if (part.frequency != 0 && x * at(part.tape, x).size() > NEGLIGIBLE_SHARE * head) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns whether the waves are alive beyond a distance, on a hump or on a peak of many turns.
   */
  private boolean returnFurtherOut(List<Part> parts, Findings findings, double distance) {
    for (Hump hump : findings.humps()) {
      if (hump.wavy() && distance(hump) > distance) {
        return true;
      }
    }
    for (Site peak : findings.sites()) {
      for (Part part : parts) {
        if (Math.abs(part.frequency) * peak.width() > WAVY_PEAK_RADIANS
            && isAliveOn(peak, distance, part)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Looks off the centre, where a factor may be 0. */
  private boolean isAliveOn(Site site, double beyond, Part part) {
    double distance = side * site.at() + site.width() / 2 - origin;
    return site.kind() == Site.Kind.PEAK && distance > beyond && !vanishes(part, distance);
  }

  private boolean cancel(List<Part> parts, double distance) {
    for (double multiple : SCATTERED) {
      double x = multiple * distance;
      double envelopes = parts.stream().mapToDouble(part -> at(part.tape, x).size()).sum();
      if (multiple < 3 && !(envelopes > CANCELLING_ENVELOPES * at(formula, x).size())) {
        return false;
      }
    }
    return true;
  }

  private boolean showsBeyond(double start, Part part, Findings findings) {
    for (Hump hump : findings.humps()) {
      if (distance(hump) > 0 && !vanishes(part, distance(hump))) {
        return true;
      }
    }
    for (Site site : findings.sites()) {
      if (isAliveOn(site, start, part)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an envelope is nothing but rounding, as the mean of sin(u) cos(u) is. */
  private boolean vanishes(Part part, double start) {
    for (int k = 0; k < TAIL_POINTS; k++) {
      Rounded value = at(part.tape, start * Math.pow(TAIL_RATIO, k));
      if (!(2 * value.size() <= value.error())) {
        return false;
      }
    }
    return true;
  }

  /** The envelopes are complex, so they may have a value where a real f has none or another. */
  private boolean addUp(List<Waves.Wave> waves, double start) {
    for (double multiple : SCATTERED) {
      double x = side * (origin + multiple * start);
      Complex sum = Complex.ZERO;
      double size = 0;
      for (Waves.Wave wave : waves) {
        Complex envelope = wave.envelope().at(x);
        sum = sum.add(envelope.multiply(Complex.ofCis(wave.frequency() * x)));
        size += envelope.abs() * (1 + Math.abs(wave.frequency() * x));
      }
      Rounded f = work.evaluate(formula, x);
      Rounded waved = new Rounded(sum.real(), graph.root().complex ? sum.imag() : 0, 0);
      if (!(f.distanceTo(waved) <= 8 * f.error() + 1e-12 * size + Double.MIN_NORMAL)) {
        return false;
      }
    }
    return true;
  }

  private double distance(Hump hump) {
    return side * hump.at() - origin;
  }

  private Rounded at(Tape tape, double distance) {
    return work.evaluate(tape, side * (origin + distance));
  }
}
