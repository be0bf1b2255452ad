package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code --output} from a shell script, with no more rights than an ordinary user has. */
@EnabledOnOs(OS.LINUX)
class OutputFromShellTest {
  @TempDir Path folder;

  @Test
  void inAReadOnlyDirectoryAFileIsRewrittenAndANewOneRefused() throws Exception {
    String printed = shell("echo old >a.csv; chmod 555 .; cos -o a.csv; cos -o b.csv; chmod 755 .");

    assertThat(folder.resolve("a.csv")).content().startsWith("id,omega");
    assertThat(printed)
        .doesNotContain("a.csv")
        .contains("b.csv: permission denied to make a file in");
  }

  @Test
  @EnabledIfSystemProperty(named = "user.name", matches = "root")
  void inAStickyDirectoryAnotherUsersFileIsRewritten() throws Exception {
    String printed =
        shell("echo old >a.csv; chmod 666 a.csv; chmod 1777 .; chown 1234 . a.csv; cos -o a.csv");

    assertThat(printed).isEmpty();
    assertThat(folder.resolve("a.csv")).content().startsWith("id,omega");
    assertThat(Files.getAttribute(folder.resolve("a.csv"), "unix:uid")).isEqualTo(1234);
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void anAccessControlListStaysAndTheDirectorysIsNotTakenOn() throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setfacl")));
    shell("echo old | tee a.csv >b.csv");
    assumeTrue(shell("setfacl -m u:1234:rw,g::- a.csv && setfacl -dm u:99:r . || true").isEmpty());
    String before = shell("getfacl -n a.csv b.csv");

    assertThat(shell("cos -o a.csv; cos -o b.csv; getfacl -n a.csv b.csv"))
        .isEqualTo(before)
        .contains("user:1234:rw-");
    assertThat(folder.resolve("a.csv")).content().startsWith("id,omega");
  }

  @Test
  void aReaderWhoClosesThePipeStillGetsThePlot() throws Exception {
    String printed = shell("cos -w 1:2:3000 --plot a.svg | head -c 1 >first");

    assumeTrue(!printed.contains("needs fonts"));
    assertThat(folder.resolve("a.svg")).content().contains("<svg");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--plot", "--explain-plot"})
  void withoutJavaDesktopOnlyAPlotIsRefused(String option) throws Exception {
    String limited = "export JDK_JAVA_OPTIONS=--limit-modules=java.base,java.logging,java.xml; ";

    assertThat(shell(limited + "cos -o a.csv; cos " + option + " a.png || true"))
        .contains("a Java with java.desktop")
        .doesNotContain("NoClassDefFoundError");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void throughALinkToStdoutLaterOutputFollows() throws Exception {
    shell("ln -s /dev/stdout link.csv; { echo before; cos -o link.csv; echo after; } >all");

    assertThat(folder.resolve("all"))
        .content()
        .startsWith("before\nid,omega")
        .endsWith("\nafter\n");
  }

  /** Runs a script in which {@code cos} computes an integral, and returns all that it printed. */
  private String shell(String script) throws IOException, InterruptedException {
    boolean root = System.getProperty("user.name").equals("root");
    assumeTrue(!root || Files.isExecutable(Path.of("/usr/bin/setpriv")));
    String cos =
        "cos() { $LIMITED \"$JAVA\" -XX:TieredStopAtLevel=1 %s cos 'exp(-x)' -w 1 \"$@\"; }; "
            .formatted(Main.class.getName());
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", cos + script);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA_(TOOL_)?OPTIONS"));
    environment.put("LIMITED", root ? "setpriv --bounding-set=-chown,-dac_override,-fowner" : "");
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }
}
