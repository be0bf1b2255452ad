package org.defourier.api.internal;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Reservation;
import org.defourier.api.Reservation.Doubt;
import org.defourier.api.Result;
import org.defourier.api.Tolerance;

/** Holds the results of an integral to its {@linkplain Integral#reservations() reservations}. */
public record Reservations(AnyKernel kernel, Integral integral, Tolerance tolerance) {
  /** A reservation about the rounding of f in doubles, which more digits put to rest. */
  public interface OfRounding extends Reservation {}

  /** Returns the result at one ω, with its status, error and message as the doubts leave them. */
  public Result qualify(Result result, double omega) {
    return qualify(result, omega, allowance(result), integral.reservations());
  }

  /** Returns the same for a result that was computed in more digits, and has this error. */
  public Result qualify(Result result, double omega, double error) {
    List<Reservation> left =
        integral.reservations().stream().filter(one -> !(one instanceof OfRounding)).toList();
    return qualify(result, omega, error, left);
  }

  private Result qualify(Result result, double omega, double allowed, List<Reservation> heard) {
    double from = Math.min(integral.from(), integral.to());
    double to = Math.max(integral.from(), integral.to());
    if (from == to) {
      return result;
    }

    Result qualified = result;
    for (Reservation reservation : heard) {
      Doubt doubt = reservation.about(kernel, from, to, omega, allowed).orElse(null);
      qualified = doubt == null ? qualified : lower(qualified, doubt);
    }
    return qualified;
  }

  /** Returns what the result's own error leaves of the tolerance. At roundoff that is nothing. */
  private double allowance(Result result) {
    double size = result.bestAttempt().abs();
    double allowed = tolerance.at(Double.isFinite(size) ? size : 0);
    return switch (result.status()) {
      case CONVERGED, ROUNDOFF -> Math.max(0, allowed - result.errorEstimate());
      case UNVERIFIED, NOT_CONVERGED -> allowed;
      case DIVERGENT, UNDEFINED, INVALID -> Double.NaN;
    };
  }

  private static Result lower(Result result, Doubt doubt) {
    boolean overruled = doubt.status().compareTo(result.status()) > 0;
    return new Result(
        result.bestAttempt().getReal(),
        result.bestAttempt().getImaginary(),
        Math.max(result.errorEstimate(), doubt.error()),
        result.evaluations(),
        overruled ? doubt.status() : result.status(),
        result.rule().orElse(null),
        overruled ? doubt.message() : (result.message() + " " + doubt.message()).strip());
  }
}
