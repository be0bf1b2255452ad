package org.defourier.select;

import org.defourier.api.DeTransform;
import org.defourier.api.HalfLine;
import org.defourier.api.Selection;
import org.defourier.api.StepSelector;
import org.defourier.api.internal.Scratch;
import org.jspecify.annotations.Nullable;

/**
 * The default selector: a {@link Ladder} of rules that checks its own result, and a {@link Scout}
 * that looks where no rule does. When either has a doubt, the range is split into panels.
 */
public final class AdaptiveSelector implements StepSelector {
  /**
   * The tables of the last transform used. An integrator has one transform, so this rarely changes.
   */
  private volatile @Nullable Rungs rungs;

  @Override
  public String name() {
    return "adaptive";
  }

  @Override
  public String description() {
    return "a ladder of rules that checks its result, and splits the range where f has structure";
  }

  @Override
  public Selection select(HalfLine line) {
    DeTransform transform = line.transform();
    Rungs tables = rungs;
    if (tables == null || !tables.belongTo(transform)) {
      tables = new Rungs(transform);
      rungs = tables;
    }
    try (Scratch scratch = Scratch.borrow()) {
      return new Ladder(line, tables, scratch.first, scratch.second).climb();
    }
  }
}
