package org.defourier.app.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.app.cli.ReferenceCase.vouches;

import com.google.common.collect.Streams;
import com.google.common.math.Quantiles;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.FourierIntegrator;
import org.defourier.Precision;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.cli.ReferenceCase.Verdict;
import org.defourier.app.formula.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Scores the tables in cases/, as formulas on the command line and as lambdas in the library. A
 * lambda that hides a needle or cancels cannot be right, so those rows are scored as formulas
 * alone.
 */
class ReferenceCasesTest {
  enum Form {
    FORMULA,
    LAMBDA,
    /** A formula through a transform that is prepared for its frequency and four around it. */
    PREPARED,
    PREPARED_LAMBDA
  }

  /** Several tests look at one run of a table. */
  private static final Map<List<Object>, List<Scored>> SCORES = new ConcurrentHashMap<>();

  private record Scored(ReferenceCase row, Verdict verdict, Result result) {
    boolean isIn(String groups) {
      return row.text("group").matches(groups);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "half-line, FORMULA, 1e-6, 0",
    "half-line, FORMULA, 1e-9, 0",
    "half-line, FORMULA, 1e-12, 2",
    "half-line, LAMBDA, 1e-6, 0",
    "half-line, LAMBDA, 1e-9, 0",
    "half-line, LAMBDA, 1e-12, 2",
    "ranges, FORMULA, 1e-6, 0",
    "ranges, FORMULA, 1e-9, 0",
    "ranges, FORMULA, 1e-12, 0",
    "ranges, LAMBDA, 1e-6, 0",
    "ranges, LAMBDA, 1e-9, 0",
    "ranges, LAMBDA, 1e-12, 0",
    "needles, FORMULA, 1e-6, 0",
    "needles, FORMULA, 1e-9, 0",
    "needles, FORMULA, 1e-12, 17",
    "waves, FORMULA, 1e-6, 0",
    "waves, FORMULA, 1e-9, 0",
    "principal, FORMULA, 1e-6, 0",
    "principal, FORMULA, 1e-9, 0",
    "principal, FORMULA, 1e-12, 0",
    "poles, FORMULA, 1e-6, 0",
    "poles, FORMULA, 1e-9, 0",
    "principal, LAMBDA, 1e-6, 0",
    "principal, LAMBDA, 1e-9, 0",
    "half-line, PREPARED, 1e-9, 0",
    "half-line, PREPARED_LAMBDA, 1e-6, 0",
    "half-line, PREPARED_LAMBDA, 1e-9, 0",
    "half-line, PREPARED_LAMBDA, 1e-12, 2",
    "ranges, PREPARED_LAMBDA, 1e-9, 0",
    "ranges, PREPARED_LAMBDA, 1e-12, 0",
    "needles, PREPARED, 1e-9, 0",
    "waves, PREPARED, 1e-9, 0",
    "principal, PREPARED, 1e-9, 0",
    "bessel, PREPARED_LAMBDA, 1e-9, 0",
    "bessel, PREPARED_LAMBDA, 1e-12, 3",
    "bessel, FORMULA, 1e-6, 0",
    "bessel, FORMULA, 1e-9, 0",
    "bessel, FORMULA, 1e-12, 3",
    "bessel, LAMBDA, 1e-6, 0",
    "bessel, LAMBDA, 1e-9, 0",
    "bessel, LAMBDA, 1e-12, 3"
  })
  void noCaseIsWrongAndFewAreFlagged(String table, Form form, double tolerance, int flagged) {
    assertThat(unsolved(score(table, form, tolerance)))
        .hasSizeLessThanOrEqualTo(flagged)
        .noneMatch(
            one -> one.verdict == Verdict.WRONG || one.isIn("smooth|singular|typed|divergent"));
  }

