package org.defourier.plan;

import org.defourier.api.Feature;
import org.defourier.api.Kernel;
import org.defourier.range.Range;
import org.defourier.verdict.Rows;

/**
 * Poles that lie on zeros of the kernel, as in ∫ sin(x)/(x − π) dx. If they are simple, the
 * integral exists, and equals its principal value.
 */
final class HiddenPoles {
  /** A phase within this many ulps of a zero was meant to be one. */
  private static final int SAME_ULPS = 8;

  /** Where phases are coarser than this, the doubles cannot tell a zero from any other. */
  private static final double LOOSEST = 1e-7;

  private HiddenPoles() {}

  /** Returns the rows at which there are poles off 0 between the limits, and all are hidden. */
  static Rows rows(Request request, double[] omegas) {
    if (request.range().isPlain() || request.integral().isPrincipalValue()) {
      return Rows.NONE;
    }
    double[] poles =
        request.integral().features().stream()
            .mapToDouble(feature -> feature instanceof Feature.RealPole pole ? pole.at() : 0)
            .filter(at -> at != 0 && at > request.range().low() && at < request.range().high())
            .toArray();
    return poles.length == 0
        ? Rows.NONE
        : Rows.all(omegas.length).where(row -> hidesAll(request, omegas[row], poles));
  }

  private static boolean hidesAll(Request request, double omega, double[] poles) {
    for (double pole : poles) {
      double phase = omega * pole;
      double kernel = request.kernel() == Kernel.SIN ? Math.sin(phase) : Math.cos(phase);
      if (Math.abs(kernel) > Math.min(SAME_ULPS * Math.ulp(phase), LOOSEST)) {
        return false;
      }
    }
    return request.kernel() == Kernel.SIN
        || (request.kernel() == Kernel.COS && !hasPoleAtZero(request));
  }

  private static boolean hasPoleAtZero(Request request) {
    return request.range().low() < 0
        && request.range().high() > 0
        && request.integral().features().stream()
            .anyMatch(feature -> feature instanceof Feature.RealPole pole && pole.at() == 0);
  }

  /** Returns the request with principal values at its poles, but not at infinity. */
  static Request passed(Request request) {
    Range whole = Range.of(request.integral().principalValue());
    return request.over(whole.between(request.range().low(), request.range().high()));
  }
}
