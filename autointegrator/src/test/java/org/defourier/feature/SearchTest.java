package org.defourier.feature;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.atan;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.INFINITY;
import static org.defourier.Checks.assertWithin;
import static org.defourier.fit.Panels.box;
import static org.defourier.fit.Panels.cosine;

import java.util.List;
import org.defourier.Checks;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a fit finds what lies between its nodes. Each test fails without the heuristic it names. */
class SearchTest {
  private static double bell(double x, double centre, double width) {
    return exp(-pow((x - centre) / width, 2));
  }

  @Test
  void aFaintSpikeIsClimbedToItsTop() {
    for (double c : Checks.logSpaced(40, 120, 10)) {
      assertWithin(cosine(x -> bell(x, 0, 1) + bell(x, c, c / 200), 0), sqrt(PI) * (0.5 + c / 200));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 1.015})
  void anFThatIsZeroAtEveryNodeIsScanned(double ratio) {
    for (double a : Checks.logSpaced(1e-3, 10, 10)) {
      Result result = cosine(x -> x > a && x < ratio * a ? 1 : 0, 0.1);

      assertWithin(result, box(a, ratio * a, 0.1));
      assertThat(result.evaluations()).isLessThan(ratio > 1.1 ? 1500 : 8000);
    }
  }

  @Test
  void theDeepScanFindsItWhenAHugeLimitStandsForInfinity() {
    assertWithin(cosine(Integral.of(x -> x > 1 && x < 3 ? 1 : 0).between(0, 1e100), 0), 2);
  }

  @Test
  void theNeighbourhoodOfAJumpIsSurveyedForAnother() {
    for (double a : Checks.logSpaced(5, 60, 10)) {
      assertWithin(
          cosine(x -> x < 1 || (x > a && x < 1.13 * a) ? 1 : 0, 0.01),
          box(0, 1, 0.01) + box(a, 1.13 * a, 0.01));
    }
  }

  @Test
  void andThatOfAPeakOnBothSidesOfZero() {
    for (double c : Checks.logSpaced(5, 60, 10)) {
      Integral pair =
          Integral.of(x -> bell(x, 5, 1) + (x < -c && x > -1.13 * c ? 0.1 : 0))
              .between(-INFINITY, INFINITY);

      assertWithin(cosine(pair, 0), sqrt(PI) + 0.013 * c);
    }
  }

  @Test
  void aGlanceFindsANarrowScaleAtALimit() {
    for (double w : Checks.logSpaced(1e-9, 1e-5, 5)) {
      Integral layer = Integral.of(x -> 1 + pow(x / w, 4) * exp(-x / w) / w).between(0, 1);

      assertWithin(cosine(layer, 0), 25);
    }
  }

  @Test
  void aGlanceAtEachCellFindsPulsesThatEveryNodeMisses() {
    Integral train =
        Integral.of(x -> x % 1 > 0.3 && x % 1 < 0.3001 ? 2 : 1)
            .between(0, 10)
            .withFeatures(new Feature.Periodic(0.3, 1), new Feature.Periodic(0.3001, 1));

    assertThat(cosine(train, 0).value()).isCloseTo(10.001, within(1e-12));
  }

  @Test
  void theLatticeSavesTheSearchForEachCorner() {
    Integral stairs =
        Integral.of(Math::floor).between(0, 100).withFeatures(new Feature.Periodic(0, 1));

    Result result = cosine(stairs, 0);

    assertWithin(result, 4950);
    assertThat(result.evaluations()).isLessThan(3000);
  }

  @Test
  void aFeatureSearchFindsAJumpOrAKinkForTwoSamplesAHalving() {
    Result jump = cosine(Integral.of(x -> x < 0.7 ? 1 : 2).between(0, 1), 0);
    Result kink = cosine(Integral.of(x -> abs(x - 0.7)).between(0, 1), 0);

    assertWithin(jump, 1.3);
    assertWithin(kink, 0.29);
    assertThat(List.of(jump, kink)).allMatch(result -> result.evaluations() < 350);
  }

  @Test
  void andTheCentreOfANarrowPeak() {
    Result peak = cosine(Integral.of(x -> 1 / (1e-12 + pow(x - 0.7, 2))).between(0, 1), 0);

    assertWithin(peak, 1e6 * (atan(0.7e6) + atan(0.3e6)));
    assertThat(peak.evaluations()).isLessThan(600);
  }

  @Test
  void aRoughPanelIsSuspectedOfHidingFarMore() {
    for (double c : Checks.logSpaced(0.3, 0.7, 30)) {
      Integral needle = Integral.of(x -> 1 + 1e-13 / (1e-14 + pow(x - c, 2))).between(0, 1);

      assertWithin(cosine(needle, 0), 1 + 1e-6 * (atan(1e7 * c) + atan(1e7 * (1 - c))));
    }
  }
}
