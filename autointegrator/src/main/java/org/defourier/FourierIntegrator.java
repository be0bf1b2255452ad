package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static org.defourier.OwnSettings.number;
import static org.defourier.OwnSettings.whole;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.defourier.api.AnyKernel;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Part;
import org.defourier.api.Plugins;
import org.defourier.api.Remedy;
import org.defourier.api.Result;
import org.defourier.api.StepSelector;
import org.defourier.api.Tolerance;
import org.defourier.api.internal.WrittenList;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.solve.BandTransform;
import org.defourier.solve.Engine;
import org.defourier.solve.Logbook;
import org.defourier.solve.Means;
import org.defourier.solve.PreparedPanels;
import org.defourier.solve.Workers;
import org.defourier.verdict.Estimates;
import org.jspecify.annotations.Nullable;

/**
 * Computes ∫ f(x) cos(ωx) dx, ∫ f(x) sin(ωx) dx and ∫ f(x) exp(iωx) dx.
 *
 * <pre>{@code
 * FourierIntegrator integrator = FourierIntegrator.builder().relativeTolerance(1e-9).build();
 * double value = integrator.cosine(x -> 1 / (1 + x * x), 5.0).value();
 * }</pre>
 *
 * <p>An integrator is immutable and thread-safe. Build it once: it keeps the nodes and weights that
 * it computes. A result depends on the request alone.
 *
 * <p>A request that is wrong throws {@link IllegalArgumentException}. An integral that fails gives
 * a {@link Result} whose status says so. An exception from f passes through, and an interrupt
 * throws {@link java.util.concurrent.CancellationException} and leaves the thread interrupted.
 */
public final class FourierIntegrator {
  private final Policy policy;
  private final Workers workers;

  private FourierIntegrator(Policy policy, Workers workers) {
    this.policy = policy;
    this.workers = workers;
  }

  /** Returns a builder with the defaults: phi2, adaptive, and a relative tolerance of 1e-10. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns ∫ f(x) cos(ωx) dx over [0, ∞). */
  public Result cosine(DoubleUnaryOperator f, double omega) {
    return integrate(Kernel.COS, Integral.of(f), omega);
  }

  /** Returns ∫ f(x) cos(ωx) dx over [0, ∞) at each ω. */
  public Sweep cosine(DoubleUnaryOperator f, double[] omegas) {
    return integrate(Kernel.COS, Integral.of(f), omegas);
  }

  /** Returns ∫ f(x) sin(ωx) dx over [0, ∞). */
  public Result sine(DoubleUnaryOperator f, double omega) {
    return integrate(Kernel.SIN, Integral.of(f), omega);
  }

  /** Returns ∫ f(x) sin(ωx) dx over [0, ∞) at each ω. */
  public Sweep sine(DoubleUnaryOperator f, double[] omegas) {
    return integrate(Kernel.SIN, Integral.of(f), omegas);
  }

  /** Returns any integral at one ω, which may be negative or zero. */
  public Result integrate(Kernel kernel, Integral integral, double omega) {
    return integrate((AnyKernel) kernel, integral, omega);
  }

  /** Returns the same under any kernel, such as a {@link BesselKernel}. */
  public Result integrate(AnyKernel kernel, Integral integral, double omega) {
    return single(kernel, integral, WrittenList.of(omega));
  }

  /**
   * Returns the same at an ω that may have more digits than a double, such as a {@link
   * java.math.BigDecimal}. In more digits, a double that a decimal of up to 12 digits gives stands
   * for that decimal, and any other for itself.
   */
  public Result integrate(AnyKernel kernel, Integral integral, Number omega) {
    return single(
        kernel, integral, new WrittenList(new double[] {omega.doubleValue()}, i -> omega));
  }

  private Result single(AnyKernel kernel, Integral integral, WrittenList omega) {
    Requests.check(policy, kernel, omega.doubles());
    Request request = Requests.of(policy, kernel, integral);
    Means means = Means.of(request, 1, Workers.ALONE, null, null);
    Estimates found = Engine.solve(request, omega, means);
    return request.verdict().on(found, 0, means.spent());
  }

