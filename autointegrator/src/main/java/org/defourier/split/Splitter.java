package org.defourier.split;

import java.util.List;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.sample.Sample;
import org.defourier.sample.Sampler;

/** Computes one integral by panels. */
public final class Splitter {
  private Splitter() {}

  /** Returns the integral over an ascending range, by a fit that agrees with the samples seen. */
  public static Result integrate(
      Sampler sampler,
      Kernel kernel,
      Range range,
      double omega,
      Tolerance tolerance,
      List<Sample> seen) {
    String message = "No single rule suits this integral.";
    return new Result(
        Double.NaN, 0, Double.NaN, sampler.evaluations(), Status.NOT_CONVERGED, null, message);
  }
}
