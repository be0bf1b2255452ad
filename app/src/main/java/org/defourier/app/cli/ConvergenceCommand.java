package org.defourier.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.defourier.FourierIntegrator;
import org.defourier.api.DeTransform;
import org.defourier.api.ErrorModel;
import org.defourier.api.HalfLine;
import org.defourier.api.Plugins;
import org.defourier.api.Result;
import org.defourier.api.Rule;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Axis;
import org.defourier.app.plot.Chart;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.Series;
import org.defourier.app.plot.Series.Style;
import org.defourier.errortheory.Apriori;
import org.defourier.errortheory.Plan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code convergence}. */
@Command(
    description = "Compare true and predicted errors as the rule grows, for each transform.",
    footer = {
      "  defourier convergence cos '1/(1+x^2)' --omega 1 --plot f1.png",
      "  defourier convergence sin 'x/(1+x^4)' --omega 5 --error-model published --set n=60",
      "",
      "N grows to the setting n, or else until the predicted error meets the tolerance. Here the",
      "default tolerance is rounding."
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

  /** A relative tolerance that only rounding stops short of. */
  private static final double ROUNDING = 1e-15;

  /** One rule's errors: true, predicted, and true once corrected, which is NaN if it cannot be. */
  private record Point(Rule rule, double error, double predicted, double corrected) {}

  @Mixin PlotOptions plot = new PlotOptions();

  @Override
  int run(Console console) throws IOException {
    Subject subject = subject();
    Plugins plugins = integrator.sources.plugins();
    FourierIntegrator.Builder builder =
        configure(FourierIntegrator.builder().relativeTolerance(ROUNDING), plugins);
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
      Result truth =
          FourierIntegrator.builder()
              .relativeTolerance(ROUNDING)
              .build()
              .integrate(subject.kernel(), subject.integral(), subject.omega());
      if (truth.status().isFailure()) {
        console.say("there is no true value to measure errors from. " + truth.message());
        return Exit.SOME_FAILED;
      }
      Map<String, List<Point>> curves = new LinkedHashMap<>();
      int status = Exit.SUCCESS;
      for (DeTransform transform : transforms) {
        if (!model.covers(transform)) {
          console.say(transform.name() + " is left out: " + model.name() + " does not cover it.");
          continue;
        }
        List<Point> points = new ArrayList<>();
        Optional<String> failure =
            subject.study(
                builder.transform(transform.name()),
                (selector, line) -> measure(selector, line, truth, points));
        if (failure.isPresent() && points.isEmpty()) {
          console.say(failure.get());
          return Exit.SOME_FAILED;
        } else if (failure.isPresent()) {
          console.say("the rows of " + transform.name() + " end early. " + failure.get());
          status = Exit.SOME_FAILED;
        }
        curves.put(transform.name(), points);
      }
      if (picture != null) {
        picture.draw(chart(subject, model, curves));
      }
      write(curves, report);
      report.commit();
      String accuracy = Text.of(truth.errorEstimate(), ERROR.shown());
      console.say("errors are measured from " + Text.of(truth.value()) + " ± " + accuracy + ".");
      return status;
    }
  }

  /** Adds the points one by one, so that they stay if the budget runs out. */
  private static void measure(Apriori selector, HalfLine line, Result truth, List<Point> points) {
    double goal = Math.max(line.tolerance().at(truth.value()), truth.errorEstimate());
    for (Plan plan : selector.series(line, goal)) {
      double error = truth.value() - line.sum(plan.rule());
      double corrected = error - plan.correction().orElse(Double.NaN);
      points.add(new Point(plan.rule(), Math.abs(error), plan.error(), Math.abs(corrected)));
    }
  }

  private static void write(Map<String, List<Point>> curves, Report report) throws IOException {
    for (Map.Entry<String, List<Point>> curve : curves.entrySet()) {
      for (Point point : curve.getValue()) {
        Rule rule = point.rule();
        report.row(
            curve.getKey(),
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

  private Chart chart(Subject subject, ErrorModel model, Map<String, List<Point>> curves) {
    List<Series> series = new ArrayList<>();
    int colour = 0;
    for (Map.Entry<String, List<Point>> curve : curves.entrySet()) {
      String name = curve.getKey();
      List<Point> points = curve.getValue();
      series.add(series(name + ", true", Style.LINE, colour, points, Point::error));
      series.add(
          series(name + ", " + model.name(), Style.DASHED, colour, points, Point::predicted));
      series.add(series(name + ", corrected", Style.POINTS, colour, points, Point::corrected));
      colour++;
    }
    String title = "∫ f " + kernel + "(ωx),  ω = " + Text.of(subject.omega()) + ",  f = " + formula;
    return new Chart(title, new Axis("nodes", false), new Axis("absolute error", true), series);
  }

  private static Series series(
      String name, Style style, int colour, List<Point> points, ToDoubleFunction<Point> error) {
    return Series.of(
        name,
        style,
        colour,
        points.stream().mapToDouble(point -> point.rule().size()).toArray(),
        points.stream().mapToDouble(error).toArray());
  }
}
