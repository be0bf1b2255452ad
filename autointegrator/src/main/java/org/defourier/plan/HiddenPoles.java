package org.defourier.plan;

import org.defourier.api.Feature;
import org.defourier.api.Kernel;
import org.defourier.fit.Range;

/**
 * Poles that lie on zeros of the kernel, as in ∫ sin(x)/(x − π) dx. If they are simple, the
 * integral exists, and equals its principal value.
 */
final class HiddenPoles {
  /** A phase within this many ulps of a zero was meant to be one. */
  private static final int SAME_ULPS = 8;

  private HiddenPoles() {}

  /** Returns whether there are poles off 0 between the limits, and the kernel hides them all. */
  static boolean occur(Request request, double omega) {
    boolean any = false;
    for (int i = 0; i < request.integral().features().size(); i++) {
      if (request.integral().features().get(i) instanceof Feature.RealPole pole
          && pole.at() > request.range().low()
          && pole.at() < request.range().high()) {
        if (!vanishes(request, omega * pole.at())) {
          return false;
        }
        any |= pole.at() != 0;
      }
    }
    return any && !request.integral().isPrincipalValue();
  }

  private static boolean vanishes(Request request, double phase) {
    double slack = SAME_ULPS * Math.ulp(phase);
    return (request.kernel() == Kernel.SIN && Math.abs(Math.sin(phase)) <= slack)
        || (request.kernel() == Kernel.COS && Math.abs(Math.cos(phase)) <= slack);
  }

  /** Returns the request with principal values at its poles, but not at infinity. */
  static Request passed(Request request) {
    Range range = Range.of(request.integral().principalValue());
    return new Request(request.policy(), request.kernel(), request.integral(), range);
  }
}
