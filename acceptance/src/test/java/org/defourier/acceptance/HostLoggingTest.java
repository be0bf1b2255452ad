package org.defourier.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.defourier.FourierIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.slf4j.spi.SLF4JServiceProvider;

/** A program with the runnable jar on its class path decides what is logged. */
class HostLoggingTest {
  @TempDir Path folder;

  public static final class Host {
    private Host() {}

    public static void main(String[] args) {
      LoggerFactory.getLogger("host").info("starting");
      System.out.println(FourierIntegrator.builder().build().cosine(x -> Math.exp(-x), 1).status());
    }
  }

  public static final class OwnBackEnd extends NOP_FallbackServiceProvider {
    @Override
    public void initialize() {
      System.out.println("own back end");
    }
  }

  @Test
  void withNoSetUpItPrintsOnlyItsOwnOutput() throws Exception {
    assertThat(linesOfHost(Jvm.JAR)).containsExactly("converged");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void itsOwnBackEndWinsWhereverItStands(boolean first) throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(SLF4JServiceProvider.class.getName()), OwnBackEnd.class.getName());
    assertThat(first ? linesOfHost(folder, Jvm.JAR) : linesOfHost(Jvm.JAR, folder))
        .containsExactly("own back end", "converged");
  }

  @Test
  void itsLogbackFileIsObeyed() throws Exception {
    Files.writeString(
        folder.resolve("logback.xml"),
        """
        <configuration>
          <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
            <encoder><pattern>%level from %logger%n</pattern></encoder>
          </appender>
          <root level="DEBUG"><appender-ref ref="out"/></root>
        </configuration>
        """);
    assertThat(linesOfHost(Jvm.JAR, folder))
        .startsWith("INFO from host")
        .anyMatch(line -> line.startsWith("DEBUG from org.defourier"))
        .endsWith("converged");
  }

  @Test
  void theCommandLineStillLogsWhenAsked() throws Exception {
    Jvm run = Jvm.run(folder, "-jar", Jvm.JAR, "cos", "exp(-x)", "--omega", 1, "-v");
    assertThat(run.out()).hasLineCount(2);
    assertThat(run.err()).isNotEmpty().doesNotContain("SLF4J");
  }

  private List<String> linesOfHost(Path... classPath) throws Exception {
    Path host = Path.of(Host.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String path =
        Arrays.stream(classPath)
            .map(entry -> entry + File.pathSeparator)
            .collect(Collectors.joining());
    Jvm run = Jvm.run(folder, "--class-path", path + host, Host.class.getName());
    assertThat(run.err()).isEmpty();
    return run.out().lines().toList();
  }
}
