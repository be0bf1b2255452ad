package org.defourier.range;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.defourier.api.Feature;
import org.defourier.api.Integral;
import org.defourier.range.Breakpoint.Kind;
import org.junit.jupiter.api.Test;

class RangeTest {
  private static final Integral F = Integral.of(x -> 1);
  private static final Integral LINE = F.between(NEGATIVE_INFINITY, POSITIVE_INFINITY);

  private static List<Double> places(List<Breakpoint> points) {
    return points.stream().map(Breakpoint::at).toList();
  }

  private static List<Kind> kinds(Integral integral) {
    return Range.of(integral).inside().stream().map(Breakpoint::kind).toList();
  }

  @Test
  void theLimitsAscendAndNeitherIsMinusZero() {
    assertThat(Range.of(F.between(POSITIVE_INFINITY, -0.0))).isEqualTo(Range.HALF_LINE);
    assertThat(Range.of(F.between(-0.0, -3))).isEqualTo(new Range(-3, 0, List.of(), List.of()));
    assertThat(Range.of(F.between(2, 2)).isEmpty()).isTrue();
  }

  @Test
  void whatLiesOnOrBeyondALimitLeavesItPlain() {
    Integral outside = F.between(0, 5).withFeatures(new Feature.Break(0), new Feature.RealPole(7));

    assertThat(Range.of(outside).isPlain()).isTrue();
    assertThat(Range.of(outside.withBreaks(-1, 5)).isPlain()).isTrue();
    assertThat(Range.of(outside.withFeatures(new Feature.Periodic(9, 1))).isPlain()).isFalse();
    assertThat(places(Range.of(outside.between(-1, 8)).inside())).containsExactly(0.0, 7.0);
  }

  @Test
  void aPoleIsOneOnlyForAPrincipalValue() {
    Integral pole = F.withFeatures(new Feature.RealPole(1));

    assertThat(kinds(pole)).containsExactly(Kind.STATED);
    assertThat(kinds(pole.principalValue())).containsExactly(Kind.POLE);
  }

  @Test
  void aPlaceThatMayHaveBeenRoundedIsInDoubtByAnUlp() {
    Range range = Range.of(F.withFeatures(new Feature.Break(10.401), new Feature.Break(0.75)));

    assertThat(range.inside()).extracting(Breakpoint::doubt).containsExactly(0.0, Math.ulp(10.401));
  }

  @Test
  void ofPointsThatOnlyRoundingTellsApartTheOneThatNeedsMostCareIsKept() {
    Integral knots = F.withFeatures(new Feature.Knots(new double[] {0.1 + 0.2, 1 + 1e-14, 2}));

    assertThat(kinds(knots.withBreaks(0.3).principalValue(1)))
        .containsExactly(Kind.STATED, Kind.POLE, Kind.JOINT);
  }

  @Test
  void aPeakGetsRoomForItsWidthUnlessTheDoublesHaveNone() {
    Range range = Range.of(F.withFeatures(new Feature.Peak(10, 0.3), new Feature.Peak(20, 1e-14)));

    assertThat(range.inside())
        .containsExactly(new Breakpoint(10, 0.5, Kind.PEAK), Breakpoint.of(20, Kind.STATED));
  }

  @Test
  void theTailsStartPastEveryBreakpointAndNoNearerThanZero() {
    Range broken = Range.of(LINE.withBreaks(2, 3)).core(1);
    Range peaked = Range.of(LINE.withFeatures(new Feature.Peak(-10, 0.3))).core(1);

    assertThat(new double[] {broken.low(), broken.high()}).containsExactly(0, 3);
    assertThat(new double[] {peaked.low(), peaked.high()}).containsExactly(-11.5, 0);
  }

  @Test
  void aSideRunsOutwardFromZeroOrTheNearerLimit() {
    Range range = Range.of(F.between(-5, POSITIVE_INFINITY).withBreaks(-3, -1, 2));

    assertThat(places(range.side(-1))).containsExactly(0.0, 1.0, 3.0, 5.0);
    assertThat(places(range.side(1))).containsExactly(0.0, 2.0);
    assertThat(places(range.between(1, 4).side(1))).containsExactly(1.0, 2.0, 4.0);
    assertThat(Range.of(LINE.principalValue(0)).side(-1).get(0).kind()).isEqualTo(Kind.POLE);
  }
}