  @ParameterizedTest
  @CsvSource({"FORMULA, 370, 170", "LAMBDA, 500, 420"})
  void theTypicalCaseTakesFewEvaluations(Form form, int peak, int rough) {
    List<Scored> scores = score("half-line", form, 1e-9);

    assertThat(medianEvaluations(scores, "smooth")).isLessThanOrEqualTo(120);
    assertThat(medianEvaluations(scores, "singular")).isLessThanOrEqualTo(120);
    assertThat(medianEvaluations(scores, "peak")).isLessThanOrEqualTo(peak);
    assertThat(medianEvaluations(scores, "rough")).isLessThanOrEqualTo(rough);
  }

  @ParameterizedTest
  @CsvSource({"needles, .*, 450", "waves, .*, 300", "half-line, endless-wave, 220"})
  void whatAFormulaSpellsOutIsCheap(String table, String groups, int evaluations) {
    assertThat(medianEvaluations(score(table, Form.FORMULA, 1e-9), groups))
        .isLessThanOrEqualTo(evaluations);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-9})
  void asALambdaNoWaveIsWrongAndFewAreFlagged(double tolerance) {
    assertThat(unsolved(score("waves", Form.LAMBDA, tolerance)))
        .hasSizeLessThanOrEqualTo(15)
        .noneMatch(one -> one.verdict == Verdict.WRONG);
  }

  /** The tolerance is relative here, since the carriers' values are far below 1. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-9})
  void noBroadPartIsMissedAndOnlySquareWavesAndRoundedCarriersAreFlagged(double tolerance) {
    String command = "batch --precision double --format csv --rel-tol " + tolerance;
    List<Result> results = ReferenceCase.results(Run.of(command, ReferenceCase.path("broad")));
    List<ReferenceCase> cases = ReferenceCase.read("broad");

    assertThat(results).hasSameSizeAs(cases);
    for (int i = 0; i < cases.size(); i++) {
      ReferenceCase row = cases.get(i);
      double allowed = tolerance * Math.min(1, Math.abs(row.number("expected_re")));
      Verdict verdict = row.judge(results.get(i), allowed);
      boolean mayBeFlagged = row.text("id").matches("(square|third)-.*");
      assertThat(verdict)
          .as("%s", row)
          .isIn(Verdict.SOLVED, mayBeFlagged ? Verdict.FLAGGED : Verdict.SOLVED);
    }
  }

  @ParameterizedTest
  @CsvSource({"cancelling, 1e-6", "cancelling, 1e-9", "field, 1e-6", "field, 1e-9"})
  void onlyAFormulaThatCancelsIsFlaggedAndItsMessageSaysSo(String table, double tolerance) {
    assertThat(unsolved(score(table, Form.FORMULA, tolerance)))
        .allMatch(one -> one.isIn("cancelling") && one.verdict == Verdict.FLAGGED)
        .allMatch(one -> one.result.message().matches(".*cancels.*log1p.*"));
  }

  @Test
  void theReportsFromTheFieldThatDoNotCancelAreNotWrongAsLambdas() {
    assertThat(unsolved(score("field", Form.LAMBDA, 1e-9)))
        .allMatch(
            one -> one.isIn("cancelling") || (one.isIn("wave") && one.verdict == Verdict.FLAGGED));
  }

  /** The first two are 1/2 − 3.7e-7/12 to 1e-14, and the last is 1/(1 − 3.7e-20). */
  @ParameterizedTest
  @CsvSource({
    "(1-cos(sqrt(3.7e-7)*x))/(3.7e-7*x^2)*exp(-x), 3e-6, 0.49999996916667",
    "(1-cos(sqrt(3.7e-7)*x))/(3.7e-7*x^2)*exp(-x), 1e-9, 0.49999996916667",
    "(1+3.7e-20*x)^(-1/3.7e-20), 1e-3, 1"
  })
  void aStretchThatRoundsToAConstantIsNotVouchedFor(String f, double tolerance, double exact) {
    Result result =
        FourierIntegrator.builder()
            .precision(Precision.DOUBLE)
            .relativeTolerance(tolerance)
            .absoluteTolerance(tolerance)
            .build()
            .integrate(Kernel.COS, Formula.parse(f).integral(), 0);

    assertThat(result.status()).isNotEqualTo(Status.CONVERGED);
    assertThat(result.bestAttempt().real()).isCloseTo(exact, within(result.errorEstimate()));
  }

  /** In doubles the first pulse is 1.3e-12 too narrow, and the edges of the second are exact. */
  @Test
  void theRoundingOfAJumpsPlaceCountsAsError() {
    FourierIntegrator integrator =
        FourierIntegrator.builder().precision(Precision.DOUBLE).relativeTolerance(1e-13).build();
    Integral rounded = Formula.parse("if(10.4<x<10.4+0.000661, 1/0.000661, 0)").integral();
    Integral exact = Formula.parse("if(1e9<x<1e9+1, 1, 0)").integral();

    Result result = integrator.integrate(Kernel.COS, rounded, 0);

    assertThat(result.bestAttempt().real()).isCloseTo(1, within(result.errorEstimate()));
    assertThat(integrator.integrate(Kernel.COS, exact, 0).value()).isCloseTo(1, within(1e-13));
  }

  @Test
  void withoutTheFlagAPoleIsDivergent() {
    Run run = Run.of("batch --precision double --format csv", ReferenceCase.path("principal"));

    assertThat(run.column("status")).hasSize(60).containsOnly("divergent");
  }

  @Test
  void aSweepOfAWaveSharesItsSamples() {
    Integral sinc = Formula.parse("sin(3*x)/x").integral();
    double[] omegas = IntStream.range(0, 1000).mapToDouble(k -> 0.1 + 9.9 * k / 999).toArray();
    Sweep sweep =
        FourierIntegrator.builder()
            .precision(Precision.DOUBLE)
            .absoluteTolerance(1e-9)
            .build()
            .integrate(Kernel.COS, sinc, omegas);

    assertThat(sweep.evaluations()).isLessThanOrEqualTo(3000);
    for (int i = 0; i < omegas.length; i++) {
      assertThat(sweep.value(i)).isCloseTo(omegas[i] < 3 ? Math.PI / 2 : 0, within(1e-9));
    }
  }

  @Test
  void theTypicalBesselCaseTakesFewEvaluations() {
    List<Scored> scores = score("bessel", Form.FORMULA, 1e-9);

    assertThat(medianEvaluations(scores, "smooth")).isLessThanOrEqualTo(150);
    assertThat(medianEvaluations(scores, "singular")).isLessThanOrEqualTo(150);
  }

  @Test
  void thePapersAlgorithmGivesEveryCellOfItsTables() {
    List<ReferenceCase> cells = ReferenceCase.read("paper-tables");

    assertThat(cells).hasSize(36);
    for (ReferenceCase cell : cells) {
      Run run =
          Run.of(
              "%s --omega %s --selector denich-novati --transform phi1 --abs-tol %s --set n1=%s"
                      .formatted(
                          cell.text("kernel"),
                          cell.text("omega"),
                          cell.text("eta"),
                          cell.text("n1"))
                  + " --format csv",
              cell.text("f"));
      double printed = cell.number("error");

      assertThat(run.column("N")).containsExactly(cell.text("N"));
      assertThat(Math.abs(run.numbers("value")[0] - cell.number("exact")))
          .isCloseTo(printed, within(0.02 * printed + 2e-14));
    }
  }

  /** Returns the first case of each family, whose ids differ only in a number at the end. */
  static Collection<ReferenceCase> families() {
    return Stream.of("half-line", "ranges")
        .flatMap(table -> ReferenceCase.read(table).stream())
        .collect(
            toMap(
                row -> row.text("id").replaceAll("-\\d+$", ""),
                row -> row,
                (first, later) -> first,
                TreeMap::new))
        .values();
  }

  @ParameterizedTest
  @MethodSource("families")
  void aSweepOverFourDecadesAgreesWithSingleIntegralsOrIsFlagged(ReferenceCase row) {
    double centre = row.number("omega") == 0 ? 1 : row.number("omega");
    String options = " --abs-tol 1e-9 --rel-tol 1e-9 --precision double --format csv";
    String range = "%s:%s:60:log".formatted(centre / 100, centre * 100);
    Run sweep =
        Run.of(
            "%s --omega %s --from %s --to %s%s"
                .formatted(row.text("kernel"), range, row.text("from"), row.text("to"), options),
            row.text("f"));
    StringBuilder table = new StringBuilder("kernel\tf\tfrom\tto\tomega\n");
    for (String omega : sweep.column("omega")) {
      List.of("kernel", "f", "from", "to").forEach(c -> table.append(row.text(c)).append('\t'));
      table.append(omega).append('\n');
    }
    List<Result> swept = ReferenceCase.results(sweep);
    List<Result> singles =
        ReferenceCase.results(Run.withInput(table.toString(), "batch -" + options));

    assertThat(swept).hasSize(60).hasSameSizeAs(singles);
    for (int i = 0; i < swept.size(); i++) {
      Result single = singles.get(i);
      if (vouches(single)) {
        assertThat(swept.get(i)).matches(ReferenceCase::vouches);
        assertThat(swept.get(i).bestAttempt().subtract(single.bestAttempt()).abs())
            .isLessThanOrEqualTo(swept.get(i).errorEstimate() + single.errorEstimate());
      }
    }
  }

  private static List<Scored> score(String table, Form form, double tolerance) {
    return SCORES.computeIfAbsent(
        List.of(table, form, tolerance), key -> run(table, form, tolerance));
  }

  private static List<Scored> run(String table, Form form, double tolerance) {
    List<ReferenceCase> cases = ReferenceCase.read(table);
    List<Result> results =
        form == Form.FORMULA ? asFormulas(table, tolerance) : inJava(table, form, tolerance);
    assertThat(results).isNotEmpty().hasSameSizeAs(cases);
    return Streams.zip(
            cases.stream(),
            results.stream(),
            (row, result) -> new Scored(row, row.judge(result, tolerance), result))
        .toList();
  }

  private static List<Result> asFormulas(String table, double tolerance) {
    String flag = hasPoles(table) ? " --principal-value" : "";
    String options = " --abs-tol " + tolerance + " --rel-tol " + tolerance + flag;
    return ReferenceCase.results(
        Run.of("batch --precision double --format csv" + options, ReferenceCase.path(table)));
  }

  private static List<Result> inJava(String table, Form form, double tolerance) {
    FourierIntegrator integrator =
        FourierIntegrator.builder()
            .precision(Precision.DOUBLE)
            .absoluteTolerance(tolerance)
            .relativeTolerance(tolerance)
            .build();
    Function<ReferenceCase, Integral> describe =
        hasPoles(table) ? ReferenceCase::opaqueWithPoles : ReferenceCase::opaque;
    return ReferenceCase.read(table).stream()
        .map(
            row -> {
              double w = row.number("omega");
              if (form == Form.LAMBDA) {
                return integrator.integrate(row.kernel(), describe.apply(row), w);
              }
              return integrator
                  .prepare(row.kernel(), new double[] {w, 0.5 * w, 0.7 * w, 1.3 * w, 2 * w})
                  .apply(form == Form.PREPARED ? stated(row, table) : describe.apply(row))
                  .result(0);
            })
        .toList();
  }

  private static Integral stated(ReferenceCase row, String table) {
    Integral integral =
        Formula.parse(row.text("f")).integral().between(row.number("from"), row.number("to"));
    return hasPoles(table) ? integral.principalValue() : integral;
  }

  private static boolean hasPoles(String table) {
    return table.equals("principal") || table.equals("poles");
  }

  private static List<Scored> unsolved(List<Scored> scores) {
    return scores.stream().filter(one -> one.verdict != Verdict.SOLVED).toList();
  }

  private static double medianEvaluations(List<Scored> scores, String groups) {
    return Quantiles.median()
        .compute(
            scores.stream()
                .filter(one -> one.isIn(groups) && one.row.exists())
                .map(one -> one.result.evaluations())
                .toList());
  }
}
