package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import org.apache.commons.numbers.complex.Complex;

/**
 * A simple pole of a real f with its residue, standing for its conjugate too. Of the two, it is
 * always the one in the upper half-plane: the constructor reflects the other.
 *
 * @param location where the pole is
 * @param residue the residue of f there
 */
public record SimplePole(Complex location, Complex residue) {
  /** Refuses a location or residue that is not finite. */
  public SimplePole {
    checkArgument(
        location.isFinite() && residue.isFinite(),
        "a pole and its residue must be finite, not %s and %s",
        location,
        residue);
    if (Math.copySign(1, location.imag()) < 0) {
      location = location.conj();
      residue = residue.conj();
    }
  }
}