  /**
   * Returns any integral at up to 10 million frequencies, in any order. Unless they are few, they
   * share their samples of f: see {@link SweepMode}.
   */
  public Sweep integrate(Kernel kernel, Integral integral, double[] omegas) {
    return integrate((AnyKernel) kernel, integral, omegas);
  }

  /** Returns the same under any kernel, such as a {@link BesselKernel}. */
  public Sweep integrate(AnyKernel kernel, Integral integral, double[] omegas) {
    return integrate(kernel, integral, WrittenList.of(omegas.clone()));
  }

  /** Returns the same at frequencies that may have more digits than doubles. */
  public Sweep integrate(AnyKernel kernel, Integral integral, List<? extends Number> omegas) {
    return new PreparedTransform(policy, workers, kernel, checked(kernel, omegas), null)
        .apply(integral);
  }

  /** Returns the integral of each of several functions at one ω, from shared calls of f. */
  public List<Result> integrate(AnyKernel kernel, Integrals integrals, double omega) {
    return integrate(kernel, integrals, new double[] {omega}).stream()
        .map(sweep -> sweep.result(0))
        .toList();
  }

  /** Returns the sweep of each of several functions, from shared calls of f. */
  public List<Sweep> integrate(AnyKernel kernel, Integrals integrals, double[] omegas) {
    WrittenList copy = checked(kernel, WrittenList.of(omegas.clone()));
    return new PreparedTransform(policy, workers, kernel, copy, null).apply(integrals);
  }

  /**
   * Returns the transform at some frequencies, to apply to one f after another. What depends on the
   * frequencies alone is computed once.
   */
  public PreparedTransform prepare(AnyKernel kernel, double[] omegas) {
    return prepare(kernel, WrittenList.of(omegas.clone()));
  }

  /** Returns the same at frequencies that may have more digits than doubles. */
  public PreparedTransform prepare(AnyKernel kernel, List<? extends Number> omegas) {
    WrittenList copy = checked(kernel, omegas);
    return new PreparedTransform(
        policy,
        workers,
        kernel,
        copy,
        PreparedPanels.of(policy, kernel, copy.doubles()).orElse(null));
  }

  /**
   * Returns a transform whose panels are laid out by a typical integral, which is computed here. It
   * is quickest for those like it: with the same limits and breaks, and about the same shape.
   */
  public PreparedTransform prepare(AnyKernel kernel, double[] omegas, Integral typical) {
    WrittenList copy = checked(kernel, WrittenList.of(omegas.clone()));
    PreparedPanels panels =
        PreparedPanels.like(Requests.of(policy, kernel, typical), copy.doubles())
            .or(() -> PreparedPanels.of(policy, kernel, copy.doubles()))
            .orElse(null);
    return new PreparedTransform(policy, workers, kernel, copy, panels);
  }

  /**
   * Samples f once, and returns its integral as a function of ω between two frequencies. If they
   * span 0, it serves 0 itself and any |ω| above 1e-7 of the greatest.
   */
  public Spectrum spectrum(AnyKernel kernel, Integral integral, double from, double to) {
    checked(kernel, List.of(from, to));
    checkArgument(digits().isEmpty(), "a spectrum is kept in doubles, so it cannot have digits");
    checkArgument(from < to, "a band must ascend, but runs from %s to %s", from, to);
    Request request = Requests.of(policy, kernel, integral);
    return new Spectrum(new BandTransform(request, from, to), request.verdict(), from, to);
  }

  /**
   * Computes an integral at some frequencies as {@link #integrate} does, but on the caller's thread
   * alone, and tells where the evaluations and the error went.
   */
  public Explanation explain(AnyKernel kernel, Integral integral, double... omegas) {
    return explain(kernel, integral, WrittenList.of(omegas.clone()));
  }

  /** Does the same at frequencies that may have more digits than doubles. */
  public Explanation explain(AnyKernel kernel, Integral integral, List<? extends Number> omegas) {
    WrittenList copy = checked(kernel, omegas);
    Request request = Requests.of(policy, kernel, integral);
    Logbook log = new Logbook();
    Means means = Means.of(request, copy.size(), workers.onOneThread(), null, log);
    return new Explanation(Sweep.solve(request, copy, means), log, policy.strategy());
  }

