package org.defourier.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CausalCommandsTest {
  /** Debye's loss x/(1 + x²), twice that, and an error bar, from x = 0.01 to 100. */
  private static final String LOSS =
      IntStream.rangeClosed(-40, 40)
          .mapToDouble(i -> Math.pow(10, i / 20.0))
          .mapToObj(x -> x + " " + x / (1 + x * x) + " " + 2 * x / (1 + x * x) + " 1e-5\n")
          .collect(joining("", "x one two bar\n", ""));

  @Test
  void laplaceSweepsTimesAndParameters() {
    Run run = Run.of("laplace 1/(s+a) --param a=-1,2 -t 1,3 --format csv");

    assertThat(run.out()).startsWith("id,a,time,value,imag,error,");
    assertThat(run.numbers("value"))
        .containsExactly(
            new double[] {Math.E, Math.exp(3), Math.exp(-2), Math.exp(-6)}, within(1e-9));
    assertThat(run.column("imag")).containsOnly("");
  }

  @Test
  void laplaceNamesTheFlagThatItNeeds() {
    String command = "laplace 1/(s*(1+erfcx(s)-erfcx(s))) -t 1 --format csv";

    assertThat(Run.of(command).column("message").get(0)).contains("pass --abscissa C");
    assertThat(Run.of(command + " --abscissa 0").numbers("value")[0]).isCloseTo(1, within(1e-10));
  }

  @Test
  void aBatchMixesLaplaceWithOtherKernels() {
    Run run =
        Run.withInput(
            "kernel,f,omega,to\nlaplace,1/(s-i),2,\ncos,exp(-x),1,\nlaplace,1/s,-1,\nlaplace,1/s,1,5\n",
            "batch - --format csv");

    assertThat(run.column("status"))
        .containsExactly("converged", "converged", "invalid", "invalid");
    assertThat(Double.parseDouble(run.column("imag").get(0))).isCloseTo(Math.sin(2), within(1e-10));
  }

  @Test
  void laplaceDrawsAPlot(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("step.svg");

    assertThat(Run.of("laplace 1/(s*(s+1)) -t 0.1:5:20 --plot", plot).status()).isZero();
    assertThat(Files.readString(plot)).contains("<svg");
  }

  @Test
  void kramersKronigTakesTheInnerRowsAndFollowsTheExtensions() {
    Run run =
        Run.withInput(
            LOSS,
            "kramers-kronig --data - --columns x,one,bar --interpolation log --extend power --format csv");

    double[] omegas = run.numbers("omega");
    assertThat(omegas).hasSize(79);
    assertThat(run.numbers("value"))
        .containsExactly(
            IntStream.range(0, 79).mapToDouble(i -> 1 / (1 + omegas[i] * omegas[i])).toArray(),
            within(1e-5));
    assertThat(run.numbers("data_error")[39]).isBetween(1e-9, 1e-4);
    assertThat(run.numbers("sigma")[39]).isBetween(1e-6, 1e-4);
    assertThat(run.err()).doesNotContain("died away");
  }

  @Test
  void kramersKronigWarnsAtEachEndThatComesEarly() {
    Run run = Run.withInput(LOSS, "kramers-kronig --data - --crop 0.1:10 -w 1");

    assertThat(run.err())
        .contains("the data end at 0.1 before they have died away")
        .contains("the data end at 10 before they have died away")
        .doesNotContain("ripples");
  }

  @Test
  void kramersKronigTakesSeriesAndATableInAFormula() {
    String options = " --extend power --interpolation log -w 1 --format csv";

    Run series = Run.withInput(LOSS, "kramers-kronig --data - --series one,two" + options);
    Run scaled = Run.withInput(LOSS, "kramers-kronig a*L(x) --param a=1,2 --data L=-" + options);

    assertThat(series.column("series")).containsExactly("one", "two");
    assertThat(series.numbers("value")).containsExactly(new double[] {0.5, 1}, within(1e-5));
    assertThat(scaled.numbers("value")).containsExactly(series.numbers("value"), within(1e-12));
  }

  @Test
  void kramersKronigKeepsAFormulaWithinItsLimits() {
    Run run = Run.of("kramers-kronig 1 --given real --from 1 --to 3 -w 2 --format csv");

    assertThat(run.numbers("value")[0]).isCloseTo(Math.log(5.0 / 3) / Math.PI, within(1e-11));
  }

  @Test
  void bothTakeDigits() {
    Run ramp = Run.of("laplace 1/s^2 -t 1/3 --digits 22 --format csv");
    Run debye = Run.of("kramers-kronig x/(1+x^2) -w 1/7 --digits 22 --format csv");

    assertThat(ramp.column("value")).containsExactly("0.3333333333333333333333");
    assertThat(debye.column("value")).containsExactly("0.9800000000000000000000");
    assertThat(Run.withInput(LOSS, "kramers-kronig --data - --digits 22").err())
        .contains("digits needs");
  }

  @ParameterizedTest
  @CsvSource({
    "laplace 1/s -t 0, the time must be positive",
    "laplace 1/s -t 1 --abscissa inf, --abscissa",
    "kramers-kronig exp(-x), needs --omega",
    "kramers-kronig exp(-x) -w 1 --given both, --given takes imag or real",
    "kramers-kronig exp(-x) -w 1 --from -1, from 0 or more"
  })
  void aWrongRequestIsRefused(String command, String cause) {
    Run run = Run.of(command);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
