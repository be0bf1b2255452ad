package com.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The program as it ships: its own classes, and the jars that Maven copied to target/lib. */
class MainTest {
  @Test
  void getsNoLibraryOfTheCommandLine() throws Exception {
    try (Stream<Path> files = Files.list(Path.of("target", "lib"))) {
      String jars = files.map(Path::getFileName).toList().toString();
      assertTrue(jars.contains("autointegrator"), jars);
      assertFalse(jars.matches(".*(logback|picocli|xchart|progressbar|fastcsv|jackson).*"), jars);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--class-path, target/lib/*, com.example.embedding.Main",
    "--module-path, target/lib, --module=com.example.embedding/com.example.embedding.Main"
  })
  void runsWithNothingOnStandardError(
      String option, String libraries, String main, @TempDir Path folder) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    ProcessBuilder program =
        new ProcessBuilder(java, option, "target/classes" + File.pathSeparator + libraries, main);
    // The JVM itself announces these on standard error.
    program.environment().keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    int exit = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start().waitFor();
    assertEquals("", Files.readString(err));
    assertEquals(0, exit);
    assertTrue(Files.readString(out).contains("Field after switch-off"));
  }
}
