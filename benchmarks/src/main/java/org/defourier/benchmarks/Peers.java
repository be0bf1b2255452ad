package org.defourier.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A program that times the peers, and the CSV rows of all its runs so far. */
final class Peers {
  private final List<String> command;
  private final List<String[]> rows = new ArrayList<>();

  Peers(String... command) {
    this.command = List.of(command);
  }

  /** Runs the program once more. */
  void run() {
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String csv = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", command) + " failed");
      }
      csv.lines().forEach(line -> rows.add(line.split(",", -1)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a cell of the row with a name, from the first run. */
  String text(String name, int column) {
    return cells(name, column).get(0);
  }

  /** Returns the least time in a cell, over all runs. */
  double best(String name, int column) {
    return cells(name, column).stream().mapToDouble(Double::parseDouble).min().orElseThrow();
  }

  private List<String> cells(String name, int column) {
    List<String> cells =
        rows.stream().filter(row -> row[0].equals(name)).map(row -> row[column]).toList();
    if (cells.isEmpty()) {
      throw new IllegalStateException("no peer ran " + name);
    }
    return cells;
  }
}
