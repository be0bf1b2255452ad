package org.defourier.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
  private static Console console(OutputStream err, boolean terminal) {
    return new Console(
        InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, stream -> terminal);
  }

  @Test
  @Timeout(30)
  void aLongRunShowsABarOnATerminalOnlyAndThenErasesIt() throws InterruptedException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (Progress redirected = Progress.start(console(file, false), "Rows", () -> 10);
        Progress watched = Progress.start(console(screen, true), "Rows", () -> 10)) {
      redirected.advance(4);
      watched.advance(4);
      while (!screen.toString(UTF_8).contains("4/10")) {
        Thread.sleep(50);
      }
    }

    assertThat(screen.toString(UTF_8)).contains("40%").endsWith("\r\033[K");
    assertThat(file.size()).isZero();
  }

  @Test
  @Timeout(30)
  void theBarFitsANarrowTerminal() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    Console narrow =
        new Console(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            screen,
            stream -> true,
            () -> 30);
    try (Progress progress = Progress.start(narrow, "Integrating", () -> 1_000_000)) {
      progress.advance(400_000);
      while (!screen.toString(UTF_8).contains("40%")) {
        Thread.sleep(50);
      }
    }

    assertThat(screen.toString(UTF_8).split("\r\033\\[K")).allMatch(line -> line.length() < 30);
  }
}
