package org.defourier.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option {@code --data}. A spline of a cubic is that cubic, so many values are exact. */
class DataTest {
  /** x, x², x³ and 0.1, for x from 0 to 2. */
  private static final String POWERS =
      "x,square,cube,s\n0,0,0,.1\n.5,.25,.125,.1\n1,1,1,.1\n1.5,2.25,3.375,.1\n2,4,8,.1\n";

  @TempDir Path folder;

  private static Run run(String input, String words, Object... more) {
    Run run = Run.withInput(input, words + " --format csv", more);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run;
  }

  private static String rows(double first, double step, int count, DoubleUnaryOperator f) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first + i * step)
        .mapToObj(x -> x + " " + f.applyAsDouble(x) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void aTableAloneIsIntegratedOverItsRows() {
    Run run = run(POWERS, "cos --data - --omega 0,pi");
    assertThat(run.numbers("value"))
        .containsExactly(new double[] {8 / 3.0, 4 / Math.PI / Math.PI}, within(1e-13));
    assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("message,data_error,sigma");
    assertThat(run.column("sigma")).containsOnly("");
    assertThat(run.err()).contains("5 rows", "column 1 'x', from 0 to 2", "column 2 'square'");
    assertThat(run("", "cos exp(-x) --omega 1").out()).doesNotContain("data_error", "sigma");
  }

  /** The trapezoidal weights are 1/4, 1/2, 1/2, 1/2 and 1/4. */
  @ParameterizedTest
  @CsvSource({"--data -,1", "3*S(x)+x --data S=-,3"})
  void sigmaAddsTheRowsInQuadrature(String f, double factor) {
    Run run = run(POWERS, "cos " + f + " --columns x,cube,s --interpolation linear --omega 0");
    assertThat(run.numbers("sigma")[0])
        .isCloseTo(factor * 0.1 * Math.sqrt(0.875), withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"--data - --data - --columns 1@3", "A(x)+i*B(x) --data A=- --data B=- --columns 1@3"})
  void twoTablesMakeAComplexF(String f) {
    Run run = run(POWERS, "cos --omega 0 " + f.replace('@', ','));
    assertThat(run.numbers("value")[0]).isCloseTo(8 / 3.0, within(1e-10));
    assertThat(run.numbers("imag")[0]).isCloseTo(4, within(1e-10));
  }

  @Test
  void aFormulaMayScaleTheArgumentAndBeSwept() {
    Run run = run(POWERS, "cos S(a*q) --data S=- --param a=1,2 --to 2/a --omega 0");
    assertThat(run.numbers("value")).containsExactly(new double[] {8 / 3.0, 4 / 3.0}, within(1e-9));
    assertThat(run.column("data_error")).doesNotContain("");
  }

  @Test
  void aBranchThatIsNotTakenNeedsNoExtension() {
    Run run = run(POWERS, "cos if(x<2,S(x),1) --data S=- --to 3 --omega 0");
    assertThat(run.numbers("value")[0]).isCloseTo(11 / 3.0, within(1e-9));
  }

  /** ∫ sin(ωx)/√x dx = √(π/2ω). */
  @Test
  void aPowerLawIsExtendedToBothEnds() {
    Run run =
        run(
            rows(1, 0.5, 9, x -> 1 / Math.sqrt(x)),
            "sin --data - --interpolation log --extend power --from 0 --to inf --omega 2");
    assertThat(run.numbers("value")[0]).isCloseTo(Math.sqrt(Math.PI / 4), within(1e-9));
    assertThat(run.err()).contains("below 1 it is taken as |x|^-0.5", "above 5");
    assertThat(run.err()).doesNotContain("died away");
  }

  @Test
  void warnsOnlyWhenTheDataCannotTell() {
    String decay = rows(0, 0.1, 151, x -> Math.exp(-x));
    assertThat(run(decay, "cos --data - --omega 31").err()).hasLineCount(1);
    assertThat(run(decay, "cos --data - --omega 32").err()).contains("above omega = 31.4");
    assertThat(run(POWERS, "cos --data - --omega 1").err()).contains("before they have died away");
    assertThat(run(POWERS, "cos --data - --omega 1 --window hann").err()).hasLineCount(1);
    assertThat(run(decay, "cos --data - --omega 1 --extend exp").err()).contains("no effect");
  }

  @Test
  void aWarningNamesTheValueOfTheVariableAtWhichFStops() {
    assertThat(run(POWERS, "cos S(k/4) --data S=- --to 9 --extend zero --omega 0").err())
        .contains("above 2 it is taken as 0. f gets there at 8.", "the data end at 8 before");
    assertThat(run(POWERS, "cos S(k/4) --data S=- --to 7 --omega 0").err())
        .contains("the limit cuts the data off at 7 before")
        .doesNotContain("data end");
  }

  @Test
  void aWindowServesAFormulaToo() {
    assertThat(run("", "cos 1 --to 4 --window hann --omega 0").numbers("value")[0])
        .isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                    | give f as a FORMULA
          --data - --to 3                       | the data end at 2, and they have no extension. Pass --extend
          x*S(x) --data S=- --from -1           | the data start at 0
          S(2*x) --data S=-                     | the data end at 2, and they have no extension. f gets there at 1. Pass
          --data - --from -1 --extend power     | x reaches 0. Pass another --extend
          --data - --to inf --extend zero --window hann | finite limits
          x --data -                            | needs a name
          x --data S=-                          | does not use the table S
          S(x) --data S=- --param S=1           | both a table and a parameter
          --data A=- --data B=-                 | give a formula
          x --columns 1,2                       | --columns needs --data
          --extend zero --data - --data -       | put --extend after the --data
          --data - --columns 1                  | X,Y or X,Y,SIGMA
          --data - --interpolation akima        | cubic, linear, pchip or log
          --data absent.dat                     | cannot read absent.dat: no such file
          """)
  void refusesAWrongRequest(String words, String cause) {
    Run run = Run.withInput(POWERS, "cos --omega 1 " + words);
    assertThat(run.status()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theResultsNeverReplaceTheData() throws IOException {
    Path file = Files.writeString(folder.resolve("T=300.csv"), POWERS);
    assertThat(Run.of("cos --omega 1 --data", "S=" + file, "--output", file).err())
        .contains("would replace");
    assertThat(file).hasContent(POWERS);
  }

  @Test
  void aPlotHasTheDataBesideTheTransform() throws IOException {
    Path both = folder.resolve("both.png");
    Path one = folder.resolve("one.png");
    run(POWERS, "cos --data - --columns 1,2,4 --omega 0:5:9", "--plot", both);
    run("", "cos x --to 1 --omega 0:5:9", "--plot", one);
    assertThat(ImageIO.read(both.toFile()).getWidth())
        .isEqualTo(2 * ImageIO.read(one.toFile()).getWidth());
  }
}
