package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --precision}, {@code --digits} and {@code --part}. */
class PrecisionOptionsTest {
  @Test
  void theWingOfASpectrumConvergesUnaskedButNotInDoubles() {
    String sweep = "cos exp(-x^2) -w 0:20:21 --format csv";
    Run run = Run.of(sweep);

    assertThat(run.column("status")).containsOnly("converged");
    for (int w = 0; w <= 20; w++) {
      assertThat(run.numbers("value")[w])
          .isCloseTo(Math.sqrt(Math.PI) / 2 * Math.exp(-w * w / 4.0), withinPercentage(1e-8));
    }
    assertThat(Run.of(sweep + " --precision double").column("status")).endsWith("roundoff");
    assertThat(Run.of(sweep + " --threads 1").out())
        .isEqualTo(Run.of(sweep + " --threads 3").out());
  }

  @Test
  void aTrueZeroEndsWithAnErrorThatHolds() {
    Run run = Run.of("cos sin(x)/x -w 2 --format csv");

    assertThat(run.column("status")).containsExactly("roundoff");
    assertThat(run.numbers("value")).containsExactly(0);
    assertThat(run.numbers("error")[0]).isPositive().isLessThan(1e-320);
    assertThat(run.out()).contains("--abs-tol");
  }

  @Test
  void aSweepThatRunsOutSaysHowToGetItsOtherRows() {
    Run run = Run.of("cos exp(-x^2) -w 20:30:400 --max-evaluations 5000 --format csv");

    assertThat(run.column("status")).endsWith("roundoff");
    assertThat(run.column("message").get(399)).contains("alone", "--digits", "--max-evaluations");
  }

  /** The integral of exp(−ax) cos ωx is a/(a² + ω²), and that of 1 at ω = 0 is the range. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(-x) -w 0.1                                | 0.990099009900990099009900990099
          exp(-x) -w sqrt(2)                            | 0.333333333333333333333333333333
          exp(-x) -w 1:0:4                              | 0.500000000000000000000000000000 0.692307692307692307692307692308 0.900000000000000000000000000000 1.00000000000000000000000000000
          exp(-x) -w 1:2:3:log                          | 0.500000000000000000000000000000 0.333333333333333333333333333333 0.200000000000000000000000000000
          exp(-a*x) -w 0 --param b=1/3,a=b*9/7          | 2.33333333333333333333333333333
          exp(-a*x) -w 0,1 --param a=1/3,2/3            | 3.00000000000000000000000000000 0.300000000000000000000000000000 1.50000000000000000000000000000 0.461538461538461538461538461538
          1 -w 0 --from pi --to 2*pi                    | 3.14159265358979323846264338328
          3.141592653589793 -w 0 --to 1                 | 3.14159265358979300000000000000
          1.00000000000000000001 -w 0 --to 1e30         | 1.00000000000000000001000000000e30
          """)
  void aNumberMeansWhatIsWritten(String arguments, String values) {
    assertThat(Run.of("cos " + arguments + " --digits 30 --format csv").column("value"))
        .containsExactly(values.split(" "));
  }

  @Test
  void soDoesACellOfABatch() {
    String table = "kernel,f,omega,to,a\ncos,a*x,0,1/3,1/7\nsin,exp(-x),1/3,,\n";

    assertThat(Run.withInput(table, "batch - --digits 25 --format csv").column("value"))
        .containsExactly("0.007936507936507936507936508", "0.3000000000000000000000000");
  }

  @ParameterizedTest
  @CsvSource({"table", "csv", "json"})
  void everyFormatHasAllTheDigitsAndAnyExponent(String format) {
    assertThat(Run.of("cos 1e-300*1e-300*exp(-x)/3 -w 1 --digits 20 --format " + format).out())
        .contains("1.6666666666666666667e-601", "converged");
  }

  @Test
  void aPartIsHeldToItsOwnSize() {
    // The sine transform is Dawson's integral, and so 40 orders above the cosine transform.
    Run real = Run.of("exp exp(-x^2) -w 20 --part real --format csv");
    Run imaginary = Run.of("exp exp(-x) -w 1e-7,2 --part imag --precision double --format csv");

    assertThat(real.numbers("value")[0])
        .isCloseTo(Math.sqrt(Math.PI) / 2 * Math.exp(-100), withinPercentage(1e-8));
    assertThat(real.column("imag")).containsExactly("");
    assertThat(imaginary.numbers("value")[1]).isCloseTo(0.4, withinPercentage(1e-8));
    assertThat(Math.abs(imaginary.numbers("value")[0] - 1e-7 / (1 + 1e-14)))
        .isLessThanOrEqualTo(imaginary.numbers("error")[0]);
    assertThat(Run.of("exp exp(-x^2) -w 20 --part real --precision double").out())
        .contains("roundoff");
  }

  @Test
  void digitsThatRulesDoNotAgreeOnAreWithheld() {
    Run run = Run.of("cos cos(x^2) -w 0 --digits 30 --max-evaluations 30000 --format csv");

    assertThat(run.column("status")).containsExactly("not-converged");
    assertThat(run.column("value")).containsExactly("");
    assertThat(Run.of("cos 1/x -w 1 --digits 30").out()).contains("divergent");
  }

  @ParameterizedTest
  @CsvSource({
    "--digits 1001, from 1 to 1000",
    "--digits 0, from 1 to 1000",
    "--digits 2.5, whole number",
    "--digits 30 --precision double, precision=double",
    "--digits 30 --selector apriori, 'apriori'",
    "--digits 30 --to 5 --window hann, window",
    "--precision quad, auto or double",
    "--set part=re, real or imag"
  })
  void whatCannotBeHadIsRefused(String flags, String cause) {
    Run run = Run.of("cos exp(-x) -w 1 " + flags);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aTableHasNoMoreDigitsThanDoubles(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("f.dat"), "0 1\n1 2\n2 0\n3 0\n");

    assertThat(Run.of("cos -w 1 --digits 20 --data", table).err()).contains("digits needs");
    assertThat(Run.of("cos x*f(x) -w 1 --digits 20 --data", "f=" + table).err())
        .contains("digits needs");
  }

  @Test
  void theErrorCurvesRunFarBelowRounding() {
    Run run = Run.of("convergence cos 1/(1+x^2) -w 1 --digits 40 --transform phi2 --format csv");
    double[] errors = run.numbers("error");
    double[] predicted = run.numbers("predicted");

    assertThat(Arrays.stream(errors).min().orElseThrow()).isBetween(1e-47, 1e-40);
    assertThat(errors[errors.length - 1]).isLessThanOrEqualTo(predicted[errors.length - 1]);
  }

  @Test
  void aResultThatDoublesGiveLoadsNothingOfTheSolver() throws IOException {
    assertThat(loadedBy("1")).doesNotContain("org.defourier.precise");
    assertThat(loadedBy("20")).contains("org.defourier.precise");
  }

  private static String loadedBy(String omega) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    List<String> command =
        List.of(
            java,
            "-verbose:class",
            "-cp",
            path,
            Main.class.getName(),
            "cos",
            "exp(-x^2)",
            "-w",
            omega);
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
