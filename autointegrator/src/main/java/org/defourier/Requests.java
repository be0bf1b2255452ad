package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.MoreDigits;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.plan.Strategy;
import org.defourier.range.Range;
import org.defourier.table.TableIntegral;
import org.defourier.table.TableIntegrands;

/** Checks what the user asks, and makes a request that is the same however it was spelt. */
final class Requests {
  /** Outside this range of |ω|, the x at which a rule samples f leave the range of doubles. */
  private static final double LEAST_OMEGA = 1e-150;

  private static final double GREATEST_OMEGA = 1e150;

  private static final int MAX_FREQUENCIES = 10_000_000;

  private Requests() {}

  /** Returns a copy of the frequencies of a sweep, after a {@link #check}. */
  static WrittenList frequencies(Policy policy, AnyKernel kernel, List<? extends Number> omegas) {
    checkArgument(
        omegas.size() <= MAX_FREQUENCIES,
        "a sweep is limited to 10 million frequencies, and this one has %s",
        omegas.size());
    WrittenList copy = WrittenList.copyOf(omegas);
    check(policy, kernel, copy.doubles());
    return copy;
  }

  /** Refuses frequencies that are out of reach, and a kernel that a plugin does not know. */
  static void check(Policy policy, AnyKernel kernel, double[] omegas) {
    for (double omega : omegas) {
      double size = Math.abs(omega);
      if (!(size >= LEAST_OMEGA && size <= GREATEST_OMEGA) && size != 0) {
        throw new IllegalArgumentException(
            Double.isFinite(omega)
                ? "omega must be 0, or from 1e-150 to 1e150 in size, not " + omega
                : "omega must be finite, not " + omega);
      }
    }
    if (requireNonNull(kernel, "kernel") instanceof BesselKernel bessel) {
      checkUnder(bessel, policy.strategy(), omegas);
    }
  }

  private static void checkUnder(BesselKernel bessel, Strategy strategy, double[] omegas) {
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

  /**
   * Returns the request for an integral.
   *
   * @throws IllegalArgumentException if a limit is out of the kernel's reach, or of a table's
   */
  static Request of(Policy policy, AnyKernel kernel, Integral given) {
    if (kernel instanceof BesselKernel && (given.from() < 0 || given.to() < 0)) {
      throw new IllegalArgumentException(
          "the limits must not be negative under a Bessel kernel, but one is "
              + Math.min(given.from(), given.to()));
    }
    MoreDigits.check(policy, given);
    Integral integral =
        given.integrand() instanceof Integrand.OfReal f && f.function() instanceof DataTable table
            ? TableIntegrands.recognised(given, table.table())
            : given;
    TableIntegral table = TableIntegral.of(integral).orElse(null);
    Range tabulated =
        table == null ? null : new Range(table.first(), table.last(), List.of(), List.of());
    return Request.of(policy, kernel, integral, tabulated);
  }
}
