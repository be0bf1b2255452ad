package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.HalfLine;
import org.defourier.api.Kernel;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Remedy;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.SimplePole;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;

/**
 * The selector {@code apriori}: the rule that an error model picks from the poles of f.
 *
 * <p>Poles, residues and the bound on |f| that were not given are found from samples. The result is
 * {@code unverified}, with the predicted error, or {@code not-converged} if the theory does not
 * apply to f. A model whose predictions do not depend on poles needs none.
 */
public final class Apriori implements StepSelector {
  /** A relative tolerance needs the size of the value, which a rule this accurate first gives. */
  private static final double PILOT_ERROR = 1e-3;

  /** Each round that does not settle the size of the value gains three digits or more. */
  private static final int MAX_ROUNDS = 8;

  /** The N at which a series gives up on its error. */
  private static final int LONGEST_SERIES = 20_000;

  /** The same without a prediction, where only applying a rule shows its error. */
  private static final int LONGEST_BLIND_SERIES = 1_000;

  /** Reaches far into both tails, at little cost. */
  private static final Rule COARSE_RULE = new Rule(0.25, 20, 20);

  private final AprioriOptions options;

  /** Creates the selector that plans for the tolerance. */
  public Apriori() {
    this(AprioriOptions.DEFAULTS);
  }

  private Apriori(AprioriOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "apriori";
  }

  @Override
  public String description() {
    return "the smallest rule that an error model predicts from the poles of f; unverified";
  }

  @Override
  public List<Setting> settings() {
    return AprioriOptions.SETTINGS;
  }

  @Override
  public Optional<String> preferredErrorModel() {
    return Optional.of("residue");
  }

  @Override
  public Apriori configured(Settings settings) {
    return new Apriori(AprioriOptions.of(settings));
  }

  /** Tries the model on 1/(1+x²), to see whether it can correct a sum. */
  @Override
  public void check(DeTransform transform, Optional<ErrorModel> errorModel, Tolerance tolerance) {
    if (options.correct() && errorModel.isPresent()) {
      checkArgument(
          errorModel
              .get()
              .correction(transform, COARSE_RULE.h(), lorentzian(Kernel.COS))
              .isPresent(),
          "apriori.correct is set, but the error model '%s' has no signed estimate",
          errorModel.get().name());
    }
  }

  @Override
  public Selection select(HalfLine line) {
    try {
      Evidence evidence = gather(line);
      Plan plan = plan(line, evidence);
      if (options.correct() && plan.correction().isEmpty()) {
        return Selection.failed(
            "The error model has no signed estimate here. Unset apriori.correct.");
      }
      double sum = line.sum(plan.rule());
      evidence.confirm(plan, sum, options.n() == 0);
      double value = options.correct() ? sum + plan.correction().orElseThrow() : sum;
      return Selection.unverified(plan.rule(), value, plan.error()).withMessage(plan.message());
    } catch (NoPlanException e) {
      if (e.sawUndefined()) {
        // This throws if f is undefined where it matters, and not if it overflows in a dead tail.
        line.sum(COARSE_RULE);
      }
      return Selection.failed(
          e.reason()
              + " Set "
              + line.nameOf(Remedy.SELECTOR)
              + " to adaptive, which needs no poles.");
    }
  }

  /**
   * Returns what {@link #select} would do, short of applying the rule.
   *
   * @throws NoPlanException if the theory does not apply to f
   */
  public Plan plan(HalfLine line) {
    return plan(line, gather(line));
  }

  private Plan plan(HalfLine line, Evidence evidence) {
    Planner planner = planner(line, evidence);
    Plan plan =
        options.n() == 0
            ? forTolerance(planner, evidence, line)
            : forRule(planner, options.rule().orElseGet(() -> planner.balancedRule(options.n())));
    Logs.of(Apriori.class)
        .debug("poles {}: {} with {}", plan.known().poles(), plan.rule(), plan.prediction());
    if (evidence.hasFit()) {
      evidence.confirm(plan, evidence.trialSum(plan.rule()), options.n() == 0);
    }
    return plan;
  }

  /**
   * Returns the plans for a growing N, for a study of convergence. They end at the setting {@code
   * n}, or without it where the predicted error falls to {@code error}.
   *
   * @throws NoPlanException if f shows no usable poles
   */
  public List<Plan> series(HalfLine line, double error) {
    int[] counts = counts(LONGEST_SERIES);
    Planner planner = planner(line, gather(line));
    List<Plan> plans = new ArrayList<>();
    for (int count : counts) {
      Plan plan = forRule(planner, planner.balancedRule(count, finestShare(line)));
      plans.add(plan);
      if (options.n() == 0 && plan.error() <= error) {
        break;
      }
    }
    return List.copyOf(plans);
  }

