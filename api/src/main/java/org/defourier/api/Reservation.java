package org.defourier.api;

import java.util.Optional;

/**
 * A reason to trust a result less than the samples of f suggest. A formula has one if it cancels in
 * doubles, or if it could not be examined in full. It must be thread-safe.
 */
@FunctionalInterface
public interface Reservation {
  /**
   * What a reservation means for one integral.
   *
   * @param status the best status that its result may have
   * @param error the least error estimate that its result may have
   * @param message what to tell the caller, or an empty string
   */
  record Doubt(Status status, double error, String message) {}

  /**
   * Returns the doubt about one integral of f, if there is any.
   *
   * @param from the lower limit
   * @param to the upper limit
   * @param allowed the error that would change nothing about the result. It is NaN if f seems to
   *     diverge or to be undefined, and then only a doubt that would explain this is of use
   */
  Optional<Doubt> about(AnyKernel kernel, double from, double to, double omega, double allowed);
}
