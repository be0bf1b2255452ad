package org.defourier.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options that choose and treat the rows. A spline of a cubic is that cubic. */
class DataOptionsTest {
  private static final String POWERS =
      "x,square,cube,s\n0,0,0,.1\n.5,.25,.125,.1\n1,1,1,.1\n1.5,2.25,3.375,.1\n2,4,8,.1\n";

  @TempDir Path folder;

  /** In the input, ¶ ends a line and → is a tab. */
  private static Run attempt(String input, String words, Object... more) {
    return Run.withInput(input.replace('¶', '\n').replace('→', '\t'), words, more);
  }

  private static Run run(String input, String words, Object... more) {
    Run run = attempt(input, words + " --format csv", more);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    return run;
  }

  private static String rows(int count, double step, DoubleFunction<String> cells) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> i * step + " " + cells.apply(i * step) + "\n")
        .collect(joining());
  }

  /** The first block is 1 from 0 to 3, and the second is 2 from 0 to 4. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1¶1 1¶2 1¶3 1¶¶0 2¶1 2¶2 2¶3 2¶4 2",
        "0 1¶1 1¶2 1¶3 1¶# back¶4 2¶3 2¶2 2¶0 2",
        "3 1¶2 1¶1 1¶0 1¶¶0 2¶1 2¶2 2¶4 2",
        "- type: n¶  0 1¶  1 1¶  2 1¶  3 1¶- type: k¶  0 2¶  1 2¶  2 2¶  4 2¶more: no",
        "A→TABLE¶→t→u¶→0→1¶→1→1¶→2→1¶→3→1¶N→5¶→t→v→w¶→0→2→7¶→1→2→7¶→2→2→7¶→3→2→7¶→4→2→7",
        "x y¶0 1¶1 1¶2 1¶3 1¶x;y¶0;2¶0,5;2¶1;2¶2;2¶3;2¶4;2"
      })
  void aBlockIsChosenOrAllAreListed(String file) {
    assertThat(run(file, "cos --data - --block 1 -w 0").numbers("value")[0])
        .isCloseTo(3, within(1e-12));
    assertThat(run(file, "cos --data - --block 2 -w 0").numbers("value")[0])
        .isCloseTo(8, within(1e-12));
    assertThat(attempt(file, "cos --data - -w 0").err())
        .contains("2 blocks", "--block", "1: 4 rows of 2 numbers");
    assertThat(attempt(file, "cos --data - --columns t,v -w 0").err()).contains("2 blocks");
    assertThat(attempt(file, "cos --data - --block 3 -w 0").err()).contains("only 2");
  }

  @Test
  void twoBlocksOfOneFileMayMeetInAFormula() {
    String file = "0 1¶1 1¶2 1¶3 1¶¶0 2¶1 2¶2 2¶4 2";
    Run run = run(file, "cos n(x)+10*k(x) --data n=- --block 1 --data k=- --block 2 -w 0");
    assertThat(run.numbers("value")[0]).isCloseTo(63, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cos", "sin", "exp", "besselj --order 1", "sphericalj --order 2"})
  void eachSeriesGivesWhatItsColumnDoesAlone(String kernel) {
    String job = kernel + " x*S(x)*a --data S=- --param a=1,2 -w 1,3 --columns x,";
    Run both = run(POWERS, job + ",s --series all");
    assertThat(both.out()).startsWith("id,series,a,omega,");
    assertThat(both.out().lines().skip(1))
        .containsExactlyElementsOf(
            (run(POWERS, job + "square,s").out().replaceAll("(?m)^,", ",square,")
                    + run(POWERS, job + "cube,s").out().replaceAll("(?m)^,", ",cube,"))
                .lines()
                .filter(line -> line.startsWith(","))
                .toList());
  }

  @Test
  void seriesOfTwoFilesArePairedAndASingleTableServesThemAll() {
    Run paired = run(POWERS, "cos --data - --series 2,3 --data - --series cube,s -w 0");
    assertThat(paired.column("series")).containsExactly("square & cube", "cube & s");
    assertThat(paired.numbers("imag")).containsExactly(new double[] {4, 0.2}, within(1e-12));
    Run shared = run(POWERS, "cos A(x)+B(x) --data A=- --series 2,3 --data B=- -w 0");
    assertThat(shared.numbers("value"))
        .containsExactly(new double[] {16 / 3.0, 20 / 3.0}, within(1e-9));
  }

  @Test
  void aGapCostsOnlyItsOwnSeriesARow() {
    Run run = run("0,1,2¶1,1,2¶2,1,2¶3,1,2¶4,1,¶5,1,", "cos --data - --series all -w 0");
    assertThat(run.column("series")).containsExactly("2", "3");
    assertThat(run.numbers("value")).containsExactly(new double[] {5, 6}, within(1e-12));
    assertThat(run.err()).contains("column 3: left out 2 rows");
  }

  @Test
  void seriesAreNamedInEveryFormatAndInAPlot() throws IOException {
    String job = "cos --data - --series square,cube --smooth --data-error off -w 0:2:5 ";
    assertThat(attempt(POWERS, job).out()).startsWith("series").contains("\ncube ");
    assertThat(attempt(POWERS, job + "--format json").out())
        .contains("\"series\":\"cube\"", "\"data_error\":null");
    Path plot = folder.resolve("a.svg");
    Run run = attempt(POWERS, job + "--plot", plot);
    assumeFalse(run.err().contains("needs fonts"));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.size(plot)).isPositive();
  }

  /** The means are 2, 4 and 6, with deviations of 2.5, 1 and 1. Their weights are ½, 1 and ½. */
  @ParameterizedTest
  @ValueSource(
      strings = {"0 1 3¶0 3 4¶1 4 1¶2 6 1", "0 1 3¶1 4 1¶2 6 1¶0 3 4", "2 6 1¶1 4 1¶0 1 3¶0 3 4"})
  void repeatsAreAveragedAndTheirSigmasCombined(String file) {
    String job = "cos --data - --columns 1,2,3 --interpolation linear -w 0";
    Run run = run(file, job + " --repeats mean");
    assertThat(run.numbers("value")[0]).isCloseTo(8, within(1e-12));
    assertThat(run.numbers("sigma")[0])
        .isCloseTo(Math.sqrt(1.25 * 1.25 + 1 + 0.25), withinPercentage(0.01));
    assertThat(attempt(file, job).err()).contains("--repeats mean");
  }

  @Test
  void aNoiseFloorIsCutOffAsTheMessageSays() {
    String file = rows(40, 1, x -> x <= 20 ? Math.pow(x, -2) + "" : x % 2 == 0 ? "1e-3" : "-1e-3");
    String job = "cos --data - --interpolation log --extend power --to inf -w 0";
    assertThat(attempt(file, job).err()).contains("line 21", "--crop :20");
    assertThat(run(file, job + " --crop :20").numbers("value")[0]).isCloseTo(1, within(1e-9));
  }

  @Test
  void anExtensionIsFittedToTheChosenRows() {
    String file = rows(20, 1, x -> Math.pow(x, -2) + "");
    String job = "cos --data - --from 0.5 --to inf -w 1 --extend ";
    assertThat(run(file, job + "power --fit-from 11").err())
        .contains("the first 3 rows", "the last 10 rows");
    assertThat(run(file, job + "power --fit-from 5,16").err())
        .contains("the first 5 rows", "the last 5 rows");
    assertThat(run(file, job + "power,zero --fit-from 7").err()).contains("the first 7 rows");
    assertThat(run(file, "cos --data - --from 0.5 -w 1 --extend power --fit-from 7").err())
        .contains("--fit-from has no effect");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--columns 1,2,3"})
  void smoothingTakesTheNoiseFromHighFrequencies(String columns) {
    Random random = new Random(1);
    String file = rows(800, 0.01, x -> bell(x) + 0.02 * random.nextGaussian() + " 0.02");
    String job = "exp --data - -w 2,100 " + columns;
    Run rough = run(file, job);
    Run smooth = run(file, job + " --smooth");
    double exact = Math.sqrt(Math.PI) * Math.exp(-1) * Math.cos(8);
    assertThat(smooth.numbers("value")[0]).isCloseTo(exact, within(3 * smooth.numbers("sigma")[0]));
    assertThat(smooth.numbers("sigma")[0])
        .isCloseTo(0.02 * 0.01 * Math.sqrt(800), withinPercentage(15));
    assertThat(modulus(smooth, 1)).isLessThan(modulus(rough, 1) / 10);
    assertThat(smooth.err()).contains("smoothed to a spline with");
  }

  private static double bell(double x) {
    return Math.exp(-(x - 4) * (x - 4));
  }

  private static double modulus(Run run, int row) {
    return Math.hypot(run.numbers("value")[row], run.numbers("imag")[row]);
  }

  @Test
  void theOptionsServeKramersKronigToo() {
    String file = rows(200, 0.05, x -> x / (1 + x * x) + " " + 2 * x / (4 + x * x));
    String job = "kramers-kronig --data - --series all --extend power --fit-from 9 -w1";
    Run run = run(file, job + " --data-error off");
    assertThat(run.column("series")).containsExactly("2", "3");
    assertThat(run.numbers("value")).containsExactly(new double[] {0.5, 0.8}, within(0.02));
  }

  @Test
  void theDataErrorCanBeLeftOut() {
    Run run = run(POWERS, "cos --data - --columns 1,2,4 --data-error off -w 0");
    assertThat(run.column("data_error")).containsExactly("");
    assertThat(run.numbers("sigma")[0]).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2¶0.5¶1e1¶2",
        "# r¶r (Å)¶2¶0,5¶¶10¶2¶",
        "w,note¶2,a¶0.5,b¶10,¶2,c",
        "w,note¶2,7¶0.5,7¶1.0D+01,7¶2,7",
        "id,omega,value¶,2,7¶,0.5,7¶,10,7¶,2,7"
      })
  void frequenciesComeFromTheFirstColumnOfAFile(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("w.txt"), text.replace('¶', '\n'));
    assertThat(run("", "cos exp(-x) -w 1", "-w", "@" + file).numbers("omega"))
        .containsExactly(1, 2, 0.5, 10, 2);
    assertThat(run(text, "cos exp(-x) -w @-").numbers("omega")).containsExactly(2, 0.5, 10, 2);
    assertThat(Run.of("cos exp(-x) -w", "@" + file, "-o", file).err()).contains("would replace");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1¶2¶three¶4     | line 3: 'three' is not a number
          w¶about 0.5¶2   | line 2: 'about 0.5' is not a number
          w¶inf¶2         | line 2: 'inf' is not finite
          1,5¶2,5         | may be one number or two
          1¶nan¶3         | line 2: its number is missing
          w               | no rows of numbers
          1 1¶2 1¶a¶1 1   | more rows follow
          """)
  void aDoubtfulFileOfFrequenciesIsRefused(String text, String cause) {
    assertThat(attempt(text, "cos exp(-x) -w @-").err()).contains("--omega: cannot read", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --smoth                                  | no option '--smoth'. Did you mean
          --block 0                                | a whole number from 1
          --series square,,cube                    | A,B,... or all
          --series x,cube                          | one column twice
          --series square,fourth                   | no column is named 'fourth'
          --series 2,3 --data - --series 2,3,4     | They are paired
          --repeats median                         | refuse or mean
          --crop 1                                 | A:B, A: or :B
          --crop 2:1                               | the lesser x first
          --crop 1:                                | needs 4 rows, and there are 3
          --crop .5: --smooth                      | smoothing needs at least 5 rows
          --fit-from 1                             | --extend power or exp
          --extend exp --fit-from 1.5              | at least 3 rows, and from x = 1.5 there are 2
          --data-error no                          | on or off
          -w @-                                    | cannot both read stdin
          """)
  void refusesAWrongRequest(String words, String cause) {
    Run run = attempt(POWERS, "cos -w 1 --data - " + words);
    assertThat(run.status()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }
}
