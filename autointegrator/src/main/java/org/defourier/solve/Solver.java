package org.defourier.solve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Status;
import org.defourier.api.Tolerance;
import org.defourier.sample.Failure;
import org.defourier.sample.Messages;
import org.defourier.sample.Sample;
import org.defourier.sample.Sampler;
import org.defourier.split.Range;
import org.defourier.split.Splitter;
import org.jspecify.annotations.Nullable;

/** Computes one integral: half-lines go to the selector, and all that it declines to panels. */
public final class Solver {
  /** Panels serve every term with the same samples, and cost less than more rules than these. */
  private static final int MOST_TERMS = 2;

  private final Strategy strategy;
  private final Kernel kernel;
  private final Integral integral;
  private final double omega;
  private final Sampler sampler;

  private Solver(Strategy strategy, Kernel kernel, Integral integral, double omega) {
    this.strategy = strategy;
    this.kernel = kernel;
    this.integral = integral;
    this.omega = omega;
    sampler = new Sampler(integral, strategy.budget());
  }

  /** Returns the integral at one finite ω. */
  public static Result solve(Strategy strategy, Kernel kernel, Integral integral, double omega) {
    Solver solver = new Solver(strategy, kernel, integral, omega);
    try {
      return solver.isPlain() ? solver.solvePlain() : solver.solveGeneral();
    } catch (Failure failure) {
      boolean complex = kernel == Kernel.EXP || integral.isComplex();
      return failure.result(complex, solver.sampler.evaluations());
    }
  }

  private boolean isPlain() {
    return omega != 0
        && kernel != Kernel.EXP
        && sampler.parts() == 1
        && integral.from() == 0
        && integral.to() == Double.POSITIVE_INFINITY
        && integral.breaks().isEmpty()
        && Range.of(integral).breaks().stream().noneMatch(x -> x > 0);
  }

  private Result solvePlain() {
    PlainLine line = new PlainLine(strategy, kernel, Math.abs(omega), integral, sampler);
    Selection selection = strategy.selector().select(line);
    if (selection.kind() == Selection.Kind.SPLIT) {
      List<Sample> seen = new ArrayList<>();
      selection.forEachSample((phase, value) -> seen.add(new Sample(line.place(phase), value, 0)));
      return split(Range.of(integral), strategy.tolerance(), seen);
    }
    double value = kernel == Kernel.SIN && omega < 0 ? -selection.value() : selection.value();
    return result(
        value,
        0,
        selection.error(),
        selection.status(),
        selection.rule().orElse(null),
        selection.message());
  }

  private Result solveGeneral() {
    Range range = Range.of(integral);
    if (range.isEmpty() || (kernel == Kernel.SIN && omega == 0)) {
      return result(0, 0, 0, Status.CONVERGED, null, "");
    }
    Result ascending =
        range.isFinite() || omega == 0
            ? split(range, strategy.tolerance(), List.of())
            : sumOfTerms(range);
    if (integral.from() < integral.to()) {
      return ascending;
    }
    Complex value = ascending.bestAttempt();
    return new Result(
        0 - value.real(),
        0 - value.imag(),
        ascending.errorEstimate(),
        ascending.evaluations(),
        ascending.status(),
        ascending.rule().orElse(null),
        ascending.message());
  }

  private Result sumOfTerms(Range range) {
    Reduction reduction = Reduction.of(kernel, range, omega, sampler.parts());
    if (strategy.selector().defersToPanels() && reduction.terms().size() > MOST_TERMS) {
      return split(range, strategy.tolerance(), List.of());
    }
    int shares = reduction.terms().size() + (reduction.middle().isEmpty() ? 0 : 1);
    Memo memo = new Memo(sampler);
    Total total = new Total();
    for (Reduction.Term term : reduction.terms()) {
      Tolerance share = total.share(shares);
      Selection selection =
          strategy
              .selector()
              .select(new PartLine(strategy, term, Math.abs(omega), share, integral, memo));
      if (selection.kind() == Selection.Kind.SPLIT) {
        return split(range, strategy.tolerance(), memo.samples());
      }
      if (selection.status().isFailure()) {
        throw new Failure(selection.status(), selection.message());
      }
      total.add(
          term.factor().multiply(selection.value()),
          term.factor().abs() * selection.error(),
          selection.status(),
          selection.message());
      selection.rule().ifPresent(total::noteRule);
    }
    if (!reduction.middle().isEmpty()) {
      Result middle = split(reduction.middle(), total.share(shares), List.of());
      if (middle.status().isFailure()) {
        throw new Failure(middle.status(), middle.message());
      }
      total.add(middle.bestAttempt(), middle.errorEstimate(), Status.CONVERGED, "");
    }
    if (total.status == Status.CONVERGED
        && total.error > strategy.tolerance().at(total.value.abs())) {
      // The terms cancel, so each was asked for too little. Panels answer for the total.
      return split(range, strategy.tolerance(), memo.samples());
    }
    String message = String.join(" ", total.messages).strip();
    return result(
        total.value.real(), total.value.imag(), total.error, total.status, total.rule, message);
  }

  private Result split(Range range, Tolerance tolerance, List<Sample> seen) {
    return Splitter.integrate(sampler, kernel, range, omega, tolerance, seen);
  }

  private Result result(
      double real,
      double imaginary,
      double error,
      Status status,
      @Nullable Rule rule,
      String message) {
    if (!status.isFailure() && !(Double.isFinite(real) && Double.isFinite(imaginary))) {
      throw Failure.overflow();
    }
    double size = imaginary == 0 ? real : Math.hypot(real, imaginary);
    if (status == Status.CONVERGED && !(error <= strategy.tolerance().at(size))) {
      String text = Messages.join(Messages.ROUNDOFF, message);
      return new Result(real, imaginary, error, sampler.evaluations(), Status.ROUNDOFF, rule, text);
    }
    return new Result(real, imaginary, error, sampler.evaluations(), status, rule, message);
  }

  /** The sum of the terms so far. */
  private final class Total {
    Complex value = Complex.ZERO;
    double error;
    Status status = Status.CONVERGED;
    @Nullable Rule rule;
    final Set<String> messages = new LinkedHashSet<>();

    /** Returns the tolerance of the next term, which may be small beside those before it. */
    Tolerance share(int shares) {
      Tolerance whole = strategy.tolerance();
      return new Tolerance(
          Math.min(whole.at(value.abs()), Double.MAX_VALUE) / shares, whole.relative() / shares);
    }

    void add(Complex term, double termError, Status termStatus, String message) {
      value = value.add(term);
      error += termError;
      status = termStatus.compareTo(status) > 0 ? termStatus : status;
      messages.add(message);
    }

    void noteRule(Rule used) {
      rule = rule == null || used.size() > rule.size() ? used : rule;
    }
  }
}