  private WrittenList checked(AnyKernel kernel, List<? extends Number> omegas) {
    return Requests.frequencies(policy, kernel, omegas);
  }

  /** Returns the transform, with its settings applied. */
  public DeTransform transform() {
    return policy.strategy().transform();
  }

  /** Returns the step selector, with its settings applied. */
  public StepSelector stepSelector() {
    return policy.strategy().selector();
  }

  /** Returns the error model, if the user or the selector named one. */
  public Optional<ErrorModel> errorModel() {
    return policy.strategy().errorModel();
  }

  /** Returns the accuracy asked for. */
  public Tolerance tolerance() {
    return policy.tolerance();
  }

  /** Returns this integrator with another tolerance, as for one part of a larger sum. */
  public FourierIntegrator withTolerance(Tolerance other) {
    return new FourierIntegrator(policy.with(requireNonNull(other, "tolerance")), workers);
  }

  /** Returns the significant digits that are asked for in place of the tolerance, if any are. */
  public OptionalInt digits() {
    int digits = policy.accuracy().digits();
    return digits == 0 ? OptionalInt.empty() : OptionalInt.of(digits);
  }

  /** Returns the part of an integral that the tolerance and the result are about. */
  public Part part() {
    return policy.accuracy().part();
  }

  /** Returns the number of threads that a sweep may use. */
  public int threads() {
    return workers.threads();
  }

  /**
   * Composes an integrator. A later call overrides an earlier one. Whatever is wrong is refused
   * with an {@link IllegalArgumentException}, here or by {@link #build()}. Not thread-safe.
   */
  public static final class Builder {
    private final Configuration configuration = new Configuration();
    private Tolerance tolerance = new Tolerance(0, 1e-10);
    private long budget = 200_000;
    private SweepMode sweep = SweepMode.AUTO;
    private Function<Remedy, String> remedyNames = Remedy::inJava;

    /** 0 until set. */
    private int threads;

    private @Nullable Executor executor;
    private @Nullable LongConsumer progress;

    private Builder() {}

    /** Sets the error allowed in proportion to the value. The default is 1e-10. */
    public Builder relativeTolerance(double relative) {
      tolerance = new Tolerance(tolerance.absolute(), relative);
      return this;
    }

    /** Sets the error allowed whatever the value. The default is 0. */
    public Builder absoluteTolerance(double absolute) {
      tolerance = new Tolerance(absolute, tolerance.relative());
      return this;
    }

    /** Sets whether more digits than doubles have may be used. The default is to, where needed. */
    public Builder precision(Precision precision) {
      configuration.setOwn(OwnSettings.PRECISION, precision.name());
      return this;
    }

    /**
     * Asks for 1 to 1,000 significant digits in place of the relative tolerance, which {@link
     * Result#decimalValue()} then has. f must be a formula, or {@link Integral#ofDecimal}.
     */
    public Builder digits(int count) {
      configuration.setOwn(OwnSettings.DIGITS, Integer.toString(count));
      return this;
    }

    /** Makes the tolerance and the result about one part of a complex integral. */
    public Builder part(Part part) {
      configuration.setOwn(OwnSettings.PART, part.name());
      return this;
    }

    /** Sets the most evaluations of f for one integral. The default is 200,000. */
    public Builder maxEvaluations(long evaluations) {
      checkArgument(evaluations > 0, "max-evaluations must be at least 1, not %s", evaluations);
      budget = evaluations;
      return this;
    }

    /** Chooses an installed transform. */
    public Builder transform(String name) {
      configuration.choose(OwnSettings.TRANSFORM, name);
      return this;
    }

    /** Uses this transform, which need not be installed. */
    public Builder transform(DeTransform transform) {
      configuration.choose(OwnSettings.TRANSFORM, requireNonNull(transform, "transform"));
      return this;
    }

