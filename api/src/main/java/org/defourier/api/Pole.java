package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/**
 * A simple pole of f. For a real f it stands for its conjugate too.
 *
 * @param location where the pole is
 * @param residue the residue of f there; one that is left out is computed from samples of f
 */
public record Pole(Complex location, Optional<Complex> residue) {
  /** Refuses a location or residue that is not finite. */
  public Pole {
    checkArgument(location.isFinite(), "a pole must be finite, not %s", location);
    checkArgument(
        residue.isEmpty() || residue.get().isFinite(),
        "the residue at %s must be finite",
        location);
  }

  /** Returns a pole whose residue is not known. */
  public static Pole at(Complex location) {
    return new Pole(location, Optional.empty());
  }

  /** Returns a pole with its residue. */
  public static Pole at(Complex location, Complex residue) {
    return new Pole(location, Optional.of(residue));
  }
}
