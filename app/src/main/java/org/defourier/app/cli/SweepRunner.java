package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;
import org.defourier.FourierIntegrator;
import org.defourier.app.cli.OrderedPipeline.Outlet;
import org.defourier.app.input.Encoding;
import org.defourier.app.output.Console;
import org.defourier.app.output.Progress;
import org.defourier.app.output.Report;
import org.defourier.app.plot.Chart;
import org.defourier.app.plot.PlotFile;
import org.defourier.app.plot.ResultCurve;
import org.defourier.app.plot.TransformChart;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** Runs a {@link Workload}, under the options for the integrator, the output and the plot. */
final class SweepRunner {
  @Mixin IntegratorOptions integrator = new IntegratorOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin PlotOptions plot = new PlotOptions();

  Encoding encoding() {
    return integrator.sources.encoding;
  }

  /** Writes the rows and any plot, and returns the exit status. */
  int run(Workload job, FourierIntegrator.Builder builder, Console console) throws IOException {
    List<String> swept = job.grid.sweptNames();
    List<@Nullable Path> spared = new ArrayList<>(job.inputs);
    Collections.addAll(spared, integrator.sources.config, plot.file);
    try (Report report = output.open(console, job.columns(), spared.toArray(new Path[0]));
        PlotFile picture = plot.open()) {
      job.preface.give(report);
      ResultRows rows = new ResultRows(report, job.isTabulated());
      // A plot comes before any row, so that a reader who closes the pipe early still gets it.
      boolean streams = picture == null && !swept.isEmpty();
      List<ResultCurve> held = new ArrayList<>();
      long size = job.sweeps.size() * job.sweeps.get(0).size();
      LongSupplier total = () -> size == 1 ? Progress.UNKNOWN : size;
      try (Progress progress = Progress.start(console, "Integrating", total)) {
        Outlet<ResultCurve> sink = streams ? curve -> rows.write(curve, count -> {}) : held::add;
        for (ParameterSweep sweep : job.sweeps) {
          sweep.run(builder, progress, sink, streams ? report::flush : () -> {});
        }
      }
      if (picture != null) {
        Chart chart = TransformChart.of(job.labels, swept, held);
        picture.draw(
            report,
            job.isTabulated()
                ? new Chart[] {Reach.chart(List.copyOf(job.reaches)), chart}
                : new Chart[] {chart});
      }
      try (Progress progress = Progress.start(console, "Writing", total)) {
        for (ResultCurve curve : held) {
          rows.write(curve, progress::advance);
        }
      }
      report.commit();
      return rows.exitStatus(console);
    }
  }
}
