package org.defourier.api;

import java.util.Locale;

/** The part of a complex integral that the tolerance and the result are about. */
public enum Part {
  /** The whole value. The tolerance is on its modulus. */
  BOTH,
  /** The real part alone. */
  REAL,
  /** The imaginary part alone, which is returned as the {@linkplain Result#value() value}. */
  IMAG;

  /** Returns the name that a setting gives it, such as {@code real}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
