package org.defourier.plan;

import static com.google.common.base.Preconditions.checkArgument;

import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;

/** Refuses what makes no sense under a Bessel kernel. Other kernels pass. */
public final class BesselChecks {
  private BesselChecks() {}

  /**
   * Checks the plugins and the frequencies, so that no plugin is handed a kernel it does not know.
   */
  public static void check(Policy policy, AnyKernel kernel, double... omegas) {
    if (!(kernel instanceof BesselKernel bessel)) {
      return;
    }
    Strategy strategy = policy.strategy();
    checkArgument(
        strategy.selector().covers(bessel),
        "the selector %s does not cover Bessel kernels. Use adaptive or fixed",
        strategy.selector().name());
    if (strategy.errorModel().isPresent()) {
      throw new IllegalArgumentException(
          "the error model %s does not cover Bessel kernels. Leave it out"
              .formatted(strategy.errorModel().get().name()));
    }
    for (int i = 0; i < omegas.length && bessel.order() != Math.rint(bessel.order()); i++) {
      if (omegas[i] < 0) {
        throw new IllegalArgumentException(
            "omega must not be negative under %s, which is not real there, but is %s"
                .formatted(bessel, omegas[i]));
      }
    }
  }

  /** Checks the limits. */
  public static void check(AnyKernel kernel, Integral integral) {
    if (kernel instanceof BesselKernel && (integral.from() < 0 || integral.to() < 0)) {
      throw new IllegalArgumentException(
          "the limits must not be negative under a Bessel kernel, but one is "
              + Math.min(integral.from(), integral.to()));
    }
  }
}
