package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import org.defourier.app.output.Console;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** The command {@code completion}. */
@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "  source <(defourier completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Console console) throws IOException {
    String script = AutoComplete.bash("defourier", requireNonNull(main).commandLine(""));
    console.out().write(script.getBytes(UTF_8));
    return Exit.SUCCESS;
  }
}
