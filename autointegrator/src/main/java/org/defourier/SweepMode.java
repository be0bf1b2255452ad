package org.defourier;

import java.util.Locale;

/** How the frequencies of a sweep are computed. */
public enum SweepMode {
  /**
   * As {@link #SINGLE} if the frequencies are few, if a transform other than the default is named,
   * or if the selector does not defer to panels; otherwise as {@link #SHARED}.
   */
  AUTO,
  /** From one fit of f by panels, which uses neither the transform nor the selector. */
  SHARED,
  /** Each as a single integral, and so by the double exponential rule where that suits f. */
  SINGLE;

  /** Returns the name that the setting {@code sweep} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
