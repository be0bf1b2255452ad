package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaWarningsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          j₀(x)  | besselj(0,x) | besselj(0, x) or sphericalj(0, x)
          j_1(x) | besselj(1,x) | besselj(1, x) or sphericalj(1, x)
          y₀(x)  | bessely(0,x) | bessely(0, x) or sqrt(pi/(2*x))*bessely(0.5, x)
          𝑘₀(x)  | besselk(0,x) | besselk(0, x) or sqrt(pi/(2*x))*besselk(0.5, x)
          LOG(x) | log(x)       | ln(x) or log10(x)
          """)
  void aNameWithTwoReadingsKeepsItsMeaningAndNamesBoth(String f, String meaning, String both) {
    Run run = Run.of("cos exp(-x)*" + f + " -w 1");

    assertThat(run.out()).isEqualTo(Run.of("cos exp(-x)*" + meaning + " -w 1").out());
    assertThat(run.err()).containsOnlyOnce(both);
  }

  @ParameterizedTest
  @ValueSource(strings = {"j0(x)", "J₀(x)", "Log[x]", "LOG10(x)", "y₀(1+x) --param a=1,y₀=2"})
  void aNameWithOneReadingPassesInSilence(String words) {
    Run run = Run.of("cos -w 1 exp(-x)*" + words);

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-w 1:LOG(100):3", "-w 1 --param a=LOG(2)", "-w 1 --to LOG(2)"})
  void numbersAreCheckedToo(String options) {
    assertThat(Run.of("cos exp(-x) " + options).err()).contains("log10");
  }

  @Test
  void soIsAFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f.txt"), "exp(-x)*LOG(x)");

    assertThat(Run.of("cos -w 1", "@" + file).err()).contains("log10");
  }

  @Test
  void aBatchWarnsOnce() {
    Run run = Run.withInput("kernel,f,omega\n" + "cos,exp(-x)*LOG(x),1\n".repeat(3), "batch -");

    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("log10");
  }

  @Test
  void aColumnNamedLikeARecentFunctionIsStillAFactor() {
    Run run = Run.withInput("kernel,f,omega,Ci\ncos,Ci(exp(-x)),1,6\n", "batch - --format csv");

    assertThat(run.numbers("value")).containsExactly(new double[] {3}, within(1e-10));
  }
}
