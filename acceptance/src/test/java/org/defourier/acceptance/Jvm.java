package org.defourier.acceptance;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a JVM of its own printed, and its exit status. */
record Jvm(int status, String out, String err) {
  /** The runnable jar. With {@code -Djar=FILE}, a test can be tried on that of another version. */
  static final Path JAR =
      Path.of(System.getProperty("jar", "../app/target/defourier.jar")).toAbsolutePath();

  /** Runs {@code java} in a scratch folder. */
  static Jvm run(Path folder, Object... arguments) throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> command =
        Stream.concat(Stream.of(java), Stream.of(arguments)).map(Object::toString).toList();
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, MINUTES)).as("%s ends", command).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Jvm(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
