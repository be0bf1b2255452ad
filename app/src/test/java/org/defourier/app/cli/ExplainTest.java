package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  @TempDir Path folder;

  @Test
  void theExplanationGoesToStderrAndLeavesTheRowsAlone() {
    Run plain = Run.of("cos", "sin(3*x)/x", "-w", "1,3");
    Run told = Run.of("cos", "sin(3*x)/x", "-w", "1,3", "--explain");

    assertThat(told.out()).isEqualTo(plain.out());
    assertThat(told.err()).contains("an envelope", "the waves in step", "plugins: none took part");
  }

  @Test
  void itNamesAPluginThatTookPart() {
    Run run = Run.of("cos", "exp(-x)", "-w", "1:9:9", "--transform", "phi1", "--explain");

    assertThat(run.err()).containsPattern("0 to inf +rule +9 ").contains("plugins: phi1, adaptive");
  }

  @Test
  void itSaysWhenItIsOfOneRequestAmongSeveral() {
    Run run = Run.of("cos", "exp(-a*x)", "-w", "1", "--param", "a=1,2", "--explain");

    assertThat(run.err()).contains("first values of the parameters");
  }

  @Test
  void thePlotIsDrawnForAnyIntegral() throws IOException {
    Path data = Files.writeString(folder.resolve("y.dat"), "0 1\n1 0.5\n2 0.3\n3 0.1\n");
    List<String> requests =
        List.of(
            "exp exp(-abs(x-1)) --from -inf",
            "cos 0",
            "cos 1/x",
            "cos x --from 1 --to 1",
            "sin --data");
    for (String request : requests) {
      Path plot = folder.resolve(requests.indexOf(request) + ".svg");

      Run run =
          request.endsWith("--data")
              ? Run.of(request, data, "-w", 2, "--explain-plot", plot)
              : Run.of(request + " -w 2 --explain-plot", plot);

      assumeFalse(run.err().contains("needs fonts"), run.err());
      assertThat(plot).as(run.err()).content().contains("<svg");
    }
  }
}
