package org.defourier.app.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.app.plot.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TheoryCommandsTest {
  private static final String LORENTZ = "cos 1/(1+x^2) --omega 1 --format csv ";
  private static final double LORENTZ_VALUE = Math.PI / 2 / Math.E;

  @Test
  void aprioriGivesEveryRowOfTheTableOfThePapersRules() throws IOException {
    String table = Files.readString(Path.of("..", "cases", "apriori.tsv"));
    List<NamedCsvRecord> rows =
        CsvReader.builder().fieldSeparator('\t').ofNamedCsvRecord(table).stream().toList();
    assertThat(rows).hasSize(48);
    String words =
        "%s %s --omega %s --transform %s --pole %s:%s --bound %s --set n=%s"
            + " --selector apriori --error-model published --format csv";
    List<String> columns =
        List.of("kernel", "f", "omega", "transform", "pole", "residue", "bound", "N");
    for (NamedCsvRecord row : rows) {
      Run run = Run.of(words.formatted(columns.stream().map(row::getField).toArray()));
      assertThat(run.column("M")).containsExactly(row.getField("M"));
      assertThat(run.numbers("h")[0]).isCloseTo(number(row, "h"), within(1e-12));
      assertThat(run.numbers("value")[0]).isCloseTo(number(row, "value"), within(1e-14));
      assertThat(run.numbers("error")[0])
          .isCloseTo(
              number(row, "truncation_bound") + number(row, "pole_term"), withinPercentage(1));
    }
  }

  @Test
  void theCorrectionAppliesToTheUsersOwnRule() {
    String words =
        LORENTZ + "--selector apriori --transform phi1 --set h=1/8 --set m=80 --set n=60";
    double plain = Run.of(words).numbers("value")[0] - LORENTZ_VALUE;
    double corrected = Run.of(words, "--set", "correct=true").numbers("value")[0] - LORENTZ_VALUE;
    assertThat(Math.abs(plain)).isGreaterThan(Math.max(1e-13, 30 * Math.abs(corrected)));
  }

  @Test
  void planShowsThePolesAndTheRuleThatAprioriThenApplies() {
    Run plan = Run.of("plan " + LORENTZ + "--abs-tol 1e-9");
    assertThat(plan.column("quantity")).startsWith("pole", "residue", "bound");
    assertThat(plan.numbers("value")).startsWith(new double[] {0, 0, 1}, within(1e-9));
    assertThat(Double.parseDouble(plan.column("imag").get(0))).isCloseTo(1, within(1e-9));
    assertThat(Double.parseDouble(plan.column("imag").get(1))).isCloseTo(-0.5, within(1e-9));

    Run applied = Run.of(LORENTZ + "--abs-tol 1e-9 --selector apriori");
    for (String quantity : List.of("h", "M", "N", "error")) {
      assertThat(value(plan, quantity)).isEqualTo(applied.numbers(quantity)[0]);
    }
    assertThat(value(plan, "discretization") + value(plan, "left") + value(plan, "right"))
        .isEqualTo(value(plan, "error"))
        .isBetween(Math.abs(applied.numbers("value")[0] - LORENTZ_VALUE), 1e-9);
  }

  /** The figures are those of the table's second row. */
  @Test
  void planGivesThePapersTerms() {
    Run plan = Run.of("plan " + LORENTZ + "--transform phi1 --error-model published --set n=20");
    assertThat(value(plan, "discretization")).isCloseTo(4.664e-7, withinPercentage(0.1));
    assertThat(value(plan, "left") + value(plan, "right"))
        .isCloseTo(2.55265e-13, withinPercentage(0.1));
    assertThat(plan.column("quantity")).doesNotContain("correction");
  }

  /** The errors are those of the table's first and second rows. */
  @Test
  void convergenceMeasuresTheTrueErrorOfThePapersRules() {
    Run run = Run.of("convergence " + LORENTZ + "--transform phi1 --set n=20");
    assertThat(run.column("transform")).containsOnly("phi1");
    assertThat(run.column("N")).endsWith("20");
    double[] errors = run.numbers("error");
    assertThat(errors[run.column("N").indexOf("10")]).isCloseTo(1.34889e-4, withinPercentage(0.01));
    assertThat(errors[errors.length - 1]).isCloseTo(4.61444e-7, withinPercentage(0.01));
  }

  @Test
  void convergenceTakesItsTransformFromAnySource(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "transform = phi1");
    String command = "convergence " + LORENTZ + "--set n=5 ";

    assertThat(Run.of(command + "--config", file).column("transform")).containsOnly("phi1");
    assertThat(Run.of(command + "--set transform=phi1").column("transform")).containsOnly("phi1");
  }

  @Test
  void convergenceRunsEveryTransformToTheTolerance() {
    Run run = Run.of("convergence " + LORENTZ + "--abs-tol 1e-10");
    assertThat(run.status()).isZero();
    assertThat(run.column("transform")).contains("phi1", "phi2");
    double[] errors = run.numbers("error");
    double[] predicted = run.numbers("predicted");
    double[] corrected = run.numbers("corrected");
    for (int i = 0; i < errors.length; i++) {
      assertThat(errors[i]).isBetween(corrected[i], predicted[i]);
    }
    assertThat(predicted[predicted.length - 1]).isBetween(1e-12, 1e-10);
  }

  @Test
  void convergencePlotsItsErrors(@TempDir Path folder) {
    Path plot = folder.resolve("errors.svg");
    Run run = Run.of("convergence " + LORENTZ + "--abs-tol 1e-10 --plot", plot);
    assumeFalse(run.err().contains("needs fonts"), run.err());
    assertThat(run.status()).isZero();
    assertThat(plot).content().contains("<svg", "1/(1+x^2)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exp(-x)", "1/sqrt(x)", "1/sqrt(1+x^2)"})
  void withoutPolesConvergenceStillGivesTrueErrors(String f) {
    Run run = Run.of("convergence cos " + f + " --omega 1 --abs-tol 1e-10 --format csv");
    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("only true errors are given");
    assertThat(run.column("predicted")).containsOnly("");
    for (String transform : List.of("phi1", "phi2")) {
      List<String> rows = run.column("transform");
      assertThat(run.numbers("error")[rows.indexOf(transform)]).isGreaterThan(1e-4);
      assertThat(run.numbers("error")[rows.lastIndexOf(transform)]).isLessThan(1e-10);
    }
  }

  @Test
  void planShowsAMultiplePoleAsOne() {
    Run plan = Run.of("plan cos 1/(1+x^2)^2 --omega 1 --abs-tol 1e-9 --format csv");
    assertThat(plan.column("quantity"))
        .startsWith("pole", "residue", "order", "coefficient", "bound");
    assertThat(plan.numbers("value")).startsWith(new double[] {0, 0, 2, -0.25}, within(1e-9));
  }

  @Test
  void aTransformKeepsItsColourAndTheLegendSaysPredicted() {
    Map<String, Integer> alone = colours("phi2");
    assertThat(alone).containsOnlyKeys("phi2, true", "phi2, predicted", "phi2, corrected");
    assertThat(colours("phi1", "phi2", "sinh")).containsAllEntriesOf(alone);
    assertThat(colours("erf", "phi1", "phi2", "sinh"))
        .containsAllEntriesOf(colours("phi1", "phi2", "sinh"));
    // The names "a" and "e" pick the same colour.
    assertThat(Set.copyOf(colours("a", "e", "phi1", "phi2").values())).hasSize(4);
  }

  private static Map<String, Integer> colours(String... transforms) {
    TrueValue truth =
        new TrueValue(
            new TheoryCommand.Studied(Kernel.COS, Integral.of(x -> Math.exp(-x)), 1),
            OptionalInt.empty());
    List<ErrorCurve> curves =
        Stream.of(transforms).map(name -> new ErrorCurve(name, truth)).toList();
    return ErrorChart.of("", curves).series().stream().collect(toMap(Series::name, Series::colour));
  }

  @Test
  void convergenceKeepsItsRowsWhenTheBudgetRunsOut() {
    Run run = Run.of("convergence " + LORENTZ + "--max-evaluations 200");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.column("transform")).contains("phi1", "phi2");
    assertThat(run.err()).contains("end early");
  }

  @ParameterizedTest
  @CsvSource({
    "plan cos exp(-x) --omega 1, 1, adaptive",
    "convergence cos exp(-x) --omega 1 --pole i, 1, no usable poles",
    "plan cos 1/(1+x^2) --omega 1 --pole 2, 1, is real",
    "plan exp 1/(1+x^2) --omega 1, 2, cos or sin",
    "plan cos 1/(x+i) --omega 1, 2, real f",
    "plan cos 1/(1+x^2) --omega 0, 2, one positive frequency",
    "plan cos 1/(1+x^2) --omega 1:2:3, 2, one positive frequency",
    "plan cos 1/(1+x^2) --omega 1 --to 5, 2, leave out --from",
    "plan cos 1/(1+x^2) --omega 1 --selector fixed, 2, leave out --selector",
    "convergence cos 1/(1+x^2) --omega 1 --set h=1 --set m=1 --set n=1, 2, follow from each N"
  })
  void saysWhyThereIsNoAnswer(String words, int status, String cause) {
    Run run = Run.of(words);
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  private static double value(Run plan, String quantity) {
    return plan.numbers("value")[plan.column("quantity").indexOf(quantity)];
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}
