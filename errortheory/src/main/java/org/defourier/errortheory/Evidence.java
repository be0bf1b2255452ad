package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.HalfLine;
import org.defourier.api.Knowledge;
import org.defourier.api.Pole;
import org.defourier.api.Prediction;
import org.defourier.api.Remedy;
import org.defourier.api.Rule;
import org.defourier.api.SimplePole;
import org.defourier.api.TrapezoidalRule;
import org.jspecify.annotations.Nullable;

/** What the user said about f, completed from as few samples as will do. */
final class Evidence {
  /** Two given poles, or their residues, are the same if they agree to this share. */
  private static final double SAME = 1e-6;

  /** The reference rule has half the step, and reaches this much further in ξ on each side. */
  private static final double EXTRA_REACH = 2;

  /** The bound from the poles is good to a few percent, so a larger error has another cause. */
  private static final double MARGIN_FOR_TOLERANCE = 1.1;

  /** A given N may make a rule so coarse that poles too far off to be found still count. */
  private static final double MARGIN_FOR_COUNT = 4;

  /** The fit is searched for its largest value at this ratio of phases. */
  private static final double PEAK_RATIO = 1.05;

  private final HalfLine line;
  private final Knowledge known;
  private final @Nullable RationalFit fit;

  private Evidence(HalfLine line, Knowledge known, @Nullable RationalFit fit) {
    this.line = line;
    this.known = known;
    this.fit = fit;
  }

  /**
   * Gathers the poles, their residues and the bound. If all were given, f is not sampled.
   *
   * @param needsPoles whether an f that shows none must be refused
   */
  static Evidence gather(HalfLine line, BooleanSupplier needsPoles) {
    List<Pole> given = distinct(line.poles());
    if (!given.isEmpty() && given.stream().allMatch(pole -> pole.residue().isPresent())) {
      return withPoles(line, completed(line, given, List.of()));
    }
    RationalFit fit = null;
    List<SimplePole> found = List.of();
    try {
      fit = RationalFit.refine(scan(line));
      found = PoleFinder.poles(fit, line.omega());
    } catch (NoPlanException e) {
      if (!given.isEmpty() || needsPoles.getAsBoolean()) {
        throw e;
      }
    }
    return fit == null
        ? withPoles(line, List.of())
        : withFit(line, fit, found, given.isEmpty() ? found : completed(line, given, found));
  }

  /** Takes the bound and the envelope from the fit, which peaks near the poles that it shows. */
  private static Evidence withFit(
      HalfLine line, RationalFit fit, List<SimplePole> found, List<SimplePole> poles) {
    double omega = line.omega();
    double low = fit.data().get(0).x();
    double high = fit.data().get(fit.data().size() - 1).x();
    double peak = 0;
    for (double phase = low; phase < high; phase *= PEAK_RATIO) {
      peak = Math.max(peak, Math.abs(fit.fine().value(phase)));
    }
    for (SimplePole pole : found) {
      peak = Math.max(peak, size(fit, pole.location().real() * omega, low, high));
    }
    double bound = line.bound().orElse(peak);
    Knowledge known =
        new Knowledge(line.kernel(), omega, poles, bound, x -> size(fit, x * omega, low, high));
    return new Evidence(line, known, fit);
  }

  /** Takes these poles as they are, and estimates the bound unless it was given. */
  static Evidence withPoles(HalfLine line, List<SimplePole> poles) {
    double bound = line.bound().orElseGet(() -> estimatedBound(line, poles));
    return new Evidence(line, new Knowledge(line.kernel(), line.omega(), poles, bound), null);
  }

  Knowledge known() {
    return known;
  }

  /** Returns the sum of a rule: on the fit, for free, if there is one. */
  double trialSum(Rule rule) {
    return fit == null ? line.sum(rule) : sum(fit, rule);
  }

  /** Returns whether {@link #trialSum} costs no evaluations. */
  boolean hasFit() {
    return fit != null;
  }

