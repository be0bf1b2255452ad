package org.defourier.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
  @Test
  void aBadRowIsInvalidAndTheRestStillRun() {
    Run run =
        Run.withInput(
            """
            id,kernel,f,omega
            a,tan,exp(-x),1
            b,cos,exp(-x,1
            c,cos,"exp(-x),1
            d,cos,exp(-x),NaN
            e,cos,,1
            f,cos,exp(-x),2,5
            g,Sine,exp(-x),2
            """,
            "batch - --format csv");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("id")).containsExactly("a", "b", "c", "d", "e", "f", "g");
    assertThat(run.column("status").subList(0, 6)).containsOnly("invalid");
    assertThat(run.column("value").subList(0, 6)).containsOnly("");
    assertThat(Double.parseDouble(run.column("value").get(6))).isCloseTo(0.4, within(1e-10));
    assertThat(String.join("\n", run.column("message")))
        .containsSubsequence(
            "line 2: kernel must be",
            "line 3: f: ",
            "line 4: a quote is not closed",
            "line 5: omega: ",
            "line 6: f is empty",
            "line 7: the row has 5 cells");
  }

  @Test
  void theLimitsOfARowBeatTheFlags() {
    Run run =
        Run.withInput(
            "kernel,f,omega,from\ncos,a*exp(-x),1,0\ncos,a*exp(-x),1,\n",
            "batch - --from pi --param a=2 --format csv");

    assertThat(run.numbers("value"))
        .containsExactly(new double[] {1, -Math.exp(-Math.PI)}, within(1e-9));
  }

  @Test
  void saysSoWhenAnIgnoredColumnLooksLikeALimit() {
    Run run = Run.withInput("kernel,f,omega,Upper,note\ncos,exp(-x),1,3,x\n", "batch -");

    assertThat(run.err()).contains("'upper' is ignored").doesNotContain("note");
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, true", "UTF-8, false", "UTF-16, false"})
  void saysSoWhenItGuessesACodePage(Charset charset, boolean guessed, @TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("table.csv");
    Files.writeString(file, "id,kernel,f,omega\ndébut,cos,exp(-x),1\n", charset);
    Run run = Run.of("batch --format csv", file);

    assertThat(run.status()).isZero();
    assertThat(run.column("id")).containsExactly("début");
    assertThat(run.err().contains("Windows-1252")).isEqualTo(guessed);
  }

  @Test
  void oneThreadAndFourGiveTheSameBitsInInputOrder() {
    String table =
        IntStream.range(0, 600)
            .mapToObj(i -> i + ",sin,exp(-x)/x^" + (i % 7) / 7.0 + "," + (1 + i % 5) + "\n")
            .collect(joining("", "id,kernel,f,omega\n", ""));
    Run four = Run.withInput(table, "batch - --format csv --threads 4");

    assertThat(four.numbers("id")).isEqualTo(IntStream.range(0, 600).asDoubleStream().toArray());
    assertThat(Run.withInput(table, "batch - --format csv --threads 1")).isEqualTo(four);
  }
}
