package org.defourier.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.app.output.Console;
import org.defourier.app.output.Progress;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.TransformChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands {@code cos}, {@code sin} and {@code exp}: one f at one or more frequencies. */
abstract class IntegrateCommand extends Subcommand {
  @Command(
      description = "Integrate f(x) cos(wx).",
      footer = {
        "  defourier cos '1/(1+x^2)' --omega 1,5,10",
        "  defourier cos 'exp(-x^b)' --param b=0.7 --omega 0.01:100:200:log --plot spectrum.png",
        "  defourier cos 'log(x)' --from 0 --to 1 --omega 2*pi --format json"
      })
  static final class Cos extends IntegrateCommand {
    Cos() {
      super(Kernel.COS, "cos(ωx)");
    }
  }

  @Command(
      description = "Integrate f(x) sin(wx).",
      footer = {
        "  defourier sin '1/x' --omega 1",
        "  defourier sin 'x/(1+x^4)' --omega 0.1:10:200 --output curve.csv",
        "  defourier sin 'x/(1+x^4)' --omega 5 --selector denich-novati --abs-tol 1e-7 --set n1=20"
      })
  static final class Sin extends IntegrateCommand {
    Sin() {
      super(Kernel.SIN, "sin(ωx)");
    }
  }

  @Command(
      description = "Integrate f(x) exp(iwx).",
      footer = {
        "  defourier exp 'exp(-x^2)' --from -inf --omega -3:3:61",
        "  defourier exp '1/(x-i)^2' --from -inf --to inf --omega 2"
      })
  static final class Exp extends IntegrateCommand {
    Exp() {
      super(Kernel.EXP, "exp(iωx)");
    }
  }

  private final Kernel kernel;
  private final String factor;

  @Parameters(paramLabel = "FORMULA", description = "f, such as 'exp(-x)/sqrt(x)'.")
  String formula = "";

  @Option(
      names = {"-w", "--omega"},
      paramLabel = "W",
      required = true,
      description = "Frequencies: 5, or 1,5,10, or FIRST:LAST:COUNT, or FIRST:LAST:COUNT:log.")
  List<String> frequencies = new ArrayList<>();

  @Mixin IntegrandOptions integrand = new IntegrandOptions();
  @Mixin IntegratorOptions integrator = new IntegratorOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin PlotOptions plot = new PlotOptions();

  private IntegrateCommand(Kernel kernel, String factor) {
    this.kernel = kernel;
    this.factor = factor;
  }

  @Override
  int run(Console console) throws IOException {
    Map<String, Complex> parameters = integrand.parameters();
    Integral integral = integrand.integral(formula);
    double[] omegas = Frequencies.parse(String.join(",", frequencies), parameters);
    FourierIntegrator.Builder builder = integrator.builder(parameters);
    boolean complex = ResultRows.isComplex(kernel, integral);

    try (Report report =
            output.open(console, ResultRows.COLUMNS, integrator.sources.config, plot.file);
        PlotFile picture = plot.open()) {
      IntFunction<Result> results = integrate(builder, integral, omegas, console);
      // The plot comes first, so that a reader who closes the pipe early still gets it.
      if (picture != null) {
        picture.draw(TransformChart.of(title(integral), omegas, results, complex));
      }
      ResultRows rows = new ResultRows(report);
      try (Progress progress = Progress.start(console, "Writing", () -> omegas.length)) {
        for (int i = 0; i < omegas.length; i++) {
          rows.write("", omegas[i], results.apply(i), complex);
          progress.advance(1);
        }
      }
      report.commit();
      return rows.exitStatus(console);
    }
  }

  private IntFunction<Result> integrate(
      FourierIntegrator.Builder builder, Integral integral, double[] omegas, Console console) {
    long total = omegas.length == 1 ? Progress.UNKNOWN : omegas.length;
    try (Progress progress = Progress.start(console, "Integrating", () -> total)) {
      FourierIntegrator built = builder.progress(progress::advance).build();
      IntegratorOptions.noteUnused(built, integrand, console);
      if (omegas.length > 1) {
        return built.integrate(kernel, integral, omegas)::result;
      }
      Result result = built.integrate(kernel, integral, omegas[0]);
      return i -> result;
    }
  }

  private String title(Integral integral) {
    String range = " from " + Text.of(integral.from()) + " to " + Text.of(integral.to());
    return "∫ f " + factor + range.replace("inf", "∞") + ",  f = " + formula.strip();
  }
}
