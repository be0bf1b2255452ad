package org.defourier.app.cli;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.cli.KernelRequests.OneKernel;
import org.defourier.app.output.Console;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Labels;
import org.defourier.app.plot.PlotFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
        "  defourier cos --data decay.dat --interpolation log --extend power --to inf --omega 2",
        "  defourier cos 'log(x)' --from 0 --to 1 --omega 2*pi --format json"
      })
  static final class Cos extends IntegrateCommand {
    @Override
    AnyKernel kernel(Map<String, Complex> parameters) {
      return Kernel.COS;
    }
  }

  @Command(
      description = "Integrate f(x) sin(wx).",
      footer = {
        "  defourier sin '1/x' --omega 1",
        "  defourier sin 'x/(1+x^4)' --omega 0.1:10:200 --output curve.csv",
        "  defourier sin '2/pi*q*(S(q)-1)' --data S=sample.sq --window lorch --omega 0:30:3001",
        "  defourier sin 'x/(1+x^4)' --omega 5 --selector denich-novati --abs-tol 1e-7 --set n1=20"
      })
  static final class Sin extends IntegrateCommand {
    @Override
    AnyKernel kernel(Map<String, Complex> parameters) {
      return Kernel.SIN;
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
    AnyKernel kernel(Map<String, Complex> parameters) {
      return Kernel.EXP;
    }
  }

  @Option(
      names = {"-w", "--omega"},
      paramLabel = "W",
      required = true,
      description =
          "Frequencies: 5, or 1,5,10, or FIRST:LAST:COUNT, or FIRST:LAST:COUNT:log, or @FILE.")
  List<String> frequencies = new ArrayList<>();

  @Mixin SubjectOptions subject = new SubjectOptions();
  @Mixin SweepRunner runner = new SweepRunner();
  @Mixin ExplainOptions explain = new ExplainOptions();

  /** Returns what f is multiplied by, which may depend on the parameters. */
  abstract AnyKernel kernel(Map<String, Complex> parameters);

  @Override
  int run(Console console) throws IOException {
    ParameterGrid grid = subject.integrand.grid();
    Map<String, Complex> some = grid.first().values();
    String omegas = subject.frequencies(frequencies, console, runner.encoding());
    List<Subject> subjects =
        subject.read(Subject.Coverage.ROWS, some, warnings(), console, runner.encoding());
    List<KernelRequests> requests = new ArrayList<>();
    for (Subject f : subjects) {
      requests.add(
          new KernelRequests(this::kernel, f, omegas, grid, subject.data.wantsDataError()));
    }
    FourierIntegrator.Builder builder = runner.integrator.builder(grid.constants());
    Workload job =
        new Workload(
            grid,
            "omega",
            Labels.ofIntegral(title(requests.get(0).first(), grid)),
            explain.besides(subject.files(frequencies)));
    for (int s = 0; s < subjects.size(); s++) {
      Subject f = subjects.get(s);
      OneKernel first = requests.get(s).first();
      List<Reach> reaches = f.reaches(some);
      if (!reaches.isEmpty()) {
        new DataAdvice(f.series(), first.integral, console::sayOnce)
            .onTransform(reaches, f.hasWindow(), first.omegas());
      }
      job.add(f.series(), requests.get(s), reaches);
    }
    FourierIntegrator plain = builder.build();
    IntegratorOptions.noteUnused(plain, subject.integrand, console);
    try (PlotFile picture = PlotOptions.open(explain.file)) {
      job.preface = explain.of(job, requests.get(0).first(), plain, picture, console);
      return runner.run(job, builder, console);
    }
  }

  private static String label(AnyKernel kernel) {
    String name =
        kernel instanceof Kernel fourier ? Ascii.toLowerCase(fourier.name()) : kernel.toString();
    return name + (kernel == Kernel.EXP ? "(iωx)" : "(ωx)");
  }

  /** A parameter sweep may move the limits, so it shows them as they were typed. */
  private String title(OneKernel request, ParameterGrid grid) {
    IntegrandOptions integrand = subject.integrand;
    boolean swept = !grid.sweptNames().isEmpty();
    Integral integral = request.integral;
    String from = swept && integrand.from != null ? integrand.from : Text.of(integral.from());
    String to = swept && integrand.to != null ? integrand.to : Text.of(integral.to());
    String range = (" from " + from.strip() + " to " + to.strip()).replace("inf", "∞");
    return "∫ f " + label(request.kernel) + range + subject.caption();
  }
}
