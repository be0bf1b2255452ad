package org.defourier;

import java.util.List;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.plan.BesselChecks;
import org.defourier.plan.MoreDigits;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.range.Range;
import org.defourier.table.TableIntegral;
import org.defourier.table.TableIntegrands;

/** Turns the user's integral into a request, which is the same however the integral was spelt. */
final class Requests {
  private Requests() {}

  /**
   * Returns the request for an integral.
   *
   * @throws IllegalArgumentException if a limit is out of the kernel's reach, or of a table's
   */
  static Request of(Policy policy, AnyKernel kernel, Integral given) {
    BesselChecks.check(kernel, given);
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
