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

class BesselCommandsTest {
  /** The transform of exp(−x) under J_ν at ω = 3/4 is 0.8/3^ν. */
  private static final String DECAY = "besselj exp(-x) --omega 0.75 --format csv";

  private static void assertValues(Run run, double... exact) {
    assertThat(run.status()).as("%s", run).isZero();
    assertThat(run.numbers("value")).containsExactly(exact, within(1e-10));
  }

  @Test
  void theOrderIsZeroUnlessGivenAndMayBeSwept() {
    assertValues(Run.of(DECAY), 0.8);
    assertValues(Run.of(DECAY + " --order -1/2"), 0.8 * Math.sqrt(3));
    assertValues(Run.of(DECAY + " --param nu=0:2:3 --order nu"), 0.8, 0.8 / 3, 0.8 / 9);
  }

  @Test
  void theSphericalKernelAddsNoFactorEither() {
    assertValues(Run.of("sphericalj r^2*exp(-r) --omega 0,1,2 --format csv"), 2, 0.5, 0.08);
    assertValues(Run.of("sphericalj r^3*exp(-r) --order 1 --omega 1 --format csv"), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.9, -0.5, 0.3, 2.5, 40.25})
  void aSphericalOrderNeedNotBeWhole(double l) {
    double exact = Math.sqrt(Math.PI / 1.5) * 0.8 / Math.pow(3, l + 0.5);

    assertValues(Run.of("sphericalj sqrt(x)*exp(-x) -w 0.75 --format csv --order " + l), exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          besselj exp(-x) -w 1 --order -1               | above -1 and at most 1000
          sphericalj exp(-x) -w 1 --order -1            | above -1 and at most 1000
          besselj exp(-x) -w 1 --from -1                | limits must not be negative
          besselj exp(-x) -w -1 --order 0.5             | omega must not be negative
          besselj exp(-x) -w 1 --selector denich-novati | does not cover Bessel kernels
          besselj exp(-x) -w 1,2 --selector apriori     | does not cover Bessel kernels
          """)
  void aWrongRequestIsRefusedWithItsCause(String words, String cause) {
    Run run = Run.of(words);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void aBatchReadsTheOrderForBesselKernelsAlone() {
    String table =
        """
        kernel;Order;f;omega
        besselj;1,0;exp(-x);0,75
        BesselJ;;exp(-x);0,75
        sphericalj;1;x^3*exp(-x);1
        cos;second;exp(-x);1
        """;

    assertValues(Run.withInput(table, "batch - --format csv"), 0.8 / 3, 0.8, 1, 0.5);
  }

  @Test
  void aWrongOrderCostsOnlyItsRow() {
    String table = "kernel,order,f,omega\nbesselj,-2,exp(-x),1\nbesselj,2,exp(-x),1\n";
    Run run = Run.withInput(table, "batch - --format csv");

    assertThat(run.column("status")).containsExactly("invalid", "converged");
    assertThat(run.column("message").get(0)).contains("line 2", "above -1");
  }

  @Test
  void anOrderUnderAnotherHeadingIsNotPassedOverInSilence() {
    Run run = Run.withInput("kernel,nu,f,omega\nbesselj,2,exp(-x),1\n", "batch -");

    assertThat(run.err()).contains("the order is 0", "'nu'", "Orders go in 'order'");
  }

  @Test
  void aPlotNamesTheKernel(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("airy.svg");

    assertThat(Run.of("besselj r --to 1 --order 1 --omega 0:20:50 --plot", plot).status()).isZero();
    assertThat(Files.readString(plot)).contains("J_1(");
  }
}
