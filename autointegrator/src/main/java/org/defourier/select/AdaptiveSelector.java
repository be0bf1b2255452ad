package org.defourier.select;

import static org.defourier.select.SelectTuning.*;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.HalfLine;
import org.defourier.api.Selection;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.maths.Scratch;

/**
 * The default selector: a {@link Ladder} of rules that checks its own result, and a {@link Scout}
 * that looks where no rule does. When either has a doubt, the range is split into panels.
 */
public final class AdaptiveSelector implements StepSelector {
  private static final int MOST_TABLES = 64;

  /**
   * The tables of the latest kernels, newest first. A thread that loses a race only repeats work.
   */
  private volatile Rungs[] tables = {};

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "a ladder of rules that checks its result, and splits the range where f has structure";
  }

  @Override
  public boolean usesErrorTheory() {
    return false;
  }

  /** Gives each integrator tables of its own, so that two transforms never compete for them. */
  @Override
  public StepSelector configured(Settings settings) {
    return new AdaptiveSelector();
  }

  @Override
  public boolean defersToPanels() {
    return true;
  }

  @Override
  public boolean covers(BesselKernel kernel) {
    return true;
  }

  @Override
  public Selection select(HalfLine line) {
    if (line.anyKernel() instanceof BesselKernel kernel
        && (kernel.order() < LOWEST_ORDER || kernel.order() > HIGHEST_ORDER)) {
      return Selection.split(new double[0], new double[0]);
    }
    Rungs rungs = rungs(line.transform(), line.anyKernel());
    try (Scratch scratch = Scratch.borrow()) {
      return Ladder.select(line, rungs, scratch);
    }
  }

  private Rungs rungs(DeTransform transform, AnyKernel kernel) {
    Rungs[] kept = tables;
    for (Rungs rungs : kept) {
      if (rungs.belongTo(transform, kernel)) {
        return rungs;
      }
    }
    Rungs[] more = new Rungs[Math.min(kept.length + 1, MOST_TABLES)];
    System.arraycopy(kept, 0, more, 1, more.length - 1);
    more[0] = new Rungs(transform, kernel);
    tables = more;
    return more[0];
  }
}
