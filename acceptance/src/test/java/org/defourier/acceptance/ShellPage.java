package org.defourier.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the shell blocks of one page in a scratch folder that stands in for the checkout. */
final class ShellPage {
  /** A line, with its continuation lines and its here-document. */
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:.*[\\\\|]\\n)*(?:.*<< *'?(\\w+)'?.*\\n(?s:.*?)^\\1$|.+)");

  private static final Pattern EXPECTED_EXIT = Pattern.compile("# exit (\\d+)");
  private static final Pattern SET_UP =
      Pattern.compile("(\\w+=\\S* +)*(git|cd|mvn|sudo|apt|benchmarks/run|\\.ci/run)\\b");
  private static final List<String> LINKED =
      List.of("bin/defourier", "app/target/defourier.jar", "cases");
  private static final int PATIENCE_MINUTES = 5;

  private final Path folder;

  ShellPage(Path root, Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectories(folder.resolve("docs"));
    for (String name : LINKED) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createSymbolicLink(folder.resolve(name), root.resolve(name));
    }
  }

  /** Runs a block and checks its exit codes. Returns what a terminal would show. */
  String run(String script) throws IOException, InterruptedException {
    StringBuilder printed = new StringBuilder();
    for (Matcher command = COMMAND.matcher(script); command.find(); ) {
      if (!SET_UP.matcher(command.group()).lookingAt()) {
        printed.append(execute(command.group()));
      }
    }
    return printed.toString();
  }

  private String execute(String command) throws IOException, InterruptedException {
    Path log = folder.resolve(".printed");
    ProcessBuilder bash = new ProcessBuilder("bash", "-c", "source .command");
    Files.writeString(folder.resolve(".command"), command);
    String jdk = System.getProperty("java.home");
    bash.environment().put("JAVA_HOME", jdk);
    bash.environment().put("PATH", folder + "/bin:" + jdk + "/bin:" + System.getenv("PATH"));
    bash.environment().put("HOME", folder.toString());
    bash.environment().put("LC_ALL", "C.UTF-8");
    // The JVM announces these on standard error.
    bash.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    bash.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    Process process = bash.start();
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      throw new AssertionError("hangs: " + command);
    }
    String printed = Files.readString(log);
    assumeFalse(printed.contains("--plot needs fonts"), printed);
    Matcher expected = EXPECTED_EXIT.matcher(command);
    assertThat(process.exitValue())
        .as("the exit code of %s, which printed%n%s", command, printed)
        .isEqualTo(expected.find() ? Integer.parseInt(expected.group(1)) : 0);
    return printed;
  }
}
