package org.defourier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameter sweeps, parameter columns and formulas in files. ∫ exp(−ax) cos ωx = a/(a² + ω²). */
class ParametersTest {
  private static final String DECAY = "cos exp(-a*x) --format csv ";

  @TempDir Path folder;

  private static Run batch(String table, String flags) {
    return Run.withInput(table.replace('¶', '\n'), "batch - --format csv " + flags);
  }

  private static void assertValues(Run run, double... expected) {
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.numbers("value")).containsExactly(expected, within(1e-9));
  }

  @Test
  void aSweepHasARowForEachValueAndFrequency() {
    Run run = Run.of(DECAY + "--param a=1:3:3 --omega 0,1");
    assertThat(run.out()).startsWith("id,a,omega,value,");
    assertThat(run.numbers("a")).containsExactly(1, 1, 2, 2, 3, 3);
    assertValues(run, 1, 0.5, 0.5, 0.4, 1.0 / 3, 0.3);
  }

  @Test
  void listsCombineAndWhatFollowsThemMayUseThem() {
    Run run = Run.of(DECAY + "--param b=[1,2],c=b:2*b:2 --param a=b*c --omega a");
    assertThat(run.numbers("c")).containsExactly(1, 2, 2, 4);
    assertValues(run, 0.5, 0.25, 0.125, 0.0625);
    assertValues(Run.of("cos 1 --param L=1,5 --from -L --to L --omega 0 --format csv"), 2, 10);
  }

  @Test
  void oneValueIsNoSweep() {
    assertThat(Run.of(DECAY + "--param a=max(1,2),b=[1+i] --omega 1").out()).startsWith("id,omega");
  }

  @Test
  void aParameterNeverTakesTheNameOfAnotherColumn() {
    Run run = Run.of("cos exp(-h*x) --param h=1,2 --omega 0 --format csv");
    assertThat(run.numbers("param_h")).containsExactly(1, 2);
  }

  @ParameterizedTest
  @CsvSource({"1", "0:5:40"})
  void theThreadsChangeNoBit(String omegas) {
    String sweep = DECAY + "--param a=1:3:5 --omega " + omegas + " --threads ";
    String alone = Run.of(sweep + 1).out();
    assertThat(alone).contains("converged");
    assertThat(Run.of(sweep + 3).out()).isEqualTo(alone);
    assertThat(Run.of(sweep + 8).out()).isEqualTo(alone);
  }

  @Test
  void aPointThatMakesNoSenseCostsOnlyItsRows() {
    Run run = Run.of(DECAY + "--param b=1,-1,4 --param a=sqrt(b):3:2 --omega 1");
    assertThat(run.status()).isEqualTo(Exit.SOME_FAILED);
    assertThat(run.column("status"))
        .containsExactly("converged", "converged", "invalid", "converged", "converged");
    assertThat(run.column("message").get(2)).contains("--param a", "undefined");
  }

  /** The principal value of ∫ cos(ωx)/(a² − x²) is π sin(aω)/2a. */
  @Test
  void aPrincipalValueFollowsItsPoleThroughASweepOrABatch() {
    double[] expected = {Math.PI / 2 * Math.sin(1), Math.PI / 4 * Math.sin(2)};
    String sweep = "cos 1/(a^2-x^2) --param a=1,2 --omega 1 --format csv";
    String table = "kernel,f,omega,a¶cos,1/(a^2-x^2),1,1¶cos,1/(a^2-x^2),1,2";
    assertValues(Run.of(sweep, "--principal-value"), expected);
    assertValues(batch(table, "--principal-value"), expected);
    assertThat(Run.of(sweep).column("message")).allMatch(m -> m.contains("--principal-value"));
  }

  @Test
  void aSweepCanBePlotted() {
    Path plot = folder.resolve("sweep.svg");
    assertValues(Run.of(DECAY + "--param a=1,2 --omega 0 --plot", plot), 1, 0.5);
    assertThat(plot).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cos x -w 1 --param a=1:3                          | --param a takes a range as
          cos x -w 1 --param a=1,i                          | must be a real number
          cos x -w 1 --param a=1 --param 5                  | NAME=VALUE
          cos x -w 1 --param a=1,2 --param a=3              | cannot be given again
          cos x -w 1 --param e=1,2 --param t=e --rel-tol t  | rel-tol
          cos a*x -w 1                                      | with --param NAME=VALUE
          cos @no-such-formula -w 1                         | cannot read no-such-formula
          cos heston.txt -w 1                               | write @heston.txt
          batch - --param a=1,5                             | one value in this command
          plan cos 1/(a+x^2) -w 1 --param a=1:2:3           | one value in this command
          """)
  void refusesWhatCannotBeSwept(String words, String cause) {
    Run run = Run.of(words);
    assertThat(run.status()).isEqualTo(Exit.WRONG_REQUEST);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aFormulaMayComeFromAFileThatTheOutputCannotReplace() throws IOException {
    Path file = folder.resolve("f.txt");
    Files.writeString(file, "# Décroissance, 1,5\r\nd = a*x\r\nexp(-d)\r\n", UTF_16);
    assertValues(Run.of("cos -w 1 --param a=2 --format csv", "@" + file), 0.4);
    assertThat(Run.of("cos -w 1 --param a=2 --output", file, "@" + file).err())
        .contains("would replace");

    Path table = Files.writeString(folder.resolve("t.csv"), "kernel,f,omega,a\ncos,@f.txt,1,3\n");
    assertValues(Run.of("batch --format csv", table), 0.3);
    assertThat(Run.of("batch --output", file, table).err()).contains("would replace");
    assertThat(file).content(UTF_16).contains("exp(-d)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kernel,f,omega,a¶cos,exp(-a*x),1,2                 | 0.4
          kernel,f,omega,T,t¶cos,exp(-T*x),1,2,text          | 0.4
          kernel,f,omega,gamma¶cos,exp(-gamma*x),1,1+1       | 0.4
          kernel,f,omega,a¶cos,exp(-a*omega),1,2             | 0.4
          kernel,f,omega¶cos,exp(-omega*x),2                 | 0.25
          kernel,f,omega,K¶cos,exp(-omega*x),2*K,1           | 0.25
          kernel,f,omega,to,a¶cos,1,0,2*a,3                  | 6
          kernel;f;omega;a¶cos;exp(-a*x);0;0,5               | 2
          kernel;f;omega;a;b¶cos;exp(-a*x);0;1,250;1,5¶cos;exp(-a*x);0;0,5; | 0.8 2
          kernel,f,omega,a¶cos,exp(-x)*besselj(0,a*x),0,0.75 | 0.8
          kernel;f;omega¶cos;exp(-x)*besselj(0,3*x/4);0      | 0.8
          kernel;f;omega;to¶cos;if(x<1,2,3);0;1,5            | 3.5
          kernel;f;omega¶cos;exp(-0,5*kv);0                  | 2
          """)
  void aColumnGivesItsValueToAnUnknownName(String table, String values) {
    Run run = batch(table, "");
    assertValues(run, Ranges.parse("", values.replace(' ', ','), Map.of()));
    assertThat(run.err()).doesNotContain("'a' is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kernel,f,omega,t¶cos,exp(-t),0,5           | ''          | t
          kernel,f,omega,a¶cos,exp(-a*x),0,5         | --param a=1 | a
          kernel,f,omega,E¶cos,exp(-E*x/e),0,5       | ''          | E
          """)
  void aRowThatWorksWithoutAColumnKeepsItsMeaningAndSaysSo(
      String table, String flags, String name) {
    Run run = batch(table, flags);
    assertValues(run, 1);
    assertThat(run.err()).contains("'" + name + "' is ignored, as that name has");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kernel,f,omega,a¶cos,exp(-a*x),1,          | a is empty
          kernel,f,omega,a¶cos,exp(-a*x),1,fast      | a: Column 1
          kernel,f,omega,a,x¶cos,exp(-a*x),1,2,3     | no clear variable
          kernel,f,omega,a,a¶cos,exp(-a*x),1,2,3     | two columns are named 'a'
          kernel,f,omega,A¶cos,exp(-a*x),1,2         | in a column of its name
          kernel;f;omega¶cos;exp(-0,5*x)*jv(0,x);1   | decimals with a point
          kernel;f;omega;a¶cos;exp(-a*x);1;1,250     | ambiguous
          kernel,f,omega¶cos,@.,1                    | not a regular file
          """)
  void aCellThatCannotServeMakesItsRowInvalid(String table, String cause) {
    Run run = batch(table, "");
    assertThat(run.column("status")).containsExactly("invalid");
    assertThat(run.column("message").get(0)).contains(cause);
  }
}
