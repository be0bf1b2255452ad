package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.api.Part;
import org.defourier.api.Plugin;
import org.defourier.api.Plugins;
import org.defourier.app.input.Numbers;
import org.defourier.app.input.SettingsReader;
import org.defourier.app.output.Console;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that configure the integrator. A flag beats the file, and the file the default. */
final class IntegratorOptions {
  @Option(
      names = "--rel-tol",
      paramLabel = "T",
      description = "Relative tolerance (default: 1e-10).")
  @Nullable String relativeTolerance;

  @Option(names = "--abs-tol", paramLabel = "T", description = "Absolute tolerance (default: 0).")
  @Nullable String absoluteTolerance;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Significant digits, up to 1000, in place of a tolerance. f must be a formula.")
  @Nullable String digits;

  @Option(
      names = "--precision",
      paramLabel = "PRECISION",
      description = "auto (default) works in more digits where doubles fall short; double never.")
  @Nullable String precision;

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "real or imag: the tolerance and the value are of that part (default: both).")
  @Nullable String part;

  @Option(
      names = "--max-evaluations",
      paramLabel = "N",
      description = "Evaluations of f that one integral may take (default: 200000).")
  @Nullable String maxEvaluations;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: every core, or 1 with -v).")
  @Nullable String threads;

  @Option(
      names = "--sweep",
      paramLabel = "HOW",
      description = "For many frequencies: shared samples, single integrals, or auto (default).")
  @Nullable String sweep;

  // The completion script keeps candidates by label, so no two of these may share one.
  @Option(
      names = "--transform",
      paramLabel = "TRANSFORM",
      completionCandidates = Transforms.class,
      description = "The map of the rule; see 'defourier plugins'.")
  @Nullable String transform;

  @Option(
      names = "--selector",
      paramLabel = "SELECTOR",
      completionCandidates = Selectors.class,
      description = "How the rule is chosen.")
  @Nullable String selector;

  @Option(
      names = "--error-model",
      paramLabel = "MODEL",
      completionCandidates = ErrorModels.class,
      description = "How the error of a rule is predicted.")
  @Nullable String errorModel;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting of a plugin, such as n1=20. Repeatable.")
  List<String> settings = new ArrayList<>();

  @Mixin SourceOptions sources = new SourceOptions();

  /** The names of the settings that have been read, from any source. */
  private final Set<String> given = new HashSet<>();

  /** Returns whether {@link #configure} found a transform among the user's settings. */
  boolean namesTransform() {
    return given.contains("transform");
  }

  /** Returns a builder with every setting that the user gave. */
  FourierIntegrator.Builder builder(Map<String, Complex> parameters) throws IOException {
    return configure(FourierIntegrator.builder().plugins(sources.plugins()), parameters);
  }

  /** Puts the user's settings on top of a command's own defaults. */
  FourierIntegrator.Builder configure(
      FourierIntegrator.Builder builder, Map<String, Complex> parameters) throws IOException {
    // The log of several threads would be interleaved.
    boolean verbose = LoggerFactory.getLogger(IntegratorOptions.class).isDebugEnabled();
    builder.threads(verbose ? 1 : Runtime.getRuntime().availableProcessors());
    builder.remedyNames(RemedyNames::flag).properties(sources.settings());
    given.addAll(sources.settings().stringPropertyNames());
    for (String setting : settings) {
      String[] sides = setting.split("=", 2);
      checkArgument(sides.length == 2, "--set takes KEY=VALUE, not %s", Numbers.quote(setting));
      set(builder, sides[0].strip(), sides[1].strip(), parameters);
    }
    set(builder, "rel-tol", relativeTolerance, parameters);
    set(builder, "abs-tol", absoluteTolerance, parameters);
    set(builder, "max-evaluations", maxEvaluations, parameters);
    set(builder, "threads", threads, parameters);
    set(builder, "sweep", sweep, parameters);
    set(builder, "transform", transform, parameters);
    set(builder, "selector", selector, parameters);
    set(builder, "error-model", errorModel, parameters);
    // As settings by name, these three would go to a plugin that has their names.
    digits(parameters).ifPresent(builder::digits);
    if (precision != null) {
      builder.precision(Keyword.of("--precision", precision, Precision.values()));
    }
    if (part != null) {
      builder.part(Keyword.of("--part", part, Part.values()));
    }
    return builder;
  }

  /** Returns the value of {@code --digits}. */
  OptionalInt digits(Map<String, Complex> parameters) {
    if (digits == null) {
      return OptionalInt.empty();
    }
    double count = Numbers.finite("--digits", digits, parameters);
    checkArgument(
        count == (int) count && count > 0,
        "--digits must be a whole number from 1 to 1000, not %s",
        Numbers.quote(digits));
    return OptionalInt.of((int) count);
  }

  /** Tells the user of what was given for the error theory, if the selector makes no use of it. */
  static void noteUnused(FourierIntegrator built, IntegrandOptions integrand, Console console) {
    List<String> unused = new ArrayList<>();
    if (built.errorModel().isPresent()) {
      unused.add("--error-model");
    }
    if (!integrand.poles.isEmpty()) {
      unused.add("--pole");
    }
    if (integrand.bound != null) {
      unused.add("--bound");
    }
    if (!unused.isEmpty() && !built.stepSelector().usesErrorTheory()) {
      console.say(
          "the selector '%s' ignores %s. The error theory needs --selector apriori."
              .formatted(built.stepSelector().name(), String.join(" and ", unused)));
    }
  }

  private void set(
      FourierIntegrator.Builder builder,
      String key,
      @Nullable String value,
      Map<String, Complex> parameters) {
    if (value != null) {
      builder.set(key, SettingsReader.plain(key, value, parameters));
      given.add(key);
    }
  }

  private static Iterator<String> names(List<? extends Plugin> plugins) {
    return plugins.stream().map(Plugin::name).iterator();
  }

  static final class Transforms implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Plugins.load().transforms());
    }
  }

  static final class Selectors implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Plugins.load().selectors());
    }
  }

  static final class ErrorModels implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return names(Plugins.load().errorModels());
    }
  }
}
