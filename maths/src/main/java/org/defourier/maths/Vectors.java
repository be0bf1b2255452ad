package org.defourier.maths;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * What the vector kernels share. They are written to three rules, for where the JIT of Java 17
 * loses sight of a vector's class, it makes the vector an object on the heap.
 *
 * <ul>
 *   <li>No vector is passed to or returned from a method of ours, which might not be inlined.
 *   <li>A method has at most about forty vector operations, or the JIT's inlining budget runs out.
 *       So a long kernel is split into passes, and calls {@code broadcast}, which takes less of the
 *       budget than a scalar operand. A pass near the limit is over 325 bytes long, and is
 *       therefore never inlined into another.
 *   <li>Inside a loop, a vector carried from the last turn is an argument, never the receiver.
 * </ul>
 *
 * <p>The elementary functions use correctly rounded operations alone, because the Vector API's own
 * change in the last bit once they are compiled. Each polynomial interpolates its function at the
 * Chebyshev points of the reduced range (mpmath's chebyfit).
 */
final class Vectors {
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  static final int LANES = SPECIES.length();

  /** Adding this rounds a small number to an integer, and leaves that in the sum's low bits. */
  static final double ROUNDER = 0x1.8p52;

  static final int FRACTION_BITS = 52;
  static final int BIAS = 1023;
  static final long ONE_BITS = Double.doubleToRawLongBits(1);

  /** The first 40 bits of ln 2, so that its product with any binary exponent is exact. */
  static final double LN2_HIGH = 0x1.62e42fefa2p-1;

  static final double LN2_LOW = 0x1.9ef35793c7673p-41;

  private Vectors() {}
}
