package org.defourier.app.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.Window;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.cli.OrderedPipeline.Sink;
import org.defourier.app.cli.ParameterSweep.Request;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Progress;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Chart;
import org.defourier.app.plot.Curve;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.TransformChart;
import org.jspecify.annotations.Nullable;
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
        "  defourier cos --data decay.dat --interpolation log --extend power --to inf --omega 2",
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
        "  defourier sin '2/pi*q*(S(q)-1)' --data S=sample.sq --window lorch --omega 0:30:3001",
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

  @Parameters(
      paramLabel = "FORMULA",
      arity = "0..1",
      description = "f, such as 'exp(-x)/sqrt(x)', or @FILE. Leave it out if f is the --data.")
  @Nullable String formula;

  @Option(
      names = {"-w", "--omega"},
      paramLabel = "W",
      required = true,
      description =
          "Frequencies: 5, or 1,5,10, or FIRST:LAST:COUNT, or FIRST:LAST:COUNT:log, or @FILE.")
  List<String> frequencies = new ArrayList<>();

  @Mixin IntegrandOptions integrand = new IntegrandOptions();
  @Mixin DataOptions data = new DataOptions();
  @Mixin IntegratorOptions integrator = new IntegratorOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin PlotOptions plot = new PlotOptions();

  /** Returns what f is multiplied by, which may depend on the parameters. */
  abstract Factor factor(Map<String, Complex> parameters);

  @Override
  int run(Console console) throws IOException {
    ParameterGrid grid = integrand.grid();
    Map<String, Complex> some = grid.first().values();
    Encoding encoding = integrator.sources.encoding;
    checkArgument(
        ListFiles.files(frequencies)
            .noneMatch(
                file -> file.startsWith("/dev/stdin") && data.files().anyMatch(file::equals)),
        "--omega and --data cannot both read stdin");
    String omegas = ListFiles.joined("--omega", frequencies, console, encoding);
    List<Subject> subjects = subjects(some, console);
    List<ParameterSweep> sweeps =
        subjects.stream()
            .map(f -> new ParameterSweep(f.series(), grid, requests(f, omegas)))
            .toList();
    FourierIntegrator.Builder builder = integrator.builder(grid.constants());
    List<Reach> reaches = advise(subjects, sweeps, some, console);
    boolean tabulated = !reaches.isEmpty();
    List<Column> columns = ResultRows.columns(data.hasSeries(), grid.sweptNames(), tabulated);

    try (Report report = output.open(console, columns, otherFiles());
        PlotFile picture = plot.open()) {
      IntegratorOptions.noteUnused(builder.build(), integrand, console);
      ResultRows rows = new ResultRows(report, tabulated);
      // A plot comes before any row, so that a reader who closes the pipe early still gets it.
      boolean streams = picture == null && !grid.sweptNames().isEmpty();
      List<Curve> held = new ArrayList<>();
      long size = sweeps.size() * sweeps.get(0).size();
      LongSupplier total = () -> size == 1 ? Progress.UNKNOWN : size;
      try (Progress progress = Progress.start(console, "Integrating", total)) {
        Sink<Curve> sink = streams ? curve -> rows.write(curve, count -> {}) : held::add;
        for (ParameterSweep sweep : sweeps) {
          sweep.run(builder, progress, sink, streams ? report::flush : () -> {});
        }
      }
      if (picture != null) {
        Chart chart =
            TransformChart.of(title(sweeps.get(0).first(), grid), grid.sweptNames(), held);
        picture.draw(
            report, tabulated ? new Chart[] {Reach.chart(reaches), chart} : new Chart[] {chart});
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

  /** Returns f, for each series of any data. */
  private List<Subject> subjects(Map<String, Complex> some, Console console) throws IOException {
    Encoding encoding = integrator.sources.encoding;
    String text = formula == null ? null : warnings().check(FormulaFiles.text(formula, encoding));
    Optional<Window> window = data.window();
    return data.read(console, encoding).stream()
        .map(tables -> new Subject(text, tables, integrand, window, some))
        .toList();
  }

  /** Says what each series calls for, but nothing twice, and returns how far each table is read. */
  private static List<Reach> advise(
      List<Subject> subjects,
      List<ParameterSweep> sweeps,
      Map<String, Complex> some,
      Console console) {
    Set<String> said = new HashSet<>();
    Consumer<String> user = advice -> Stream.of(advice).filter(said::add).forEach(console::say);
    Set<Reach> all = new LinkedHashSet<>();
    for (int s = 0; s < subjects.size(); s++) {
      Subject subject = subjects.get(s);
      Request first = sweeps.get(s).first();
      List<Reach> reaches = subject.reaches(some);
      if (!reaches.isEmpty()) {
        new DataAdvice(subject.series(), first.integral(), user)
            .give(reaches, subject.hasWindow(), first.omegas());
      }
      all.addAll(reaches);
    }
    return List.copyOf(all);
  }

  /** Returns what gives the request at any values of the parameters. */
  private Function<Map<String, Complex>, Request> requests(Subject subject, String omegas) {
    boolean withDataError = data.wantsDataError();
    return values ->
        new Request(
            factor(values),
            subject.at(values),
            Ranges.parse("--omega", omegas, values),
            transform -> subject.margins(values, transform, withDataError));
  }

  /** Returns the files that the results must not replace. */
  private @Nullable Path[] otherFiles() {
    Path source = formula == null ? null : FormulaFiles.file(formula);
    Stream<Path> lists = Stream.concat(data.files(), ListFiles.files(frequencies));
    return Stream.concat(Stream.of(integrator.sources.config, source, plot.file), lists)
        .toArray(Path[]::new);
  }

  /** A parameter sweep may move the limits, so it shows them as they were typed. */
  private String title(Request request, ParameterGrid grid) {
    boolean swept = !grid.sweptNames().isEmpty();
    Integral integral = request.integral();
    String from = swept && integrand.from != null ? integrand.from : Text.of(integral.from());
    String to = swept && integrand.to != null ? integrand.to : Text.of(integral.to());
    String range = (" from " + from.strip() + " to " + to.strip()).replace("inf", "∞");
    return "∫ f "
        + request.factor().label()
        + range
        + data.window().map(window -> ", " + window + " window").orElse("")
        + (formula == null ? "" : ",  f = " + formula.strip());
  }
}
