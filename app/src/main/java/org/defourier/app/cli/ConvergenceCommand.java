package org.defourier.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.defourier.FourierIntegrator;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.Plugins;
import org.defourier.api.Rule;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.PlotFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code convergence}. */
@Command(
    description = "Compare true and predicted errors as the rule grows, for each transform.",
    footer = {
      "  defourier convergence cos '1/(1+x^2)' --omega 1 --plot f1.png",
      "  defourier convergence sin 'x/(1+x^4)' --omega 5 --error-model published --set n=60",
      "  defourier convergence cos '1/(1+x^2)' --omega 1 --digits 100 --plot deep.png",
      "",
      "N grows to the setting n, or else until the predicted error meets the tolerance. Here the",
      "default tolerance is rounding. For an f without poles, only the true errors are given."
    })
final class ConvergenceCommand extends TheoryCommand {
  private static final Column ERROR = Column.error("error");
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("transform"),
          Column.of("nodes"),
          Column.rounded("h", 4),
          Column.of("M"),
          Column.of("N"),
          ERROR,
          Column.error("predicted"),
          Column.error("corrected"));

  @Mixin PlotOptions plot = new PlotOptions();

  @Override
  int run(Console console) throws IOException {
    Studied subject = subject();
    Plugins plugins = integrator.sources.plugins();
    OptionalInt digits = integrator.digits(integrand.parameters());
    TrueValue truth = new TrueValue(subject, digits);
    // The theory plans in doubles, and only its rules are summed in more digits.
    FourierIntegrator.Builder builder =
        configure(FourierIntegrator.builder().relativeTolerance(truth.finest()), plugins);
    digits.ifPresent(count -> builder.set("digits", "none"));
    FourierIntegrator chosen = builder.build();
    ErrorModel model = chosen.errorModel().orElseThrow();
    List<DeTransform> transforms =
        integrator.namesTransform() ? List.of(chosen.transform()) : plugins.transforms();

    try (Report report =
            output.open(
                console,
                COLUMNS,
                integrator.sources.config,
                FormulaFiles.file(formula),
                plot.file);
        PlotFile picture = plot.open()) {
      if (truth.result().status().isFailure()) {
        console.say("there is no true value to measure errors from. " + truth.result().message());
        return Exit.SOME_FAILED;
      }
      List<ErrorCurve> curves = new ArrayList<>();
      int status = Exit.SUCCESS;
      for (DeTransform transform : transforms) {
        if (!model.covers(transform)) {
          console.say(transform.name() + " is left out: " + model.name() + " does not cover it.");
          continue;
        }
        if (digits.isPresent() && transform.preciseMap(1).isEmpty()) {
          console.say(transform.name() + " is left out: it offers its map in doubles alone.");
          continue;
        }
        ErrorCurve curve = new ErrorCurve(transform.name(), truth);
        Optional<String> failure =
            subject.study(builder.transform(transform.name()), curve::measure);
        if (failure.isPresent() && curve.points().isEmpty()) {
          console.say(failure.get());
          return Exit.SOME_FAILED;
        } else if (failure.isPresent()) {
          console.say("the rows of " + transform.name() + " end early. " + failure.get());
          status = Exit.SOME_FAILED;
        }
        curves.add(curve);
      }
      curves.stream()
          .flatMap(curve -> curve.whyUnpredicted().stream())
          .findFirst()
          .ifPresent(reason -> console.say("only true errors are given. " + reason));
      if (picture != null) {
        picture.draw(report, ErrorChart.of(title(subject, model), curves));
      }
      write(curves, report);
      report.commit();
      String accuracy = Text.of(truth.accuracy(), ERROR.shown());
      console.say(
          "errors are measured from " + Text.ofNumber(truth.value()) + " ± " + accuracy + ".");
      return status;
    }
  }

  private static void write(List<ErrorCurve> curves, Report report) throws IOException {
    for (ErrorCurve curve : curves) {
      for (ErrorCurve.RuleErrors point : curve.points()) {
        Rule rule = point.rule();
        report.row(
            curve.transform(),
            rule.size(),
            rule.h(),
            rule.m(),
            rule.n(),
            point.error(),
            point.predicted(),
            point.corrected());
      }
    }
  }

  private String title(Studied subject, ErrorModel model) {
    return "∫ f %s(ωx),  ω = %s,  model %s,  f = %s"
        .formatted(kernel, Text.of(subject.omega()), model.name(), formula);
  }
}
