package org.defourier;

import java.util.Locale;

/** Whether an integrator may work in more digits than doubles have. */
public enum Precision {
  /** It may, where doubles cannot meet the tolerance and f can be had more precisely. */
  AUTO,
  /** It never does. */
  DOUBLE;

  /** Returns the name that the setting {@code precision} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
