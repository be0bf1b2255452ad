package org.defourier.rule;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.numbers.core.Sum;
import org.defourier.api.AnyKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.HalfLine;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Remedy;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;
import org.defourier.plan.Strategy;
import org.defourier.select.Nodes;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.defourier.verdict.Remark;
import org.jspecify.annotations.Nullable;

/** What every {@link HalfLine} does alike: it applies rules, and remembers their sums. */
public abstract class Line implements HalfLine {
  /** A term this small beside the largest one cannot change the sum in earnest. */
  private static final double NEGLIGIBLE_TERM = 1e-13;

  private record Applied(Rule rule, double sum, @Nullable Applied earlier) {}

  final Integral integral;
  private final Strategy strategy;
  private final AnyKernel kernel;
  private final double omega;
  private final Tolerance tolerance;
  private @Nullable Applied applied;

  Line(Strategy strategy, Integral integral, AnyKernel kernel, double omega, Tolerance tolerance) {
    this.strategy = strategy;
    this.integral = integral;
    this.kernel = kernel;
    this.omega = omega;
    this.tolerance = tolerance;
  }

  /** Returns the user's x at a phase of this half-line. */
  abstract double place(double phase);

  /** Asks the selector for a rule. */
  public final Selection select() {
    return strategy.selector().select(this);
  }

  /** Returns what a selector found, unless it declined, times 1 or −1. */
  public static Estimate estimateOf(Selection selection, int sign) {
    String message = selection.message();
    if (selection.kind() == Selection.Kind.FAILED) {
      return Estimate.failed(Obstacle.unmet(message));
    }
    Caveats caveats =
        new Caveats(
            selection.kind() == Selection.Kind.CHECKED,
            selection.rule().orElse(null),
            message.isEmpty() ? List.of() : List.of(new Remark.Plain(message)),
            null);
    return new Estimate(sign * selection.value(), 0, selection.error(), caveats);
  }

  @Override
  public final String variable() {
    return integral.variable();
  }

  @Override
  public final OptionalDouble bound() {
    return integral.bound();
  }

  @Override
  public final String nameOf(Remedy remedy) {
    return strategy.remedyNames().apply(remedy);
  }

  @Override
  public final Kernel kernel() {
    if (kernel instanceof Kernel fourier) {
      return fourier;
    }
    throw new IllegalStateException("the kernel is " + kernel + ", which anyKernel() returns");
  }

  @Override
  public final AnyKernel anyKernel() {
    return kernel;
  }

  @Override
  public final double omega() {
    return omega;
  }

  @Override
  public final Tolerance tolerance() {
    return tolerance;
  }

  @Override
  public final DeTransform transform() {
    return strategy.transform();
  }

  @Override
  public final Optional<ErrorModel> errorModel() {
    return strategy.errorModel();
  }

  @Override
  public final double sum(Rule rule) {
    for (Applied known = applied; known != null; known = known.earlier) {
      if (known.rule.equals(rule)) {
        return known.sum;
      }
    }
    double sum = apply(Nodes.of(transform(), kernel, rule), rule.m());
    applied = new Applied(rule, sum, applied);
    return sum;
  }

  private double apply(Nodes nodes, int m) {
    int size = nodes.phases().length;
    double[] values = new double[size];
    sample(nodes.phases(), 0, size, values);
    Sum sum = Sum.create();
    double largest = 0;
    int peak = m;
    for (int i = 0; i < size; i++) {
      double term = nodes.weights()[i] * values[i];
      if (Double.isFinite(term)) {
        sum.add(term);
        if (Math.abs(term) > largest) {
          largest = Math.abs(term);
          peak = i;
        }
      }
    }
    double negligible = Math.max(NEGLIGIBLE_TERM * largest, tolerance.absolute() * omega / size);
    checkTail(nodes, values, peak, -1, negligible);
    checkTail(nodes, values, peak, 1, negligible);
    return sum.getAsDouble() / omega;
  }

  /** Excuses a value that is not finite only where the terms on the way to it have died away. */
  private void checkTail(Nodes nodes, double[] values, int start, int step, double negligible) {

    double last = Double.POSITIVE_INFINITY;
    double envelope = last;
    for (int i = start; i >= 0 && i < values.length; i += step) {
      double weight = Math.abs(nodes.weights()[i]);
      if (Double.isFinite(weight * values[i])) {
        // Two samples, since one may lie at a zero of f.
        envelope = Math.max(Double.isFinite(last) ? last : 0, Math.abs(values[i]));
        last = Math.abs(values[i]);
      } else if (weight * envelope > negligible) {
        throw new Failure(Obstacle.undefined(place(nodes.phases()[i]), values[i]));
      }
    }
  }
}
