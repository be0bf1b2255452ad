package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.HalfLine;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Plugins;
import org.defourier.api.Selection;
import org.defourier.api.Setting;
import org.defourier.api.Settings;
import org.defourier.api.StepSelector;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.input.Numbers;
import org.defourier.errortheory.Apriori;
import org.defourier.errortheory.NoPlanException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that applies the error theory to one real half-line integral. */
abstract class TheoryCommand extends Subcommand {
  /** The integral that was asked about. */
  record Studied(Kernel kernel, Integral integral, double omega) {
    /**
     * Runs a task on the half-line and the selector that the builder's settings make.
     *
     * @return why the task was cut short, if it was
     */
    Optional<String> study(FourierIntegrator.Builder builder, BiConsumer<Apriori, HalfLine> task) {
      FourierIntegrator integrator =
          builder.stepSelector(new HalfLineCatcher(new Apriori(), task)).build();
      return Optional.of(integrator.integrate(kernel, integral, omega).message())
          .filter(message -> !message.isEmpty());
    }
  }

  /** Stands in for the selector, since only a selector is handed the half-line. */
  private record HalfLineCatcher(Apriori selector, BiConsumer<Apriori, HalfLine> task)
      implements StepSelector {
    @Override
    public String name() {
      return selector.name();
    }

    @Override
    public List<Setting> settings() {
      return selector.settings();
    }

    @Override
    public Optional<String> preferredErrorModel() {
      return selector.preferredErrorModel();
    }

    @Override
    public StepSelector configured(Settings settings) {
      return new HalfLineCatcher(selector.configured(settings), task);
    }

    @Override
    public Selection select(HalfLine line) {
      try {
        task.accept(selector, line);
        // There is no value to report, and nothing to say.
        return Selection.failed("");
      } catch (NoPlanException e) {
        return Selection.failed(String.valueOf(e.getMessage()));
      }
    }
  }

  /** The kernels that the theory covers. */
  static final class CosOrSin implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("cos", "sin").iterator();
    }
  }

  @Parameters(
      index = "0",
      paramLabel = "KERNEL",
      completionCandidates = CosOrSin.class,
      description = "cos or sin.")
  String kernel = "";

  @Parameters(
      index = "1",
      paramLabel = "FORMULA",
      description = "A real f. For a prediction, its only singularities must be poles.")
  String formula = "";

  @Option(
      names = {"-w", "--omega"},
      paramLabel = "W",
      required = true,
      description = "One frequency.")
  String frequency = "";

  @Mixin IntegrandOptions integrand = new IntegrandOptions();
  @Mixin IntegratorOptions integrator = new IntegratorOptions();
  @Mixin OutputOptions output = new OutputOptions();

  /** Reads the integral, and refuses one that is not the theory's. */
  final Studied subject() {
    checkArgument(
        kernel.equals("cos") || kernel.equals("sin"),
        "the kernel must be cos or sin, not %s",
        Numbers.quote(kernel));
    String text = FormulaFiles.text(formula, integrator.sources.encoding);
    Integral integral = integrand.integral(warnings().check(text));
    checkArgument(!integral.isComplex(), "the error theory needs a real f");
    checkArgument(
        integral.from() == 0
            && integral.to() == Double.POSITIVE_INFINITY
            && integral.breaks().isEmpty(),
        "the error theory is for the range from 0 to inf, so leave out --from, --to and --break");
    checkArgument(!integral.isPrincipalValue(), "the error theory takes no --principal-value");
    double[] omegas = Ranges.parse("--omega", frequency, integrand.parameters());
    checkArgument(
        omegas.length == 1 && omegas[0] > 0,
        "--omega takes one positive frequency here, not %s",
        Numbers.quote(frequency));
    return new Studied(kernel.equals("cos") ? Kernel.COS : Kernel.SIN, integral, omegas[0]);
  }

  /** Puts the user's settings on top of a command's own defaults, with the theory's selector. */
  final FourierIntegrator.Builder configure(FourierIntegrator.Builder defaults, Plugins plugins)
      throws IOException {
    Apriori selector = new Apriori();
    checkArgument(
        integrator.selector == null || integrator.selector.equals(selector.name()),
        "this command always uses the selector %s, so leave out --selector",
        selector.name());
    Map<String, Complex> parameters = integrand.parameters();
    return integrator.configure(defaults.plugins(plugins), parameters).stepSelector(selector);
  }
}