  /**
   * Refuses a sum whose error, judged by a much finer rule on the fit, misses the tolerance and is
   * more than the poles explain. Then f has a singularity of another kind, or a feature that the
   * fit missed. With no poles, the plan's own prediction must explain it.
   *
   * @param forTolerance whether the rule was chosen to meet the tolerance, and not from a given N
   */
  void confirm(Plan plan, double sum, boolean forTolerance) {
    Rule rule = plan.rule();
    int extra = (int) Math.ceil(EXTRA_REACH / rule.h());
    if (fit == null || 2 * (rule.size() + 2L * extra) > Rule.MAX_NODES) {
      return;
    }
    double reference =
        sum(fit, new Rule(rule.h() / 2, 2 * (rule.m() + extra), 2 * (rule.n() + extra)));
    boolean hasPoles = !known.poles().isEmpty();
    Prediction expected =
        hasPoles ? new ResidueModel().predict(line.transform(), rule, known) : plan.prediction();
    double noise = RationalFit.ACCURACY * fit.scale() / line.omega();
    double tolerance = line.tolerance().at(reference);
    double margin = forTolerance ? MARGIN_FOR_TOLERANCE : MARGIN_FOR_COUNT;
    // Where the poles promise the tolerance and the fit can test that, there is no margin.
    boolean promised = forTolerance && Math.max(expected.total(), noise) <= tolerance;
    double miss = Math.abs(sum - reference);
    if (miss > tolerance && (promised || miss > margin * expected.total() + noise)) {
      String reason =
          hasPoles
              ? "The poles of f explain an error of %s, but its samples show one of %s: something besides these poles limits the rule."
              : "The error model predicts an error of %s, but the samples of f show one of %s.";
      throw new NoPlanException(
          reason.formatted(MessageNumbers.of(expected.total()), MessageNumbers.of(miss)));
    }
  }

  private double sum(RationalFit surrogate, Rule rule) {
    TrapezoidalRule nodes = TrapezoidalRule.of(line.transform(), line.kernel(), rule);
    double sum = 0;
    for (int j = -rule.m(); j <= rule.n(); j++) {
      sum += nodes.weight(j) * surrogate.fine().value(nodes.node(j));
    }
    return sum / line.omega();
  }

  /** |f| by the fit, which is not trusted beyond the samples: f has settled there. */
  private static double size(RationalFit fit, double phase, double low, double high) {
    return Math.abs(fit.fine().value(Math.max(low, Math.min(phase, high))));
  }

  private static double estimatedBound(HalfLine line, List<SimplePole> poles) {
    PhaseSamples samples = scan(line);
    for (SimplePole pole : poles) {
      if (pole.location().real() > pole.location().imag()) {
        samples.at(pole.location().real() * line.omega());
      }
    }
    return samples.peak();
  }

  private static PhaseSamples scan(HalfLine line) {
    return PhaseSamples.of(
        phase -> {
          double[] value = new double[1];
          line.sample(new double[] {phase}, 0, 1, value);
          return value[0];
        },
        line.omega());
  }

  /** Reflects the given poles into the upper half-plane, and keeps one of each pair. */
  private static List<Pole> distinct(List<Pole> given) {
    List<Pole> poles = new ArrayList<>();
    for (Pole pole : given) {
      Complex z = pole.location();
      if (Math.abs(z.imag()) <= Math.ulp(z.real())) {
        throw new NoPlanException("A given pole is real, and the theory needs poles off the axis.");
      }
      Pole upper = z.imag() > 0 ? pole : new Pole(z.conj(), pole.residue().map(Complex::conj));
      Optional<Pole> twin =
          poles.stream().filter(other -> same(other.location(), upper.location())).findFirst();
      twin.ifPresent(poles::remove);
      poles.add(twin.map(other -> merged(other, upper)).orElse(upper));
    }
    return poles;
  }

  private static Pole merged(Pole one, Pole other) {
    if (one.residue().isEmpty()) {
      return other;
    }
    if (other.residue().isPresent() && !same(one.residue().get(), other.residue().get())) {
      throw new NoPlanException(
          "The pole "
              + MessageNumbers.of(one.location())
              + " is given two residues. Those of a real f at conjugate poles are conjugates.");
    }
    return one;
  }

  private static boolean same(Complex a, Complex b) {
    return a.subtract(b).abs() <= SAME * a.abs();
  }

  /** Gives each pole its residue. One that lies in a cluster stands for all of it. */
  private static List<SimplePole> completed(
      HalfLine line, List<Pole> given, List<SimplePole> found) {
    Set<SimplePole> poles = new LinkedHashSet<>();
    for (Pole pole : given) {
      Complex z = pole.location();
      if (pole.residue().isPresent()) {
        poles.add(new SimplePole(z, pole.residue().get()));
      } else {
        PoleCluster near = clusterAt(line, z, found);
        poles.addAll(
            near.order() == 1 ? List.of(new SimplePole(z, near.coefficient(1))) : near.poles());
      }
    }
    return List.copyOf(poles);
  }

  private static PoleCluster clusterAt(HalfLine line, Complex z, List<SimplePole> found) {
    List<PoleCluster> clusters = PoleCluster.of(found);
    for (PoleCluster cluster : clusters) {
      if (PoleFinder.isAt(cluster.centre(), z)
          || cluster.poles().stream().anyMatch(pole -> PoleFinder.isAt(pole.location(), z))) {
        return cluster;
      }
    }
    throw new NoPlanException(
        "The samples of f show no pole at %s; the nearest that they show is at %s. In %s, correct the pole or give its residue."
            .formatted(
                MessageNumbers.of(z),
                MessageNumbers.of(clusters.get(0).centre()),
                line.nameOf(Remedy.POLES)));
  }
}
