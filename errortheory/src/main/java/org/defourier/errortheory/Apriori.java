package org.defourier.errortheory;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.defourier.api.ErrorModel;
import org.defourier.api.HalfLine;
import org.defourier.api.Knowledge;
import org.defourier.api.Prediction;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;

/**
 * The selector {@code apriori}: the rule that an error model picks from the poles of f.
 *
 * <p>Poles, residues and the bound on |f| that were not given are found from samples. The result is
 * {@code unverified}, with the predicted error, or {@code not-converged} if the theory does not
 * apply to f.
 */
public final class Apriori implements StepSelector {
  private static final Setting N =
      new Setting("n", "", "nodes toward infinity; h and M follow, and the tolerance is not used");
  private static final Setting CORRECT =
      new Setting("correct", "false", "add the model's signed estimate of the error to the sum");
  private static final Setting D =
      new Setting("d", "", "half-width of the strip for the strip bound, in place of poles");
  private static final Setting NORM =
      new Setting("norm", "", "N(f, d) of the transformed integrand, for the strip bound");

  /** A relative tolerance needs the size of the value, which a rule this accurate first gives. */
  private static final double PILOT_ERROR = 1e-3;

  /** Each round that does not settle the size of the value gains three digits or more. */
  private static final int MAX_ROUNDS = 8;

  /** The bound from the poles is good to a few percent, so a larger error has another cause. */
  private static final double MARGIN_FOR_TOLERANCE = 1.1;

  /** A given N may make a rule so coarse that poles too far off to be found still count. */
  private static final double MARGIN_FOR_COUNT = 4;

  /** The N at which a series gives up on its error. */
  private static final int LONGEST_SERIES = 20_000;

  /** 0 when the tolerance decides. */
  private final int n;

  private final boolean correct;

  /** 0 when the poles decide. */
  private final double d;

  private final double norm;

  /** Creates the selector that plans for the tolerance. */
  public Apriori() {
    this(0, false, 0, 0);
  }

  private Apriori(int n, boolean correct, double d, double norm) {
    this.n = n;
    this.correct = correct;
    this.d = d;
    this.norm = norm;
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
    return List.of(N, CORRECT, D, NORM);
  }

  @Override
  public Map<String, String> defaults() {
    return Map.of("error-model", "residue");
  }

  @Override
  public StepSelector configured(Settings settings) {
    int count = settings.has(N) ? settings.integer(N) : 0;
    settings.require(
        !settings.has(N) || (count > 0 && count < Rule.MAX_NODES / 2),
        N,
        "from 1 to 499,999, since a rule is limited to 1 million nodes");
    boolean corrects = settings.flag(CORRECT);
    if (!settings.has(D) && !settings.has(NORM)) {
      return new Apriori(count, corrects, 0, 0);
    }
    settings.require(settings.number(D) > 0, D, "positive");
    settings.require(settings.number(NORM) > 0, NORM, "positive");
    settings.require(!corrects, CORRECT, "false with the strip bound, which has no sign");
    return new Apriori(count, false, settings.number(D), settings.number(NORM));
  }

  @Override
  public Selection select(HalfLine line) {
    try {
      Evidence evidence = gather(line);
      Plan plan = plan(line, evidence);
      checkArgument(
          !correct || plan.correction().isPresent(),
          "apriori.correct is set, but the error model '%s' has no signed estimate",
          model(line).name());
      double sum = line.sum(plan.rule());
      evidence.confirm(plan.rule(), sum, margin());
      double value = correct ? sum + plan.correction().orElseThrow() : sum;
      return Selection.unverified(plan.rule(), value, plan.error()).withMessage(plan.message());
    } catch (NoPlanException e) {
      return Selection.failed(String.valueOf(e.getMessage()));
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
    Plan plan = n > 0 ? forCount(planner, n) : forTolerance(planner, evidence, line.tolerance());
    Logs.of(Apriori.class)
        .debug("poles {}: {} with {}", plan.known().poles(), plan.rule(), plan.prediction());
    if (evidence.hasFit()) {
      evidence.confirm(plan.rule(), evidence.trialSum(plan.rule()), margin());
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
    Planner planner = planner(line, gather(line));
    int last = n > 0 ? n : LONGEST_SERIES;
    List<Plan> plans = new ArrayList<>();
    for (int count = 1; ; count = Math.min(last, count + 1 + count / 10)) {
      Plan plan = forCount(planner, count);
      plans.add(plan);
      if (count == last || (n == 0 && plan.error() <= error)) {
        return List.copyOf(plans);
      }
    }
  }

  private Evidence gather(HalfLine line) {
    return d > 0 ? Evidence.withPoles(line, List.of()) : Evidence.gather(line);
  }

  private Planner planner(HalfLine line, Evidence evidence) {
    ErrorModel model = d > 0 ? new StripModel(model(line), d, norm) : model(line);
    return Planner.of(model, line.transform(), evidence.known());
  }

  private static ErrorModel model(HalfLine line) {
    return line.errorModel().orElseGet(ResidueModel::new);
  }

  private double margin() {
    return n > 0 ? MARGIN_FOR_COUNT : MARGIN_FOR_TOLERANCE;
  }

  private static Plan forCount(Planner planner, int count) {
    Rule rule = planner.balancedRule(count);
    double error = planner.predict(rule).total();
    double rounding = Roundoff.error(planner.known(), rule.h(), 0);
    String message =
        error < rounding
            ? "The predicted error leaves out rounding, which may reach " + Text.of(rounding) + "."
            : "";
    return Plan.of(planner, rule, error, message);
  }

  /** Tightens the target until it suits the value, or until rounding makes that pointless. */
  private static Plan forTolerance(Planner planner, Evidence evidence, Tolerance tolerance) {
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
                + Text.of(error)
                + (size < PILOT_ERROR * scale
                    ? ", beside a value that cancellation has made small"
                    : "")
                + ". Ask for an absolute tolerance above that.";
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
