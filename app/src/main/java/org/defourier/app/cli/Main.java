package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.defourier.app.input.Encoding;
import org.defourier.app.input.Numbers;
import org.defourier.app.output.Console;
import org.defourier.app.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The {@code defourier} command. */
@Command(
    name = "defourier",
    description =
        "Computes Fourier-type integrals: f(x) times cos(wx), sin(wx), exp(iwx) or a Bessel function.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "  defourier cos '1/(1+x^2)' --omega 1,5,10",
      "  defourier batch integrals.csv --output results.csv",
      "  defourier cos --help",
      "",
      "Exit status: 0 if every integral has a value, 1 if not, 2 for a wrong request."
    })
public final class Main {
  /** In the order of the help. */
  private static final Map<String, Class<?>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("cos", IntegrateCommand.Cos.class);
    COMMANDS.put("sin", IntegrateCommand.Sin.class);
    COMMANDS.put("exp", IntegrateCommand.Exp.class);
    COMMANDS.put("besselj", BesselCommands.Cylindrical.class);
    COMMANDS.put("sphericalj", BesselCommands.Spherical.class);
    COMMANDS.put("laplace", LaplaceCommand.class);
    COMMANDS.put("kramers-kronig", KramersKronigCommand.class);
    COMMANDS.put("batch", BatchCommand.class);
    COMMANDS.put("plan", PlanCommand.class);
    COMMANDS.put("convergence", ConvergenceCommand.class);
    COMMANDS.put("plugins", PluginsCommand.class);
    COMMANDS.put("completion", CompletionCommand.class);
  }

  private final Console console;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Log what was tried and why it stopped, on stderr.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      scope = ScopeType.INHERIT,
      order = 101,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 102,
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main(Console console) {
    this.console = console;
  }

  /** Runs the command line, and exits with its status. */
  public static void main(String[] args) {
    // Unless told not to, picocli loads java.sql and java.time, and looks for Groovy.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Console.system(), Arguments.decoded(args)));
  }

  /** Runs the command line on the given streams, and returns its exit status. */
  public static int run(Console console, String... typed) {
    String[] args = Arguments.withHelpAsOption(typed);
    Main main = new Main(console);
    CommandLine commandLine = main.commandLine(args.length == 0 ? "" : args[0]);
    try {
      return commandLine.execute(Arguments.forParser(args, commandLine.getCommandSpec()));
    } catch (VirtualMachineError | LinkageError e) {
      return Exit.after(e, console, main.verbose);
    } finally {
      commandLine.getOut().flush();
    }
  }

  /** Returns the streams that commands must use. */
  Console console() {
    return console;
  }

  /**
   * Builds the named command, or all if there is none: picocli's reflection is most of start-up.
   */
  CommandLine commandLine(String name) {
    CommandLine root = new CommandLine(this);
    for (Map.Entry<String, Class<?>> command : COMMANDS.entrySet()) {
      if (command.getKey().equals(name) || !COMMANDS.containsKey(name)) {
        CommandLine subcommand = new CommandLine(command.getValue());
        // A formula may start with a minus sign.
        subcommand.setUnmatchedOptionsArePositionalParams(true);
        layOutHelp(subcommand);
        root.addSubcommand(command.getKey(), subcommand);
      }
    }
    layOutHelp(root);
    root.getCommandSpec().version("defourier " + version());
    return root.setOut(new PrintWriter(console.out(), true, UTF_8))
        .setErr(new PrintWriter(console.err(), true, UTF_8))
        .setExpandAtFiles(false)
        .setPosixClusteredShortOptionsAllowed(false)
        .setOverwrittenOptionsAllowed(true)
        .registerConverter(Format.class, Main::format)
        .registerConverter(Encoding.class, Main::encoding)
        .setExecutionStrategy(this::execute)
        .setParameterExceptionHandler((e, args) -> Exit.afterMisuse(e, args, console))
        .setExecutionExceptionHandler((e, line, parsed) -> Exit.after(e, console, verbose));
  }

  private static void layOutHelp(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .longOptionsMaxWidth(24)
        .width(100)
        .commandListHeading("%nCommands:%n")
        .parameterListHeading("%n")
        .footerHeading("%nExamples:%n");
  }

  private static Format format(String name) {
    return Arrays.stream(Format.values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException(Numbers.quote(name) + " is not table, csv or json."));
  }

  private static Encoding encoding(String name) {
    try {
      return Encoding.of(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version == null ? "(not packaged)" : version;
  }

  /** Beside --data the formula may be left out, so picocli takes any unknown option for it. */
  private static void refuseMisspeltOption(@Nullable ParseResult command) {
    if (command != null
        && command.hasMatchedOption("--data")
        && command.matchedPositionalValue(0, "").matches("--[a-zA-Z][\\w-]+(=.*)?")) {
      throw new ParameterException(command.commandSpec().commandLine(), "an option is unknown");
    }
  }

  private int execute(ParseResult parsed) {
    if (!parsed.hasSubcommand() && !help && !version) {
      CommandLine root = parsed.commandSpec().commandLine();
      root.usage(root.getErr());
      return Exit.WRONG_REQUEST;
    }
    refuseMisspeltOption(parsed.subcommand());
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (verbose) {
      VerboseLog.sendTo(console.err());
    } else {
      // Naming a provider spares SLF4J the search for one.
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
    return new CommandLine.RunLast().execute(parsed);
  }
}
