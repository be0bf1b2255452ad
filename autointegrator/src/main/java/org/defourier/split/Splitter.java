package org.defourier.split;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.sample.Failure;
import org.defourier.sample.Messages;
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
    Fit fit = new Fit(sampler, kernel, range, new double[] {omega}, tolerance, seen);
    FittedIntegral fitted;
    Failure failure = null;
    try {
      fitted = fit.run();
    } catch (Failure stopped) {
      fitted = fit.attempt();
      if (fitted == null || stopped.status() != Status.NOT_CONVERGED) {
        throw stopped;
      }
      failure = fitted.diagnose(omega, stopped);
    }
    Complex value = fitted.value(omega);
    double error = fitted.accuracy(omega).error() + fitted.windowError(omega, value);
    if (!value.isFinite()) {
      throw Failure.overflow();
    }
    Status status = Status.CONVERGED;
    String message = fitted.message();
    if (failure == null && !(error <= tolerance.at(value.abs()))) {
      status = Status.ROUNDOFF;
      message = Messages.join(Messages.ROUNDOFF, message);
      failure = fitted.obstacle(omega);
    }
    if (failure != null) {
      status = failure.status();
      message = failure.getMessage();
    }
    return new Result(
        value.real(), value.imag(), error, sampler.evaluations(), status, null, message);
  }
}
