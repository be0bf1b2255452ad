package org.defourier.app.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that gives values to the names in formulas. */
final class ParameterOption {
  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description =
          "A constant for formulas. Repeatable. A list or range, as in --omega, is swept.")
  List<String> definitions = new ArrayList<>();

  ParameterGrid grid() {
    return new ParameterGrid(definitions);
  }
}
