package org.defourier.app.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.FourierIntegrator;
import org.defourier.api.SimplePole;
import org.defourier.app.input.FormulaFiles;
import org.defourier.app.output.Column;
import org.defourier.app.output.Console;
import org.defourier.app.output.Report;
import org.defourier.errortheory.Plan;
import org.defourier.errortheory.PoleCluster;
import picocli.CommandLine.Command;

/** The command {@code plan}. */
@Command(
    description = "Show the poles of f, the rule that the theory picks, and its predicted error.",
    footer = {
      "  defourier plan sin 'x/(1+x^4)' --omega 5 --abs-tol 1e-9",
      "  defourier plan cos '1/(1+x^2)' --omega 1 --error-model published --set n=20"
    })
final class PlanCommand extends TheoryCommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("quantity"),
          Column.rounded("value", 6),
          Column.rounded("imag", 6),
          Column.of("meaning"));

  /** At a multiple pole, a real or imaginary part below this share of the modulus is noise. */
  private static final double NOISE = 1e-8;

  @Override
  int run(Console console) throws IOException {
    Studied subject = subject();
    FourierIntegrator.Builder builder =
        configure(FourierIntegrator.builder(), integrator.sources.plugins());
    try (Report report =
        output.open(console, COLUMNS, integrator.sources.config, FormulaFiles.file(formula))) {
      List<Plan> plans = new ArrayList<>();
      Optional<String> failure =
          subject.study(builder, (selector, line) -> plans.add(selector.plan(line)));
      if (failure.isPresent()) {
        console.say(failure.get());
        return Exit.SOME_FAILED;
      }
      Plan plan = plans.get(0);
      write(plan, report);
      report.commit();
      if (!plan.message().isEmpty()) {
        console.say(plan.message());
      }
      return Exit.SUCCESS;
    }
  }

  private static void write(Plan plan, Report report) throws IOException {
    for (PoleCluster cluster : PoleCluster.of(plan.known().poles())) {
      write(cluster, report);
    }
    report.row("bound", plan.known().bound(), null, "on |f|");
    report.row("h", plan.rule().h(), null, "the step");
    report.row("M", plan.rule().m(), null, "nodes toward 0");
    report.row("N", plan.rule().n(), null, "nodes toward infinity");
    report.row("nodes", plan.rule().size(), null, "M + N + 1");
    report.row("discretization", plan.prediction().discretization(), null, "error of the step");
    report.row("left", plan.prediction().left(), null, "error of stopping at M");
    report.row("right", plan.prediction().right(), null, "error of stopping at N");
    report.row("error", plan.error(), null, "predicted in all");
    if (plan.correction().isPresent()) {
      report.row("correction", plan.correction().getAsDouble(), null, "added by correct=true");
    }
  }

  private static void write(PoleCluster cluster, Report report) throws IOException {
    if (cluster.order() > 1 && cluster.isOnePole()) {
      write(tidy(cluster.centre()), tidy(cluster.coefficient(1)), report);
      report.row("order", cluster.order(), null, "of that pole");
      for (int k = 2; k <= cluster.order(); k++) {
        Complex coefficient = tidy(cluster.coefficient(k));
        report.row("coefficient", coefficient.real(), coefficient.imag(), "of its power -" + k);
      }
    } else {
      for (SimplePole pole : cluster.poles()) {
        write(pole.location(), pole.residue(), report);
      }
    }
  }

  private static Complex tidy(Complex z) {
    double noise = NOISE * z.abs();
    return Complex.ofCartesian(
        Math.abs(z.real()) < noise ? 0 : z.real(), Math.abs(z.imag()) < noise ? 0 : z.imag());
  }

  private static void write(Complex pole, Complex residue, Report report) throws IOException {
    report.row("pole", pole.real(), pole.imag(), "of f, with its conjugate");
    report.row("residue", residue.real(), residue.imag(), "of f at that pole");
  }
}
