package org.defourier.api.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.defourier.api.Integral;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Integral} knows of itself beyond doubles.
 *
 * @param f the function as it was written, or null if it can be had only in doubles
 * @param from the limit that it starts at
 * @param to the limit that it ends at
 */
public record ExactForm(@Nullable Supplier<Symbolic> f, Number from, Number to) {
  /** The way into an {@link Integral}, which keeps this out of its public methods. */
  public interface Access {
    ExactForm of(Integral integral);

    boolean exists(Integral integral);

    Integral with(Integral integral, Supplier<Symbolic> f);
  }

  private static volatile @Nullable Access access;

  /** Called as {@link Integral} is loaded, and so before there is one to ask about. */
  public static void grant(Access granted) {
    access = granted;
  }

  public static ExactForm of(Integral integral) {
    return requireNonNull(access).of(integral);
  }

  /** Returns whether f can be had beyond doubles. Every integral asks, so this builds nothing. */
  public static boolean exists(Integral integral) {
    return requireNonNull(access).exists(integral);
  }

  /** Returns an integral that also knows its f as it was written. */
  public static Integral attach(Integral integral, Supplier<Symbolic> f) {
    return requireNonNull(access).with(integral, f);
  }
}
