package org.defourier.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.defourier.app.output.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** A command of {@link Main}. It refuses a request with an {@link IllegalArgumentException}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand @Nullable Main main;

  @Spec @Nullable CommandSpec spec;

  private @Nullable FormulaWarnings warnings;

  /** Does the work, and returns one of the statuses in {@link Exit}. */
  abstract int run(Console console) throws IOException;

  @Override
  public final Integer call() throws IOException {
    Console console = requireNonNull(main).console();
    warnings = new FormulaWarnings(requireNonNull(spec).commandLine().getParseResult(), console);
    return run(console);
  }

  /** Returns what checks the formulas that come from files. The arguments have been checked. */
  final FormulaWarnings warnings() {
    return requireNonNull(warnings);
  }
}
