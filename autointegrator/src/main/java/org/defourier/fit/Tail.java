package org.defourier.fit;

import java.util.List;
import org.defourier.transform.Expansion;

/**
 * How a side ends. Panels cover an infinite one out to a <em>horizon</em>, and each kind of tail
 * has its own way to account for the rest.
 */
sealed interface Tail permits Tail.None, DyingTail, InvertedTail, OscillatingTail {
  /** Returns this tail, or an oscillating one that has taken its place because f does so. */
  default Tail reconsidered(Aim aim) {
    return this;
  }

  /** Takes one more step if the panels do not account for all of f yet, and says whether it did. */
  boolean advance(List<Aim> aims);

  /** Returns the whole side as parts. */
  Expansion expand(int sign);

  /** Returns whether f does not decay, so that the integral is an Abel sum. */
  default boolean persists() {
    return false;
  }

  /** The end of a finite side. */
  record None(Mesh mesh) implements Tail {
    @Override
    public boolean advance(List<Aim> aims) {
      return false;
    }

    @Override
    public Expansion expand(int sign) {
      return new Expansion(sign, mesh.parts(mesh.panels().size()), List.of());
    }
  }
}
