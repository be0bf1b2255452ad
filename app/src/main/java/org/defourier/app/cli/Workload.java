package org.defourier.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.output.Column;
import org.defourier.app.output.Report;
import org.defourier.app.plot.Labels;

/** What a command has a {@link SweepRunner} compute: one transform, of each series of f. */
final class Workload {
  /** What is done once the output is open, and before any row is computed. */
  interface Preface {
    void give(Report report) throws IOException;
  }

  final ParameterGrid grid;
  final Labels labels;

  /** The files that the results must not replace. */
  final List<Path> inputs;

  final List<ParameterSweep> sweeps = new ArrayList<>();

  /** How far each table is read. */
  final Set<Reach> reaches = new LinkedHashSet<>();

  /** The name of the column of the frequencies. */
  private final String variable;

  Preface preface = report -> {};

  private boolean hasSeries;

  Workload(ParameterGrid grid, String variable, Labels labels, List<Path> inputs) {
    this.variable = variable;
    this.grid = grid;
    this.labels = labels;
    this.inputs = inputs;
  }

  /** Adds a series, whose name is empty if there is no other. */
  void add(String series, Function<Map<String, Complex>, Computation> requests, List<Reach> read) {
    sweeps.add(new ParameterSweep(series, grid, requests));
    reaches.addAll(read);
    hasSeries |= !series.isEmpty();
  }

  boolean isTabulated() {
    return !reaches.isEmpty();
  }

  List<Column> columns() {
    return ResultRows.columns(variable, hasSeries, grid.sweptNames(), isTabulated());
  }
}
