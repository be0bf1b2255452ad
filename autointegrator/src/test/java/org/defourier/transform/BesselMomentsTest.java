package org.defourier.transform;

import static java.lang.Math.abs;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.defourier.api.BesselKernel;
import org.defourier.bessel.BesselFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of part against plain quadrature or a closed form, at ω = 1. */
class BesselMomentsTest {
  static List<BesselKernel> kernels() {
    return List.of(
        BesselKernel.j(-0.9),
        BesselKernel.j(0),
        BesselKernel.j(2.3),
        BesselKernel.j(50),
        BesselKernel.j(1000),
        BesselKernel.sphericalJ(0),
        BesselKernel.sphericalJ(7));
  }

  private static double[] moments(BesselKernel kernel, Portion part, int count) {
    Moments moments = new BesselMoments(kernel, 1, new double[count], new double[count]);
    moments.fill(part, count);
    return moments.cosine;
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void aPieceAgreesWithQuadratureAcrossTheTurningPoint(BesselKernel kernel) {
    BesselFunction function = new BesselFunction(kernel);
    double low = 1 + abs(kernel.order()) / 2;
    double high = 100 + 2 * abs(kernel.order());
    Sum[] sums = {Sum.create(), Sum.create()};
    // The tanh-sinh rule, with P_0 and P_64.
    double h = 1 / high / 2;
    for (int j = (int) (-3.5 / h); j * h < 3.5; j++) {
      double u = Math.PI / 2 * Math.sinh(j * h);
      double t = Math.tanh(u);
      double weight = h * Math.PI / 4 * (high - low) * Math.cosh(j * h) / pow(Math.cosh(u), 2);
      double term = weight * function.value(low + (high - low) * (1 + t) / 2);
      sums[0].add(term);
      sums[1].add(term * legendre(64, t));
    }
    double[] moments = moments(kernel, new Portion.Piece(low, high, new double[0][]), 65);

    assertThat(moments[0]).isCloseTo(sums[0].getAsDouble(), within(2e-15 * high));
    assertThat(moments[64]).isCloseTo(sums[1].getAsDouble(), within(2e-15 * high));
  }

  private static double legendre(int n, double t) {
    double p = 1;
    double before = 0;
    for (int k = 0; k < n; k++) {
      double next = ((2 * k + 1) * t * p - k * before) / (k + 1);
      before = p;
      p = next;
    }
    return p;
  }

  /** ∫ J_ν is 1, and ∫ t J_ν is ν as an Abel sum. For j_l, their product is π/2. */
  @ParameterizedTest
  @MethodSource("kernels")
  void aPieceFromZeroAndARemainderMakeUpTheWholeIntegral(BesselKernel kernel) {
    double end = Math.max(128, Envelope.of(kernel).asymptotic());
    double[] head = moments(kernel, new Portion.Piece(0, end, new double[0][]), 2);
    double[] tail = moments(kernel, new Portion.Remainder(end, end, new double[0][]), 2);
    double ofOne = head[0] + tail[0];
    double ofT = end * ((head[0] + head[1]) / 2 + tail[0] + tail[1]);

    assertThat(ofOne * ofT)
        .isCloseTo(kernel.isSpherical() ? Math.PI / 2 : kernel.order(), within(1e-13 * end));
    assertThat(kernel.isSpherical() || abs(ofOne - 1) < 1e-13).isTrue();
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theMomentsOfATipAreTheTermsOfASeries(BesselKernel kernel) {
    BesselFunction function = new BesselFunction(kernel);
    for (double origin : new double[] {0, 0.5, 20, 1200}) {
      double length = origin == 0 ? 2 : -2 / (1 + Envelope.of(kernel).steepness() / origin);
      Portion tip =
          new Portion.Tip(origin, length, origin == 0 ? kernel.order() : 0, new double[0][]);
      double sum = Sum.of(moments(kernel, tip, Portion.Tip.TERMS)).getAsDouble();
      double exact = abs(length) * function.value(origin + length);

      assertThat(sum).isCloseTo(exact, within(1e-11 * abs(exact) + Double.MIN_NORMAL));
    }
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void theEnvelopeBoundsTheKernelAndIsNotFarAbove(BesselKernel kernel) {
    BesselFunction function = new BesselFunction(kernel);
    for (double low = 0.01; low < 1e5; low *= 1.3) {
      double high = low < 4 ? 2 * low : 1.1 * low + 4;
      double mean = 0;
      double largest = 0;
      for (int i = 0; i <= 100; i++) {
        double size = abs(function.value(low + (high - low) * i / 100));
        mean += size / 101;
        largest = Math.max(largest, size);
      }
      double bound = Envelope.of(kernel).bound(low, high);

      assertThat(bound)
          .as("from %s", low)
          .isBetween(kernel.order() < 0 ? mean : 0.9 * largest, 30 * largest + 1e-300);
    }
  }
}
