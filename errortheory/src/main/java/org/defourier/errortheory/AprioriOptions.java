package org.defourier.errortheory;

import java.util.List;
import java.util.Optional;
import org.defourier.api.Rule;
import org.defourier.api.Setting;
import org.defourier.api.Settings;

/**
 * The settings of {@link Apriori}, once checked.
 *
 * @param n N, or 0 when the tolerance decides
 * @param rule the rule, if h and M were given with N
 * @param correct whether the model's correction is added to the sum
 * @param d the half-width of the strip, or 0 when the poles decide
 * @param norm N(f, d)
 */
record AprioriOptions(int n, Optional<Rule> rule, boolean correct, double d, double norm) {
  private static final Setting N =
      new Setting("n", "", "nodes toward infinity, in place of the tolerance; h and m follow");
  private static final Setting H = new Setting("h", "", "the step of your own rule, with m and n");
  private static final Setting M = new Setting("m", "", "its nodes toward 0");
  private static final Setting CORRECT =
      new Setting("correct", "false", "add the model's signed estimate of the error to the sum");
  private static final Setting D =
      new Setting("d", "", "half-width of the strip for the strip bound, in place of poles");
  private static final Setting NORM =
      new Setting("norm", "", "N(f, d) of the transformed integrand, for the strip bound");

  static final List<Setting> SETTINGS = List.of(N, H, M, CORRECT, D, NORM);
  static final AprioriOptions DEFAULTS = new AprioriOptions(0, Optional.empty(), false, 0, 0);

  static AprioriOptions of(Settings settings) {
    boolean ownRule = settings.has(H) || settings.has(M);
    int n = settings.has(N) || ownRule ? count(settings, N, 1) : 0;
    Optional<Rule> rule =
        ownRule
            ? Optional.of(new Rule(positive(settings, H), count(settings, M, 0), n))
            : Optional.empty();
    boolean correct = settings.flag(CORRECT);
    if (!settings.has(D) && !settings.has(NORM)) {
      return new AprioriOptions(n, rule, correct, 0, 0);
    }
    settings.require(!correct, CORRECT, "false with the strip bound, which has no sign");
    return new AprioriOptions(n, rule, false, positive(settings, D), positive(settings, NORM));
  }

  boolean hasStrip() {
    return d > 0;
  }

  private static int count(Settings settings, Setting setting, int least) {
    int count = settings.integer(setting);
    settings.require(
        count >= least && count < Rule.MAX_NODES / 2,
        setting,
        "from " + least + " to 499,999, since a rule is limited to 1 million nodes");
    return count;
  }

  private static double positive(Settings settings, Setting setting) {
    double value = settings.number(setting);
    settings.require(value > 0, setting, "positive");
    return value;
  }
}
