package org.defourier.app.formula.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class RectangleTest {
  private final SplittableRandom dice = new SplittableRandom(1);

  @Test
  void eachOperationHoldsItsResults() {
    for (int draw = 0; draw < 20_000; draw++) {
      Rectangle a = new Rectangle(bounds(), dice.nextInt(4) == 0 ? Bounds.ZERO : bounds());
      Rectangle b = new Rectangle(bounds(), bounds());
      Complex u = inside(a);
      Complex v = inside(b);

      assertHolds(a.plus(b), u.add(v));
      assertHolds(a.times(b), u.multiply(v));
      assertHolds(a.square(), u.multiply(u));
      assertHolds(a.exp(), u.exp());
      assertHolds(a.avoidsCut() ? a.log() : Rectangle.ALL, u.log());
      assertHolds(a.log().exp(), u);
      assertHolds(new Rectangle(a.modulus(), a.argument()), Complex.ofCartesian(u.abs(), u.arg()));
    }
  }

  @Test
  void aRangeIsRoundedOutwardsButZeroAndPointsStay() {
    assertThat(new Bounds(1, 2).plus(Bounds.of(-1e-30)).low()).isLessThan(1);
    assertThat(new Bounds(1e-200, 1e-199).times(1e-200).high()).isPositive();
    assertThat(new Bounds(-900, -800).exp().high()).isPositive();
    assertThat(Bounds.ALL.times(Bounds.ZERO).isZero()).isTrue();
    assertThat(Rectangle.real(new Bounds(1, 2)).square().exp().isReal()).isTrue();
    assertThat(Bounds.of(0.1).times(3).exp().isPoint()).isTrue();
  }

  private Bounds bounds() {
    double centre = dice.nextDouble(-6, 6);
    double radius = Math.pow(10, dice.nextDouble(-3, 0.7));
    return new Bounds(centre - radius, centre + radius);
  }

  private Complex inside(Rectangle z) {
    return Complex.ofCartesian(inside(z.re()), inside(z.im()));
  }

  private double inside(Bounds x) {
    return x.isPoint() ? x.low() : dice.nextDouble(x.low(), x.high());
  }

  private static void assertHolds(Rectangle bounds, Complex z) {
    if (!(holds(bounds.re(), z.real()) && holds(bounds.im(), z.imag()))) {
      throw new AssertionError(z + " is not in " + bounds);
    }
  }

  private static boolean holds(Bounds bounds, double x) {
    return x >= bounds.low() && x <= bounds.high();
  }
}
