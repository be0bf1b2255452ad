package org.defourier.select;

import org.defourier.api.HalfLine;
import org.defourier.api.Kernel;
import org.defourier.api.Selection;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.maths.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The default selector: a {@link Ladder} of rules that checks its own result, and a {@link Scout}
 * that looks where no rule does. When either has a doubt, the range is split into panels.
 */
public final class AdaptiveSelector implements StepSelector {
  /** The tables for each kernel, of the last transform used. An integrator uses only one. */
  private final @Nullable Rungs[] tables = new Rungs[Kernel.values().length];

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
  @SuppressWarnings("EnumOrdinal") // An EnumMap is not safe to race on.
  public Selection select(HalfLine line) {
    Rungs rungs = tables[line.kernel().ordinal()];
    if (rungs == null || !rungs.belongTo(line.transform())) {
      rungs = new Rungs(line.transform(), line.kernel());
      tables[line.kernel().ordinal()] = rungs;
    }
    try (Scratch scratch = Scratch.borrow()) {
      return Ladder.select(line, rungs, scratch.first, scratch.second);
    }
  }
}
