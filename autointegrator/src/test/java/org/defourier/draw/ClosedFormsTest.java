package org.defourier.draw;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.defourier.draw.Trial.Outcome;
import org.defourier.draw.Trial.Verdict;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Draws parameters, units and tolerances, and compares the default with closed forms. Each draw has
 * a seed of its own, so a failure names it. {@code -Ddraws=N} sets the draws in each family.
 */
class ClosedFormsTest {
  private static final int DRAWS = Integer.getInteger("draws", 50);
  private static final int DRAWS_PER_SWEEP = 50;

  /** A tolerance near 1e-13, or a value that cancels, puts 6.5% of the draws out of reach. */
  private static final double MOST_AT_ROUNDOFF = 0.075;

  private static final List<Verdict> SINGLES = new ArrayList<>();
  private static final List<Verdict> SWEPT = new ArrayList<>();

  @ParameterizedTest
  @MethodSource("org.defourier.draw.Family#all")
  void anIntegralIsWithinItsEstimateOrIsFlagged(Family family) {
    List<Outcome> outcomes = singles(family, DRAWS);
    outcomes.forEach(outcome -> SINGLES.add(outcome.verdict()));

    assertThat(reports(outcomes, Verdict.UNDERESTIMATED)).isEmpty();
    assertThat(reports(outcomes, Verdict.FLAGGED)).hasSizeLessThanOrEqualTo(DRAWS / 50);
  }

  @ParameterizedTest
  @MethodSource("org.defourier.draw.Family#all")
  void soIsEveryFrequencyOfASweep(Family family) {
    checkSweeps(family, false);
  }

  @ParameterizedTest
  @MethodSource("org.defourier.draw.Family#all")
  void andOfAPreparedTransform(Family family) {
    checkSweeps(family, true);
  }

  private static void checkSweeps(Family family, boolean prepared) {
    List<Outcome> outcomes =
        IntStream.range(0, Math.max(1, DRAWS / DRAWS_PER_SWEEP))
            .parallel()
            .mapToObj(seed -> new Trial(family, seed).sweep(prepared))
            .flatMap(List::stream)
            .toList();
    outcomes.forEach(outcome -> SWEPT.add(outcome.verdict()));

    assertThat(reports(outcomes, Verdict.UNDERESTIMATED)).isEmpty();
    assertThat(reports(outcomes, Verdict.FLAGGED)).hasSizeLessThanOrEqualTo(outcomes.size() / 20);
  }

  /** This is a known limit, which docs/method.md describes. The test keeps it from growing. */
  @Test
  void aFaintJumpOrKinkIsRarelyMissedAndNotByMuch() {
    List<Outcome> outcomes = singles(StructuredFamilies.FAINT_KNOT, 20 * DRAWS);
    print("faint knots", outcomes.stream().map(Outcome::verdict).toList());

    assertThat(reports(outcomes, Verdict.FLAGGED)).hasSizeLessThanOrEqualTo(outcomes.size() / 1000);
    assertThat(outcomes)
        .filteredOn(outcome -> outcome.verdict() == Verdict.WRONG)
        .allSatisfy(outcome -> assertThat(outcome.excess()).isLessThan(100));
  }

  @AfterAll
  static void fewResultsAreAtRoundoff() {
    print("single integrals", SINGLES);
    print("frequencies of sweeps", SWEPT);
    for (List<Verdict> all : List.of(SINGLES, SWEPT)) {
      assertThat(Collections.frequency(all, Verdict.AT_ROUNDOFF))
          .isLessThanOrEqualTo((int) (MOST_AT_ROUNDOFF * all.size()));
    }
  }

  private static List<Outcome> singles(Family family, int count) {
    return IntStream.range(0, count)
        .parallel()
        .mapToObj(seed -> new Trial(family, seed).single())
        .toList();
  }

  /** Returns the reports of the outcomes that are as bad as a verdict, or worse. */
  private static List<String> reports(List<Outcome> outcomes, Verdict least) {
    return outcomes.stream()
        .filter(outcome -> outcome.verdict().compareTo(least) >= 0)
        .map(Outcome::report)
        .toList();
  }

  private static void print(String what, List<Verdict> verdicts) {
    Object counts = verdicts.stream().collect(groupingBy(v -> v, TreeMap::new, counting()));
    System.out.println(verdicts.size() + " " + what + ": " + counts);
  }
}
