package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.internal.WrittenList;
import org.defourier.app.formula.Formula;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Console;
import org.defourier.app.plot.Labels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code laplace}. */
@Command(
    description = "Invert a Laplace transform: find f(t) from F(s).",
    footer = {
      "  defourier laplace 'exp(-sqrt(s))/s' --time 0.01:100:50:log",
      "  defourier laplace 'exp(-s)/(s*(s^2+2*z*s+1))' --param z=0.1,0.7 -t 0.1:30:300 --plot step.png"
    })
final class LaplaceCommand extends Subcommand {
  @Parameters(paramLabel = "FORMULA", description = "F, such as '1/(s^2+1)', or @FILE.")
  String formula = "";

  @Option(
      names = {"-t", "--time"},
      paramLabel = "T",
      required = true,
      description =
          "Positive times: 5, or 1,5,10, or FIRST:LAST:COUNT, or FIRST:LAST:COUNT:log, or @FILE.")
  List<String> times = new ArrayList<>();

  @Mixin AbscissaOption abscissa = new AbscissaOption();
  @Mixin ParameterOption param = new ParameterOption();
  @Mixin SweepRunner runner = new SweepRunner();

  @Override
  int run(Console console) throws IOException {
    ParameterGrid grid = param.grid();
    String list = ListFiles.joined("--time", times, console, runner.encoding());
    String text = warnings().check(FormulaFiles.text(formula, runner.encoding()));
    Formula transform = Formula.parse(text, grid.first().values());
    Labels labels = new Labels("Inverse Laplace transform of " + formula.strip(), "t", "f(t)");
    Stream<Path> inputs =
        Stream.concat(
            Stream.ofNullable(FormulaFiles.file(formula)), ListFiles.files(times).stream());
    Workload job = new Workload(grid, "time", labels, inputs.toList());
    job.add("", values -> request(transform.withParameters(values), values, list), List.of());
    return runner.run(job, runner.integrator.builder(grid.constants()), console);
  }

  private Computation request(Formula transform, Map<String, Complex> values, String list) {
    WrittenList at = Ranges.written("--time", list, values);
    return new Computation() {
      @Override
      public double[] omegas() {
        return at.doubles();
      }

      @Override
      public Computed solve(FourierIntegrator integrator, LongConsumer done) {
        return abscissa.invert(integrator, transform, values, at);
      }
    };
  }
}
