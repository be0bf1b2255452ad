package org.defourier.select;

import java.util.List;
import org.defourier.api.BesselKernel;
import org.defourier.api.HalfLine;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.jspecify.annotations.Nullable;

/** Applies the rule that the user gives, and checks nothing. */
public final class FixedSelector implements StepSelector {
  private static final Setting H = new Setting("h", "", "the step");
  private static final Setting M = new Setting("m", "", "the nodes toward x = 0; n unless set");
  private static final Setting N = new Setting("n", "", "the nodes toward infinity");

  private final @Nullable Rule rule;

  /** Creates the selector, which needs {@link #configured} before use. */
  public FixedSelector() {
    rule = null;
  }

  /** Creates the selector for a rule. */
  public FixedSelector(Rule rule) {
    this.rule = rule;
  }

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "the rule with the given h, M and N, unchecked";
  }

  @Override
  public boolean usesErrorTheory() {
    return false;
  }

  @Override
  public List<Setting> settings() {
    return List.of(H, M, N);
  }

  @Override
  public StepSelector configured(Settings settings) {
    double h = settings.number(H);
    int n = settings.integer(N);
    return new FixedSelector(new Rule(h, settings.has(M) ? settings.integer(M) : n, n));
  }

  @Override
  public boolean covers(BesselKernel kernel) {
    return true;
  }

  @Override
  public Selection select(HalfLine line) {
    if (rule == null) {
      throw new IllegalArgumentException("the selector 'fixed' needs the settings h and n");
    }
    return Selection.unverified(rule, line.sum(rule), Double.NaN);
  }
}
