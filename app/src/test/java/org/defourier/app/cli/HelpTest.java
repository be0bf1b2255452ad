package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static List<String> commands() {
    return Pattern.compile("(?m)(?<=^  )[a-z][a-z-]+(?=  )")
        .matcher(Run.of("--help").out())
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandShowsExamples(String command) {
    Run run = Run.of(command + " --help");

    assertThat(run.status()).isZero();
    assertThat(run.out()).containsSubsequence("Examples:", "defourier " + command);
    assertThat(Run.of("help " + command)).isEqualTo(run);
  }

  @Test
  void withNoCommandTheUsageGoesToStderr() {
    assertThat(Run.of("")).isEqualTo(new Run(2, "", Run.of("--help").out()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesTheNameOfAPlugin(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("completion"), Run.of("completion").out());
    String script =
        """
        source ./completion
        COMP_WORDS=(defourier cos --selector den) COMP_CWORD=3 COMP_LINE=${COMP_WORDS[*]}
        _complete_defourier
        echo "${COMPREPLY[@]}"
        """;
    Process bash = new ProcessBuilder("bash", "-c", script).directory(folder.toFile()).start();

    assertThat(bash.inputReader().readLine()).isEqualTo("denich-novati");
  }
}
