package org.defourier.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.defourier.app.output.Console;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command of {@link Main}. It refuses a request with an {@link IllegalArgumentException}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand @Nullable Main main;

  /** Does the work, and returns one of the statuses in {@link Exit}. */
  abstract int run(Console console) throws IOException;

  @Override
  public final Integer call() throws IOException {
    return run(requireNonNull(main).console());
  }
}
