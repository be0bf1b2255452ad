package org.defourier.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.defourier.Explanation;
import org.defourier.FourierIntegrator;
import org.defourier.app.cli.KernelRequests.OneKernel;
import org.defourier.app.output.Console;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.SampleChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask how an integral was computed. */
final class ExplainOptions {
  @Option(
      names = "--explain",
      description = "Print to stderr where the evaluations and the error went.")
  boolean print;

  @Option(
      names = "--explain-plot",
      paramLabel = "FILE",
      description = "Draw |f| with its samples, panels and features, as .png or .svg.")
  @Nullable Path file;

  /** Returns some files that the results must not replace, and the plot. */
  List<Path> besides(List<Path> files) {
    return file == null ? files : Stream.concat(files.stream(), Stream.of(file)).toList();
  }

  /** Returns what explains the first request of a job, if that was asked for. */
  Workload.Preface of(
      Workload job,
      OneKernel first,
      FourierIntegrator integrator,
      @Nullable PlotFile picture,
      Console console) {
    if (!print && picture == null) {
      return job.preface;
    }
    return report -> {
      Explanation told = integrator.explain(first.kernel, first.integral, first.written);
      if (job.sweeps.size() > 1 || !job.grid.sweptNames().isEmpty()) {
        console.say("only the first series, at the first values of the parameters, is explained.");
      }
      if (print) {
        console.err().println(told);
      }
      if (picture != null) {
        picture.draw(report, SampleChart.of(job.labels.title(), first.integral, told));
      }
    };
  }
}
