package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.cli.OrderedPipeline.Sink;
import org.defourier.app.cli.ParameterSweep.Request;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Progress;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Curve;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.TransformChart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The commands that are named for a kernel: one f at one or more frequencies, and at one or more
 * values of its parameters.
 */
abstract class IntegrateCommand extends Subcommand {
  @Command(
      description = "Integrate f(x) cos(wx).",
      footer = {
        "  defourier cos '1/(1+x^2)' --omega 1,5,10",
        "  defourier cos 'exp(-x^b)' --param b=0.7 --omega 0.01:100:200:log --plot spectrum.png",
        "  defourier cos 'd = sqrt(a^2+x^2); exp(-d)/d' --param a=1:3:20 --omega 2",
        "  defourier cos 'log(x)' --from 0 --to 1 --omega 2*pi --format json"
      })
  static final class Cos extends IntegrateCommand {
    @Override
    Factor factor(Map<String, Complex> parameters) {
      return new Factor(Kernel.COS);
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
    @Override
    Factor factor(Map<String, Complex> parameters) {
      return new Factor(Kernel.SIN);
    }
  }

  @Command(
      description = "Integrate f(x) exp(iwx).",
      footer = {
        "  defourier exp 'exp(-x^2)' --from -inf --omega -3:3:61",
        "  defourier exp '1/(x-i)^2' --from -inf --to inf --omega 2"
      })
  static final class Exp extends IntegrateCommand {
    @Override
    Factor factor(Map<String, Complex> parameters) {
      return new Factor(Kernel.EXP);
    }
  }

  @Parameters(paramLabel = "FORMULA", description = "f, such as 'exp(-x)/sqrt(x)', or @FILE.")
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

  /** Returns what f is multiplied by, which may depend on the parameters. */
  abstract Factor factor(Map<String, Complex> parameters);

  @Override
  int run(Console console) throws IOException {
    ParameterGrid grid = integrand.grid();
    ParameterSweep sweep = new ParameterSweep(grid, requests(grid.first().values()));
    FourierIntegrator.Builder builder = integrator.builder(grid.constants());
    List<Column> columns = ResultRows.columns(grid.sweptNames());
    Path source = FormulaFiles.file(formula);

    try (Report report =
            output.open(console, columns, integrator.sources.config, source, plot.file);
        PlotFile picture = plot.open()) {
      IntegratorOptions.noteUnused(builder.build(), integrand, console);
      ResultRows rows = new ResultRows(report);
      // A plot comes before any row, so that a reader who closes the pipe early still gets it.
      boolean streams = picture == null && !grid.sweptNames().isEmpty();
      List<Curve> held = new ArrayList<>();
      LongSupplier total = () -> sweep.size() == 1 ? Progress.UNKNOWN : sweep.size();
      try (Progress progress = Progress.start(console, "Integrating", total)) {
        Sink<Curve> sink = streams ? curve -> rows.write(curve, count -> {}) : held::add;
        sweep.run(builder, progress, sink, streams ? report::flush : () -> {});
      }
      if (picture != null) {
        picture.draw(TransformChart.of(title(sweep.first(), grid), grid.sweptNames(), held));
      }
      try (Progress progress = Progress.start(console, "Writing", total)) {
        for (Curve curve : held) {
          rows.write(curve, progress::advance);
        }
      }
      report.commit();
      return rows.exitStatus(console);
    }
  }

  /** Returns what gives the request at any values of the parameters, of which these are one set. */
  private Function<Map<String, Complex>, Request> requests(Map<String, Complex> some) {
    Function<Map<String, Complex>, Integral> integrals = integrals(some);
    String list = String.join(",", frequencies);
    return values ->
        new Request(
            factor(values),
            integrand.facts(values).apply(integrals.apply(values)),
            Ranges.parse("--omega", list, values));
  }

  /** Reads f once, and returns what gives it any values of its parameters. */
  private Function<Map<String, Complex>, Integral> integrals(Map<String, Complex> some) {
    Formula f = Formula.parse(FormulaFiles.text(formula, integrator.sources.encoding), some);
    return values -> f.withParameters(values).integral();
  }

  /** A parameter sweep may move the limits, so it shows them as they were typed. */
  private String title(Request request, ParameterGrid grid) {
    boolean swept = !grid.sweptNames().isEmpty();
    String from = swept ? integrand.from.strip() : Text.of(request.integral().from());
    String to = swept ? integrand.to.strip() : Text.of(request.integral().to());
    String range = (" from " + from + " to " + to).replace("inf", "∞");
    return "∫ f " + request.factor().label() + range + ",  f = " + formula.strip();
  }
}
