package org.defourier.select;

import java.util.List;
import java.util.Optional;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.HalfLine;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.Logs;

/**
 * The automatic integrator of Denich and Novati, "Some notes on the trapezoidal rule for Fourier
 * type integrals", section 5, as printed.
 *
 * <p>The difference Δ of two trial rules gives the width d of the strip of analyticity, and d gives
 * N. Nothing checks the final rule, so the result is unverified and its error estimate is the
 * target η. The paper leaves three cases open:
 *
 * <ul>
 *   <li>Δ = 0 makes d infinite. The finer trial rule is returned.
 *   <li>Δ ≥ 1 makes d zero or negative. The result is {@code not-converged}.
 *   <li>Δ just under 1 makes N huge. Past the budget, or the limit on a rule, the result is {@code
 *       not-converged}, and the final rule is not sampled.
 * </ul>
 */
public final class DenichNovatiSelector implements StepSelector {
  private static final Setting N1 = new Setting("n1", "10", "N of the first trial rule");
  private static final Setting GAMMA =
      new Setting("gamma", "1.2", "how much longer the trial rules are than the final one");

  /** From this η on, the length of the rule is not positive. */
  private static final double GREATEST_ETA = 3;

  private static final String REMEDY = " Raise n1, rescale f, or use the selector adaptive.";

  private final int n1;
  private final double gamma;

  /** Creates the selector with the paper's N1 and γ. */
  public DenichNovatiSelector() {
    this(Integer.parseInt(N1.defaultValue()), Double.parseDouble(GAMMA.defaultValue()));
  }

  private DenichNovatiSelector(int n1, double gamma) {
    this.n1 = n1;
    this.gamma = gamma;
  }

  @Override
  public String name() {
    return "denich-novati";
  }

  @Override
  public String description() {
    return "the paper's algorithm: two trial rules predict a third, unchecked";
  }

  @Override
  public boolean usesErrorTheory() {
    return false;
  }

  @Override
  public List<Setting> settings() {
    return List.of(N1, GAMMA);
  }

  @Override
  public Optional<String> preferredTransform() {
    return Optional.of("phi1");
  }

  @Override
  public boolean sweepsWithOneRule() {
    return true;
  }

  @Override
  public StepSelector configured(Settings settings) {
    int trial = settings.integer(N1);
    int most = (Rule.MAX_NODES - 1) / 4;
    settings.require(
        trial >= 1 && trial <= most,
        N1,
        "from 1 to " + most + " (a rule is limited to 1 million nodes)");
    double stretch = settings.number(GAMMA);
    settings.require(stretch > 1, GAMMA, "above 1");
    return new DenichNovatiSelector(trial, stretch);
  }

  @Override
  public void check(DeTransform transform, Optional<ErrorModel> errorModel, Tolerance tolerance) {
    double eta = eta(tolerance);
    if (!(eta > 0 && eta < GREATEST_ETA)) {
      throw new IllegalArgumentException(
          "denich-novati needs a tolerance above 0 and below 3, not " + eta);
    }
  }

  private static double eta(Tolerance tolerance) {
    return tolerance.absolute() > 0 ? tolerance.absolute() : tolerance.relative();
  }

  @Override
  public Selection select(HalfLine line) {
    double eta = eta(line.tolerance());
    if (eta >= GREATEST_ETA) {
      // A relative tolerance, taken of the other half-lines of this integral.
      return Selection.failed("The algorithm needs an absolute tolerance below 3. Set one.");
    }
    double depth = (Math.log(3) - Math.log(eta)) / (2 * Math.PI);
    double length = Math.log(depth + Math.sqrt(depth * depth + 1));

    double h1 = gamma * length / n1;
    Rule finer = new Rule(h1 / 2, 2 * n1, 2 * n1);
    double delta = Math.abs(line.sum(new Rule(h1, n1, n1)) - line.sum(finer));
    Logs.of(DenichNovatiSelector.class)
        .debug("trial rules of N = {} and {} differ by {}", n1, 2 * n1, delta);
    if (delta == 0) {
      return Selection.unverified(finer, line.sum(finer), eta)
          .withMessage("The two trial rules agree exactly, so the finer one was used.");
    }
    if (!(delta < 1)) {
      return Selection.failed(
          "The two trial rules differ by "
              + delta
              + ", and the algorithm needs less than 1."
              + REMEDY);
    }

    double d = -h1 / (2 * Math.PI) * Math.log(delta);
    double n = Math.ceil(length * Math.exp(length) / (2 * d));
    if (2 * n + 1 > Rule.MAX_NODES) {
      return Selection.failed(
          "The two trial rules differ by "
              + delta
              + ", which asks for more than the limit of 1 million nodes."
              + REMEDY);
    }
    Rule rule = new Rule(length / n, (int) n, (int) n);
    return Selection.unverified(rule, line.sum(rule), eta);
  }
}
