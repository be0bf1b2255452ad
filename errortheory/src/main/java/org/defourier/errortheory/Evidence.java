package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.HalfLine;
import org.defourier.api.Knowledge;
import org.defourier.api.Pole;
import org.defourier.api.Prediction;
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

  /** Gathers the poles, their residues and the bound. If all were given, f is not sampled. */
  static Evidence gather(HalfLine line) {
    List<Pole> given = distinct(line.poles());
    if (!given.isEmpty() && given.stream().allMatch(pole -> pole.residue().isPresent())) {
      return withPoles(line, given.stream().map(pole -> completed(pole, List.of())).toList());
    }
    Samples samples = scan(line);
    RationalFit fit = RationalFit.refine(samples);
    double omega = line.omega();
    List<SimplePole> found = PoleFinder.poles(fit, omega);
    List<SimplePole> poles =
        given.isEmpty() ? found : given.stream().map(pole -> completed(pole, found)).toList();
    double low = samples.values().firstKey();
    double high = samples.values().lastKey();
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
   * over {@code margin} times what the poles explain. Then f has a singularity of another kind, or
   * a feature that the fit missed.
   */
  void confirm(Rule rule, double sum, double margin) {
    int extra = (int) Math.ceil(EXTRA_REACH / rule.h());
    if (fit == null || 2 * (rule.size() + 2L * extra) > Rule.MAX_NODES) {
      return;
    }
    double reference =
        sum(fit, new Rule(rule.h() / 2, 2 * (rule.m() + extra), 2 * (rule.n() + extra)));
    Prediction fromPoles = new ResidueModel().predict(line.transform(), rule, known);
    double explained =
        margin * fromPoles.total() + RationalFit.ACCURACY * fit.scale() / line.omega();
    double miss = Math.abs(sum - reference);
    if (miss > Math.max(explained, line.tolerance().at(reference))) {
      throw new NoPlanException(
          "The poles of f explain an error of "
              + (Text.of(fromPoles.total()) + ", but its samples show one of " + Text.of(miss))
              + ": something besides these poles limits the rule.");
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
    Samples samples = scan(line);
    for (SimplePole pole : poles) {
      if (pole.location().real() > pole.location().imag()) {
        samples.at(pole.location().real() * line.omega());
      }
    }
    return samples.peak();
  }

  private static Samples scan(HalfLine line) {
    return Samples.scan(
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
              + Text.of(one.location())
              + " is given two residues. Those of a real f at conjugate poles are conjugates.");
    }
    return one;
  }

  private static boolean same(Complex a, Complex b) {
    return a.subtract(b).abs() <= SAME * a.abs();
  }

  private static SimplePole completed(Pole pole, List<SimplePole> found) {
    Complex z = pole.location();
    Optional<Complex> fitted =
        found.stream()
            .filter(near -> PoleFinder.isAt(near, z))
            .findFirst()
            .map(SimplePole::residue);
    return new SimplePole(
        z,
        pole.residue()
            .or(() -> fitted)
            .orElseThrow(
                () ->
                    new NoPlanException(
                        "The samples of f show no simple pole at "
                            + (Text.of(z) + "; the nearest that they show is at ")
                            + Text.of(found.get(0).location())
                            + ". Correct the pole, or give its residue.")));
  }
}
