package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs bin/defourier in a mock checkout, with scripts in place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      "echo '[INFO] Building app [1/1]'; : >app/target/defourier.jar";

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void checkOut() throws IOException {
    Path root = folder.resolve("my clone");
    source = Files.createDirectories(root.resolve("app/src/main")).resolve("A.java");
    for (Path file : new Path[] {source, root.resolve("pom.xml"), root.resolve("app/pom.xml")}) {
      Files.createFile(file);
    }
    script("my clone/bin/defourier", Files.readString(Path.of("../bin/defourier")));
    script("jdk/bin/java", "#!/bin/sh\nfor last; do :; done; echo \"ran $last\"");
    script("jdk/bin/mvn", "#!/bin/sh\n" + MAVEN);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my clone/bin/defourier"));
  }

  @Test
  void buildsOnceWithProgressOnStderr() throws Exception {
    Run first = launch();

    assertThat(first.out()).isEqualTo("ran 2 * x\n");
    assertThat(first.err()).contains("Building app");
    assertThat(launch()).isEqualTo(new Run(0, first.out(), ""));
  }

  @Test
  void buildsAgainWhenASourceChangesOrGoes() throws Exception {
    launch();
    age();
    Files.writeString(source, "class A {}");
    assertThat(launch().err()).contains("Building app");

    age();
    Files.delete(source);
    assertThat(launch().err()).contains("Building app");
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    script("jdk/bin/mvn", "#!/bin/sh\n" + MAVEN + "; echo '[ERROR] broken'; exit 1");
    Run failed = launch();

    assertThat(failed.status()).isEqualTo(2);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("[ERROR] broken", "the build failed");

    script("jdk/bin/mvn", "#!/bin/sh\n" + MAVEN);
    assertThat(launch().err()).contains("Building app");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX", "LC_ALL=xx"})
  @EnabledOnOs(OS.LINUX)
  void theJvmGetsALocaleThatIsInstalledAndCanNameAnyFile(String settings) throws Exception {
    script("jdk/bin/java", "#!/bin/sh\nlocale charmap 2>&1");

    assertThat(launch(settings.split(" ")).out()).isEqualTo("UTF-8\n");
  }

  /** Dates every file a minute back, as file systems may keep whole seconds only. */
  private void age() throws IOException {
    FileTime past = FileTime.from(Instant.now().minusSeconds(60));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, past);
      }
    }
  }

  private void script(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Run launch(String... locale) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("./link", "2 * x").directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.matches("LANG|LC_.*"));
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.environment().merge("PATH", folder + "/jdk/bin", (old, ours) -> ours + ":" + old);
    for (String setting : locale) {
      builder
          .environment()
          .put(
              setting.substring(0, setting.indexOf('=')),
              setting.substring(setting.indexOf('=') + 1));
    }
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