  /**
   * Returns rules for a growing N that need nothing of f: those that 1/(1 + ω²x²) would get. They
   * end at the setting {@code n}, or without it at 1,000.
   */
  public List<Rule> blindSeries(HalfLine line) {
    Planner planner = Planner.of(model(line), line.transform(), lorentzian(line.kernel()));
    return IntStream.of(counts(LONGEST_BLIND_SERIES))
        .mapToObj(n -> planner.balancedRule(n, finestShare(line)))
        .toList();
  }

  /** A relative tolerance below rounding shows that the rules are to be summed in more digits. */
  private static double finestShare(HalfLine line) {
    return line.tolerance().relative() > 0 ? line.tolerance().relative() : 1;
  }

  private int[] counts(int longest) {
    checkArgument(
        options.rule().isEmpty(), "h and m follow from each N, so leave those settings out");
    int last = options.n() > 0 ? options.n() : longest;
    IntStream before = IntStream.iterate(1, n -> n < last, n -> n + 1 + n / 10);
    return IntStream.concat(before, IntStream.of(last)).toArray();
  }

  private Evidence gather(HalfLine line) {
    return options.hasStrip()
        ? Evidence.withPoles(line, List.of())
        : Evidence.gather(line, () -> readsPoles(line));
  }

  /** Tries whether more poles, far nearer to the axis, change what the model predicts. */
  private static boolean readsPoles(HalfLine line) {
    ErrorModel model = model(line);
    List<SimplePole> near =
        List.of(
            new SimplePole(Complex.ofCartesian(3, 0.01), Complex.ONE),
            new SimplePole(Complex.ofCartesian(0.5, 0.1), Complex.I));
    Prediction smooth = model.predict(line.transform(), COARSE_RULE, lorentzian(line.kernel()));
    return !smooth.equals(
        model.predict(line.transform(), COARSE_RULE, new Knowledge(line.kernel(), 1, near, 1)));
  }

  /** Describes 1/(1 + x²) at ω = 1. */
  private static Knowledge lorentzian(Kernel kernel) {
    return new Knowledge(
        kernel, 1, List.of(new SimplePole(Complex.I, Complex.ofCartesian(0, -0.5))), 1);
  }

  private Planner planner(HalfLine line, Evidence evidence) {
    ErrorModel model =
        options.hasStrip() ? new StripModel(model(line), options.d(), options.norm()) : model(line);
    return Planner.of(model, line.transform(), evidence.known());
  }

  private static ErrorModel model(HalfLine line) {
    return line.errorModel().orElseGet(ResidueModel::new);
  }

  private static Plan forRule(Planner planner, Rule rule) {
    double error = planner.predict(rule).total();
    double rounding = Roundoff.error(planner.known(), rule.h(), 0);
    String message =
        error < rounding
            ? "The predicted error leaves out rounding, which may reach "
                + MessageNumbers.of(rounding)
                + "."
            : "";
    return Plan.of(planner, rule, error, message);
  }

  /** Tightens the target until it suits the value, or until rounding makes that pointless. */
  private static Plan forTolerance(Planner planner, Evidence evidence, HalfLine line) {
    Tolerance tolerance = line.tolerance();
    Knowledge known = evidence.known();
    double scale = Roundoff.scale(known);
    // A pilot that costs evaluations cannot pay for itself if it would barely loosen the target.
    boolean absolute = tolerance.absolute() >= PILOT_ERROR * tolerance.relative() * scale;
    double target =
        absolute && !evidence.hasFit()
            ? tolerance.absolute()
            : Math.max(tolerance.absolute(), PILOT_ERROR * scale);
    double floor = Roundoff.error(known, 1, 0);
    for (int round = 1; ; round++) {
      Rule rule = planner.smallestRule(Math.max(target, floor));
      Prediction prediction = planner.predict(rule);
      double size = Math.abs(evidence.trialSum(rule));
      double rounding = Roundoff.error(known, rule.h(), size);
      double error = Math.max(prediction.total(), rounding);
      if (error <= tolerance.at(Math.max(0, size - error))) {
        return Plan.of(planner, rule, error, "");
      }
      if (prediction.total() <= rounding || round == MAX_ROUNDS) {
        String message =
            "The tolerance is out of reach: rounding leaves an error of about "
                + MessageNumbers.of(error)
                + (size < PILOT_ERROR * scale
                    ? ", beside a value that cancellation has made small"
                    : "")
                + (". Ask for an absolute tolerance above that, with "
                    + line.nameOf(Remedy.ABSOLUTE_TOLERANCE)
                    + ".");
        return Plan.of(planner, rule, error, message);
      }
      floor = rounding;
      // A value that is still hidden in the error is at most their sum.
      double hidden = Math.min(tolerance.at(size + error), PILOT_ERROR * error);
      target =
          size > 3 * error
              ? tolerance.at(size - 2 * error)
              : Math.max(hidden, tolerance.absolute());
    }
  }
}
