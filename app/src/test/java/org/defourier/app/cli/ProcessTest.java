package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only shows in a process of its own: signals, pipes, the heap, the locale and the log. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private static final String HEADER = "id,kernel,f,omega\n";

  @TempDir Path folder;
  @TempDir Path logs;
  private Process process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  void aRowComesOutBeforeTheInputEndsAndAClosedPipeEndsTheRunQuietly() throws Exception {
    start("batch - --format csv");
    send(HEADER + "first,cos,exp(-x),1\n");
    try (BufferedReader out = process.inputReader(UTF_8)) {
      assertThat(out.readLine()).startsWith("id,omega");
      assertThat(out.readLine()).startsWith("first,1,0.");
    }
    send("second,cos,exp(-x),2\n");

    assertThat(process.waitFor()).isEqualTo(141);
    assertThat(err()).isEmpty();
  }

  @Test
  void aSignalLeavesTheOldFileAndNoOther() throws Exception {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    start("batch - --output", file);
    // More than a pipe holds, so the command is at work when this returns.
    send(HEADER + ("i".repeat(900) + ",cos,exp(-x),1\n").repeat(500));
    assertThat(folder.toFile().list()).hasSize(2);

    // The JVM treats this SIGTERM as it does Ctrl-C, which a build in the background would ignore.
    process.toHandle().destroy();

    assertThat(process.waitFor()).isEqualTo(143);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
    assertThat(err()).isEmpty();
  }

  @Test
  void aBatchMayBeLargerThanTheHeap() throws Exception {
    Path file = folder.resolve("a.csv");
    start("batch - --output", file);
    send("note," + HEADER);
    for (int i = 0; i < 1000; i++) {
      send("n".repeat(100_000) + "," + i + ",cos,exp(-x),1\n");
    }
    process.getOutputStream().close();

    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(file)).hasSize(1001);
  }

  @Test
  void aTableTooLargeForTheHeapSaysHowToAllowMore() throws Exception {
    Path file = logs.resolve("large.dat");
    Files.write(
        file, () -> IntStream.range(0, 2_200_000).<CharSequence>mapToObj(i -> i + " 1").iterator());
    start("cos -w 1 --data", file);

    assertThat(process.waitFor()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(err()).contains("out of memory", "JAVA_OPTS=-Xmx2g");
  }

  @Test
  void aNameThatTheLocaleCannotSpellIsRefusedWithTheRemedy() throws Exception {
    start("cos -w 1 --data é.dat");

    assertThat(process.waitFor()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(err()).contains("LC_ALL=C.UTF-8");
  }

  @Test
  void theLogIsSilentUnlessAskedFor() throws Exception {
    String quiet = finish("cos exp(−x)×π --omega 1");
    assertThat(err()).isEmpty();

    assertThat(finish("cos exp(−x)×π --omega 1 -v")).isEqualTo(quiet).contains("1.5707963");
    assertThat(err()).contains("stopped");
  }

  private String finish(String words) throws IOException, InterruptedException {
    start(words);
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(err()).isZero();
    return out;
  }

  /** Starts the command in a small heap, under the C locale, with its arguments in UTF-8. */
  private void start(String words, Object... more) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx48m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(Run.arguments(words, more));
    Path script = logs.resolve("command");
    Files.writeString(script, "LC_ALL=C exec '" + String.join("' '", command) + "'");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString());
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    process = builder.redirectError(logs.resolve("err").toFile()).start();
  }

  private void send(String text) throws IOException {
    Writer in = process.outputWriter(UTF_8);
    in.write(text);
    in.flush();
  }

  private String err() throws IOException {
    return Files.readString(logs.resolve("err"));
  }
}
