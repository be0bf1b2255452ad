package org.defourier.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class EstimateTest {
  private static Estimate with(Caveats caveats) {
    return new Estimate(1, 2, 0.5, caveats);
  }

  @Test
  void errorsAddAndScaleByTheModulus() {
    Estimate term = with(Caveats.NONE);

    assertThat(term.plus(term.times(Complex.ofCartesian(-3, 4))))
        .isEqualTo(new Estimate(-10, 0, 3, Caveats.NONE));
  }

  @Test
  void aSumHasTheWorstObstacleOfItsTermsInEitherOrder() {
    List<Obstacle> worsening =
        List.of(
            Obstacle.noise(1, 1),
            Obstacle.unresolved(1),
            Obstacle.outOfBudget(1),
            Obstacle.simplePole(1),
            Obstacle.undefined(1, Double.NaN));
    for (int i = 1; i < worsening.size(); i++) {
      Estimate milder = with(Caveats.NONE.with(worsening.get(i - 1)));
      Estimate worse = with(Caveats.NONE.with(worsening.get(i)));

      assertThat(milder.plus(worse).caveats()).isEqualTo(worse.caveats());
      assertThat(worse.plus(milder).caveats()).isEqualTo(worse.caveats());
    }
  }

  @Test
  void aSumIsCheckedOnlyIfEveryTermIsAndSaysEachRemarkOnce() {
    Estimate checked = with(Caveats.NONE.with(Remark.ABEL_SUM));
    Estimate predicted = with(new Caveats(false, null, List.of(Remark.ABEL_SUM), null));

    assertThat(checked.plus(predicted).caveats()).isEqualTo(predicted.caveats());
  }
}
