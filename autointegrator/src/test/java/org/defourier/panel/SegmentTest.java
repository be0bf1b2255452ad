package org.defourier.panel;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.maths.Chebyshev;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.sample.Budget;
import org.defourier.sample.Sampler;
import org.defourier.transform.Expansion;
import org.defourier.transform.FilonSum;
import org.defourier.transform.Portion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SegmentTest {
  private static final double OMEGA = 0.4;
  private static final Band BAND = Band.at(Kernel.EXP, OMEGA);

  private static Ray ray(double origin, int direction) {
    return BAND.ray(Breakpoint.of(origin, Breakpoint.Kind.STATED), direction);
  }

  static List<Segment> segments() {
    return List.of(
        new LinearSegment(0.3, 7),
        new LogSegment(ray(0, 1), 0.5, 4, false),
        new LogSegment(ray(3, 1), 0.25, 2, false),
        new LogSegment(ray(9, -1), 1, 3, false),
        new LogSegment(ray(0, 1), 0x1p-6, 6, true));
  }

  private static Panel fit(DoubleUnaryOperator f, Segment segment, int degree) {
    Sampler curve = new Sampler(Integral.of(f).integrand(), 1, new Budget(100));
    Mesh mesh = new Mesh(curve, BAND, new Lattice(List.of(), 1), 0, 10);
    Panel panel = mesh.sample(segment, degree, false);
    mesh.samples.close();
    return panel;
  }

  private static Complex transform(Panel panel) {
    List<Portion> parts = new ArrayList<>();
    panel.segment.addParts(panel.series, BAND, parts);
    FilonSum sum = new FilonSum(Kernel.EXP, List.of(new Expansion(1, parts, List.of())));
    return sum.at(OMEGA, 0).value();
  }

  @ParameterizedTest
  @MethodSource("segments")
  void thePartsOfAPanelHaveTheTransformOfFOnItsSegment(Segment segment) {
    Complex rate = Complex.ofCartesian(-0.5, OMEGA);
    Complex exact =
        rate.multiply(segment.high())
            .exp()
            .subtract(rate.multiply(segment.low()).exp())
            .divide(rate);

    Complex value = transform(fit(x -> exp(-x / 2), segment, 32));

    assertThat(value.subtract(exact).abs()).isLessThan(1e-14 * exact.abs());
  }

  @ParameterizedTest
  @MethodSource("segments")
  void aKinkIsRoughAndAWaveThatIsHalfResolvedHasAnErrorThatHolds(Segment segment) {
    double kink = segment.low() + 0.37 * segment.width();
    DoubleUnaryOperator wave = x -> Math.cos(6 * (x - kink) / segment.width());
    Panel coarse = fit(wave, segment, 16);

    assertThat(fit(x -> Math.abs(x - kink), segment, 32).grade).isEqualTo(Panel.Grade.ROUGH);
    assertThat(transform(coarse).subtract(transform(fit(wave, segment, 32))).abs())
        .isLessThan(coarse.misfit(BAND, OMEGA));
  }

  /** With t = 2u^r − 1, the series (1 + t)⁹ is 512 u^(9r). */
  @ParameterizedTest
  @CsvSource({"1, 1", "0.03, 1", "1.5, 0.5", "0.7, 0.7", "1, 0.1", "2, 1.7"})
  void theMomentsOfASeriesInARootAreThoseOfItsPowers(double q, double root) {
    double[] values = new double[17];
    Arrays.setAll(values, j -> Math.pow(1 + Chebyshev.ofDegree(16).node(j), 9));
    ChebyshevSeries series = new ChebyshevSeries(new double[][] {values}, false);

    double[] moments = PowerMoments.of(series, q, 24, root)[0];

    for (int m = 0; m < moments.length; m++) {
      assertThat(moments[m]).isCloseTo(512 / (9 * root + q + m), within(512 * 1e-15 / q));
    }
  }
}
