package org.defourier.plan;

import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Sampler;
import org.defourier.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * An integral to compute, at frequencies that are given apart: the user's own, or a term of it.
 *
 * @param integral f, and what is known of it
 * @param range the limits in ascending order, which may be narrower than the integral's
 * @param tabulated the span of the rows, if f is a table alone
 * @param subject what is integrated, in the words of an explanation
 */
public record Request(
    Policy policy,
    AnyKernel kernel,
    Integral integral,
    Range range,
    @Nullable Range tabulated,
    String subject) {
  /** Each knot adds this many evaluations to the budget: one panel of the highest degree. */
  private static final int PER_KNOT = 65;

  /**
   * Returns the user's request.
   *
   * @param tabulated the span of the rows, if f is a table alone
   */
  public static Request of(
      Policy policy, AnyKernel kernel, Integral integral, @Nullable Range tabulated) {
    // A table's pieces need no breakpoints, of which there could be millions.
    Range range = tabulated == null ? Range.of(integral) : Range.ofLimits(integral);
    return new Request(policy, kernel, integral, range, tabulated, "f");
  }

  /** Returns the accuracy asked for. */
  public Tolerance tolerance() {
    return policy.tolerance();
  }

  /** Returns whether its value has an imaginary part. */
  public boolean isComplex() {
    return kernel == Kernel.EXP || integral.isComplex();
  }

  /** Returns whether the values of f are inner integrals, whose errors only panels count. */
  public boolean isNested() {
    return Sampler.isNested(integral.integrand());
  }

  /** Returns the evaluations that its knots add to the budget. */
  public long knotAllowance() {
    long allowance = 0;
    for (int i = 0; i < range.inside().size(); i++) {
      allowance += range.inside().get(i).kind() == Breakpoint.Kind.JOINT ? PER_KNOT : 0;
    }
    return allowance;
  }

  /** Returns the judge of its estimates. */
  public Verdict verdict() {
    Accuracy accuracy = policy.accuracy();
    return new Verdict(
        kernel,
        integral,
        tolerance(),
        accuracy.part(),
        accuracy.digits(),
        policy.strategy().remedyNames());
  }

  /** Returns this request under another policy. */
  public Request under(Policy other) {
    return new Request(other, kernel, integral, range, tabulated, subject);
  }

  /** Returns this request to another tolerance. */
  public Request to(Tolerance other) {
    return under(policy.with(other));
  }

  /** Returns this request over another range. */
  Request over(Range other) {
    return new Request(policy, kernel, integral, other, tabulated, subject);
  }

  /** Returns this request over a part of its range. */
  public Request between(double low, double high) {
    return over(range.between(low, high));
  }

  /** Returns a part of this request that lies beyond the rows of its table. */
  Request beyondRows(double low, double high) {
    Range part = Range.of(integral.between(low, high));
    return new Request(policy, kernel, integral, part, null, "the extension of the table");
  }

  /** Returns the request for a function that is made from f, over the same range. */
  Request derived(String name, Kernel other, Integrand f) {
    Integral plain = Integral.ofIntegrand(f).withVariable(integral.variable());
    return new Request(policy, other, plain, range, null, name);
  }
}