    /** Chooses an installed step selector. */
    public Builder stepSelector(String name) {
      configuration.choose(OwnSettings.SELECTOR, name);
      return this;
    }

    /** Uses this step selector, which need not be installed. */
    public Builder stepSelector(StepSelector selector) {
      configuration.choose(OwnSettings.SELECTOR, requireNonNull(selector, "selector"));
      return this;
    }

    /** Chooses an installed error model. */
    public Builder errorModel(String name) {
      configuration.choose(OwnSettings.ERROR_MODEL, name);
      return this;
    }

    /** Uses this error model, which need not be installed. */
    public Builder errorModel(ErrorModel model) {
      configuration.choose(OwnSettings.ERROR_MODEL, requireNonNull(model, "model"));
      return this;
    }

    /** Looks names up in these plugins, in place of {@link Plugins#load()}. */
    public Builder plugins(Plugins plugins) {
      configuration.use(requireNonNull(plugins, "plugins"));
      return this;
    }

    /**
     * Lets a sweep use this many threads, the caller's among them. f must then be thread-safe. The
     * default is 1, or the number of processors if an executor is given.
     */
    public Builder threads(int count) {
      checkArgument(count > 0, "threads must be at least 1, not %s", count);
      threads = count;
      return this;
    }

    /** Lets a sweep run on this executor, in place of threads of its own. f must be thread-safe. */
    public Builder executor(Executor value) {
      executor = requireNonNull(value, "executor");
      return this;
    }

    /** Tells a listener, from any thread of a sweep, how many more frequencies are done. */
    public Builder progress(LongConsumer listener) {
      progress = requireNonNull(listener, "listener");
      return this;
    }

    /** Sets how the frequencies of a sweep are computed. The default is {@link SweepMode#AUTO}. */
    public Builder sweep(SweepMode mode) {
      sweep = requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Sets the words by which messages name each remedy, such as the flags of a command line. The
     * default is {@link Remedy#inJava()}.
     */
    public Builder remedyNames(Function<Remedy, String> names) {
      remedyNames = requireNonNull(names, "names");
      return this;
    }

    /**
     * Sets one setting by name: {@code transform}, {@code selector}, {@code error-model}, {@code
     * rel-tol}, {@code abs-tol}, {@code max-evaluations}, {@code threads}, {@code sweep}, {@code
     * precision}, {@code digits}, {@code part}, or a plugin's own, such as {@code
     * denich-novati.n1}. The name of a plugin that is in use may be left out.
     */
    public Builder set(String key, String value) {
      String name = key.strip();
      switch (name) {
        case OwnSettings.TRANSFORM, OwnSettings.SELECTOR, OwnSettings.ERROR_MODEL ->
            configuration.choose(name, value);
        case OwnSettings.REL_TOL -> relativeTolerance(number(name, value));
        case OwnSettings.ABS_TOL -> absoluteTolerance(number(name, value));
        case OwnSettings.MAX_EVALUATIONS -> maxEvaluations(whole(name, value));
        case OwnSettings.THREADS -> threads(Ints.saturatedCast(whole(name, value)));
        case OwnSettings.SWEEP -> sweep(OwnSettings.sweep(value));
        default -> configuration.set(name, requireNonNull(value, "value"));
      }
      return this;
    }

    /** Calls {@link #set} for every property, its defaults included. */
    public Builder properties(Properties properties) {
      Map<String, String> all = new TreeMap<>();
      for (String key : properties.stringPropertyNames()) {
        all.put(key, properties.getProperty(key, ""));
      }
      // Properties.put takes numbers too, which stringPropertyNames leaves out in silence.
      properties.forEach((key, value) -> all.put(key.toString(), value.toString()));
      all.forEach(this::set);
      return this;
    }

    /** Finds and configures the plugins, and checks that they work together. */
    public FourierIntegrator build() {
      int count =
          threads > 0 ? threads : executor == null ? 1 : Runtime.getRuntime().availableProcessors();
      return new FourierIntegrator(
          configuration.resolve(tolerance, budget, sweep, remedyNames),
          new Workers(count, executor, progress));
    }
  }
}
