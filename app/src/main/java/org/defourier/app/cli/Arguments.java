package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Mends the arguments where the JVM or picocli would not take them as they were typed. */
final class Arguments {
  private static final char REPLACEMENT = 0xFFFD;

  private Arguments() {}

  /** Returns the arguments with {@code help COMMAND} turned into {@code COMMAND --help}. */
  static String[] withHelpAsOption(String[] args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
    }
    return args;
  }

  /**
   * Disguises each value that picocli would take for a short option, as it does the formula {@code
   * -h*x} and the limit in {@code --from -w}. Parts an option from a value that is attached to it,
   * as in {@code -w5}, where that cannot be the formula.
   */
  static String[] forParser(String[] args, CommandSpec root) {
    String[] mended = args.clone();
    CommandSpec command = root;
    List<Integer> doubtful = new ArrayList<>();
    int positionals = 0;
    for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
      CommandLine subcommand = command.subcommands().get(args[i]);
      command = subcommand == null ? command : subcommand.getCommandSpec();
      String[] sides = args[i].split("=", 2);
      OptionSpec option = command.optionsMap().get(sides[0]);
      boolean valueFollows =
          i + 1 < args.length && !command.optionsMap().containsKey(args[i + 1].split("=", 2)[0]);
      if (option == null || (isShortWithValue(args[i], command) && !valueFollows)) {
        if (startsLikeShortOption(args[i], command)) {
          doubtful.add(i);
        } else if (subcommand == null) {
          positionals++;
        }
      } else if (sides.length == 2) {
        if (startsLikeShortOption(sides[1], command)) {
          mended[i] = sides[0] + "=" + disguised(sides[1], option);
        }
      } else if (option.arity().min() > 0 && i + 1 < args.length) {
        if (startsLikeShortOption(args[++i], command)) {
          mended[i] = disguised(args[i], option);
        }
      }
    }
    if (doubtful.isEmpty()) {
      return mended;
    }
    int room = command.positionalParameters().stream().mapToInt(p -> p.arity().max()).sum();
    for (int i : doubtful) {
      OptionSpec option = command.optionsMap().get(args[i].substring(0, 2));
      String value = args[i].substring(2);
      boolean attached =
          option != null
              && option.arity().min() > 0
              && !value.isEmpty()
              && (positionals >= room || (isMissing(option, args) && value.matches("-?[\\d.@].*")));
      if (attached) {
        mended[i] = args[i].substring(0, 2) + "=" + value;
      } else if (room > 0) {
        mended[i] = disguised(args[i], command.positionalParameters().get(0));
      }
    }
    return mended;
  }

  /** Returns whether a list, as that of the frequencies is, has not been given in another way. */
  private static boolean isMissing(OptionSpec option, String[] args) {
    return (option.required() || option.isMultiValue())
        && Stream.of(args).noneMatch(arg -> List.of(option.names()).contains(arg.split("=", 2)[0]));
  }

  /** Such an option with no value is a formula: minus the variable w, say. */
  private static boolean isShortWithValue(String arg, CommandSpec command) {
    OptionSpec option = arg.length() == 2 ? command.optionsMap().get(arg) : null;
    return option != null && option.arity().min() > 0;
  }

  private static boolean startsLikeShortOption(String arg, CommandSpec command) {
    return arg.length() > 2
        ? command.optionsMap().containsKey(arg.substring(0, 2))
        : isShortWithValue(arg, command);
  }

  private static String disguised(String value, ArgSpec receiver) {
    return (receiver.auxiliaryTypes()[0] == Path.class ? "./" : " ") + value;
  }

  /** Recovers π, ² and the like, which the JVM destroys under the C locale, on Linux. */
  static String[] decoded(String[] args) {
    if (String.join("", args).indexOf(REPLACEMENT) < 0) {
      return args;
    }
    String[] all;
    try {
      all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
    } catch (IOException notLinux) {
      return args;
    }
    String[] decoded = args.clone();
    int first = all.length - 1 - args.length;
    for (int i = 0; first >= 0 && i < args.length; i++) {
      // They differ if the JVM took the arguments from an @file.
      if (ascii(all[first + i]).equals(ascii(args[i]))) {
        decoded[i] = all[first + i];
      }
    }
    return decoded;
  }

  private static String ascii(String text) {
    return text.replaceAll("\\P{ASCII}", "");
  }
}
