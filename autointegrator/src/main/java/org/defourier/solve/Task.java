package org.defourier.solve;

import org.defourier.api.Tolerance;
import org.defourier.plan.Request;
import org.defourier.sample.Curve;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Estimates;
import org.defourier.verdict.Rows;

/**
 * What a {@link Solver} is given.
 *
 * @param rows the frequencies, and room for the estimate at each
 */
record Task(Request request, Estimates rows, Means means) {
  Tolerance tolerance() {
    return request.tolerance();
  }

  /** Returns f(sign × x), whose samples are paid for from the budget. */
  Curve curve(int sign) {
    return new Sampler(request.integral().integrand(), sign, means.budget());
  }

  /** Returns the rows at ω = 0. */
  Rows zeros() {
    for (double omega : rows.omegas) {
      if (omega == 0) {
        return Rows.all(rows.size()).where(row -> rows.omegas[row] == 0);
      }
    }
    return Rows.NONE;
  }
}
