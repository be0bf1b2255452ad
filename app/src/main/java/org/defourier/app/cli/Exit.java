package org.defourier.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import org.defourier.api.IntegrationException;
import org.defourier.api.internal.Spelling;
import org.defourier.app.input.Numbers;
import org.defourier.app.output.Console;
import org.defourier.app.output.Pipes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The exit statuses, and what is said on the way out. */
final class Exit {
  static final int SUCCESS = 0;
  static final int SOME_FAILED = 1;
  static final int WRONG_REQUEST = 2;

  /** What a shell reports of a program that SIGPIPE ended. */
  static final int CLOSED_PIPE = 141;

  private Exit() {}

  /** Reports arguments that could not be parsed. */
  static int afterMisuse(ParameterException e, String[] args, Console console) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    console.say(misuse(e, command, args) + "\nTry '" + command.qualifiedName() + " --help'.");
    return WRONG_REQUEST;
  }

  private static String misuse(ParameterException e, CommandSpec command, String[] args) {
    if (e instanceof UnmatchedArgumentException unmatched && command.parent() == null) {
      String name = unmatched.getUnmatched().get(0);
      return name.startsWith("-")
          ? "name a command before " + Numbers.quote(name) + "."
          : unknown("command", name, Spelling.offer(name, command.subcommands().keySet()));
    }
    // To picocli a misspelt option is a formula, and what it objects to is something else.
    for (String arg : args) {
      String name = arg.split("=", 2)[0];
      if (isOption(name, e) && !command.optionsMap().containsKey(name)) {
        String offer = Spelling.offer(name, command.optionsMap().keySet());
        return unknown("option", name, name.startsWith("--") ? offer : "");
      }
    }
    if (e instanceof UnmatchedArgumentException unmatched) {
      String extra = unmatched.getUnmatched().get(0).strip();
      return command.optionsMap().containsKey(extra)
          ? extra + " needs a value."
          : Numbers.quote(extra)
              + " was not expected. Put quotes around a formula or a list that has spaces.";
    }
    return e.getMessage() + localeAdvice(e.getCause());
  }

  /** {@code -x} alone may well be a formula, but not if something was left over. */
  private static boolean isOption(String name, ParameterException e) {
    return name.matches("--[a-zA-Z][\\w-]+")
        || (name.matches("-[a-zA-Z]")
            && e instanceof UnmatchedArgumentException unmatched
            && unmatched.getUnmatched().contains(name));
  }

  private static String unknown(String kind, String name, String offer) {
    return "there is no " + kind + " " + Numbers.quote(name) + "." + offer;
  }

  /** Reports what stopped a command. */
  static int after(Throwable thrown, Console console, boolean verbose) {
    Throwable e =
        thrown instanceof UncheckedIOException wrapper
            ? requireNonNull(wrapper.getCause())
            : thrown;
    if (e instanceof IOException io && Pipes.wasClosed(io)) {
      return CLOSED_PIPE;
    } else if (Throwables.getRootCause(e) instanceof OutOfMemoryError) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      console.say(
          "out of memory in a heap of %d MB. Allow more, as with JAVA_OPTS=-Xmx%dg (or java -Xmx%<dg -jar), or split the work."
              .formatted(heap, 2 + heap / 512));
    } else if (e instanceof IllegalArgumentException
        || e instanceof IOException
        || e instanceof IntegrationException) {
      console.say(RemedyNames.withParameterFlag(e.getMessage() + localeAdvice(e)));
    } else {
      console.say("unexpected " + e + (verbose ? "" : ". Run again with -v to see where."));
    }
    if (verbose) {
      thrown.printStackTrace(console.err());
    }
    return e instanceof IntegrationException ? SOME_FAILED : WRONG_REQUEST;
  }

  /** Java names files in the encoding of the locale, which is ASCII if that is not installed. */
  private static String localeAdvice(@Nullable Throwable failure) {
    return failure instanceof InvalidPathException e && !e.getInput().matches("\\p{ASCII}*")
        ? ". The locale cannot spell this name: set LC_ALL=C.UTF-8, as bin/defourier does."
        : "";
  }
}
