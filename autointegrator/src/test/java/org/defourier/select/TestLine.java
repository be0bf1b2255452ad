package org.defourier.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.api.AnyKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Kernel;
import org.defourier.api.Plugins;
import org.defourier.api.Pole;
import org.defourier.api.Rule;
import org.defourier.api.Selection;
import org.defourier.api.Tolerance;

/** A half-line with no integrator behind it, which records what the default selector samples. */
final class TestLine implements Bounded {
  static final DeTransform PHI2 = Plugins.load().transform("phi2");

  private static final AdaptiveSelector SELECTOR = new AdaptiveSelector();

  /** A rule takes at least this many samples at once, and a closer look or a longer tail fewer. */
  private static final int FEWEST_OF_A_RULE = 16;

  private final AnyKernel kernel;
  private final DoubleUnaryOperator f;
  private final double omega;
  private final Tolerance tolerance;
  private final List<Integer> calls = new ArrayList<>();

  private double bound = Double.POSITIVE_INFINITY;

  TestLine(AnyKernel kernel, DoubleUnaryOperator f, double omega, double relative) {
    this.kernel = kernel;
    this.f = f;
    this.omega = omega;
    tolerance = new Tolerance(0, relative);
  }

  static TestLine cosine(DoubleUnaryOperator f, double omega) {
    return new TestLine(Kernel.COS, f, omega, 1e-9);
  }

  static TestLine sine(DoubleUnaryOperator f, double omega) {
    return new TestLine(Kernel.SIN, f, omega, 1e-9);
  }

  /** Returns numbers at equal ratios between two. */
  static double[] spread(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> low * Math.pow(high / low, i / (count - 1.0)))
        .toArray();
  }

  /** States a bound on f off the axis, beyond the sight of the rules. */
  TestLine bounded(double size) {
    bound = size;
    return this;
  }

  @Override
  public double boundBeyond(double phase) {
    return bound;
  }

  Selection select() {
    calls.clear();
    return SELECTOR.select(this);
  }

  /** Asserts that the selector vouches for a value, and is within its own estimate. */
  TestLine assertSolves(double exact) {
    assertThat(select().kind()).as("at omega %s", omega).isEqualTo(Selection.Kind.CHECKED);
    return assertSolvesOrDeclines(exact);
  }

  TestLine assertSolvesOrDeclines(double exact) {
    Selection selection = select();
    if (selection.kind() != Selection.Kind.SPLIT) {
      assertThat(Math.abs(selection.value() - exact))
          .as("the error at omega %s", omega)
          .isLessThanOrEqualTo(selection.error() + 4 * Math.ulp(exact));
    }
    return this;
  }

  TestLine assertDeclines() {
    assertThat(select().kind()).as("at omega %s", omega).isEqualTo(Selection.Kind.SPLIT);
    return this;
  }

  int evaluations() {
    return calls.stream().mapToInt(count -> count).sum();
  }

  /** Returns how many rules were applied. The first call is the scout's. */
  long rules() {
    return calls.stream().skip(1).filter(count -> count >= FEWEST_OF_A_RULE).count();
  }

  @Override
  public void sample(double[] phases, int from, int to, double[] values) {
    calls.add(to - from);
    for (int i = from; i < to; i++) {
      values[i] = f.applyAsDouble(phases[i] / omega);
    }
  }

  @Override
  public Kernel kernel() {
    return (Kernel) kernel;
  }

  @Override
  public AnyKernel anyKernel() {
    return kernel;
  }

  @Override
  public double omega() {
    return omega;
  }

  @Override
  public Tolerance tolerance() {
    return tolerance;
  }

  @Override
  public DeTransform transform() {
    return PHI2;
  }

  @Override
  public Optional<ErrorModel> errorModel() {
    return Optional.empty();
  }

  @Override
  public List<Pole> poles() {
    return List.of();
  }

  @Override
  public OptionalDouble bound() {
    return OptionalDouble.empty();
  }

  @Override
  public double sum(Rule rule) {
    throw new AssertionError("the ladder keeps its own sums");
  }
}
