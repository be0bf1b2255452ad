package org.defourier.sample;

/** Samples of f that an earlier stage took, and that a later one must agree with. */
@FunctionalInterface
public interface Seen {
  /** No samples. */
  Seen NOTHING = receiver -> {};

  /** Receives one sample. */
  @FunctionalInterface
  interface Receiver {
    /** Receives f(x). */
    void accept(double x, double real, double imaginary);
  }

  /** Passes on each sample. */
  void forEach(Receiver receiver);
}
