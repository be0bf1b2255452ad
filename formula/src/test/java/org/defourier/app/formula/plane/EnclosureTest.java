package org.defourier.app.formula.plane;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
import org.junit.jupiter.api.Test;

class EnclosureTest {
  /** Returns s over a cell of ln s. */
  static Enclosure variable(Bounds logSize, Bounds angle) {
    Rectangle log = new Rectangle(logSize, angle);
    return new Enclosure(log.exp(), Growth.of(Growth.LOG_OF_VARIABLE, log), Rectangle.ZERO, true);
  }

  @Test
  void aRationalFunctionLiesInItsBoxAndItsLogarithmHasTheRightSize() {
    SplittableRandom dice = new SplittableRandom(1);
    int enclosed = 0;
    for (int draw = 0; draw < 3000; draw++) {
      Complex log = Complex.ofCartesian(dice.nextDouble(-3, 3), dice.nextDouble(-3, 3));
      Complex c = Complex.ofCartesian(dice.nextDouble(-2, 2), dice.nextDouble(-2, 2));
      Enclosure s = variable(near(log.real(), dice), near(log.imag(), dice));
      Enclosure inverse = s.square().plus(Enclosure.ONE.times(c.real(), c.imag())).wholePower(-1);
      if (inverse != null) {
        enclosed++;
        Enclosure f = s.plus(Enclosure.ONE).times(inverse);
        Complex value = log.exp().add(1).divide(log.multiply(2).exp().add(c));

        assertThat(value.real()).isBetween(f.box().re().low(), f.box().re().high());
        assertThat(value.imag()).isBetween(f.box().im().low(), f.box().im().high());
        assertThat(value.log().real()).isBetween(f.log().re().low(), f.log().re().high());
      }
    }

    assertThat(enclosed).isGreaterThan(2000);
  }

  @Test
  void growthCancelsOverACellFarBeyondTheDoubles() {
    Enclosure s = variable(new Bounds(10, 1e6), new Bounds(-1.5, 1.5));

    Enclosure ratio = s.times(requireNonNull(s.plus(Enclosure.ONE).wholePower(-1)));

    assertThat(ratio.box().re().low()).isGreaterThan(0.999);
    assertThat(ratio.box().re().high()).isLessThan(1.001);
  }

  private static Bounds near(double x, SplittableRandom dice) {
    return new Bounds(x - dice.nextDouble(0.3), x + dice.nextDouble(0.3));
  }
}
