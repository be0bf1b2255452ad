package org.defourier.app.formula.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatRuntimeException;
import org.defourier.app.formula.Formula;
import org.defourier.app.formula.Formulas;
import org.junit.jupiter.api.Test;

/** Holds the rounding bound to apfloat. {@code -Ddraws=N} sets the number of random formulas. */
class RoundingTest {
  private static final int DRAWS = Integer.getInteger("draws", 300);

  /** The bound is of first order, and a difference quotient stands for some derivatives. */
  private static final double SLACK = 1.1;

  @Test
  void theBoundHoldsAndIsNotFarTooLarge() {
    List<String> exceeded = new ArrayList<>();
    List<Double> used = new ArrayList<>();
    for (int seed = 0; seed < DRAWS; seed++) {
      SplittableRandom dice = new SplittableRandom(seed);
      double x = Math.pow(10, dice.nextDouble(-1.5, 1.3));
      Apfloat exactX = new Apfloat(new BigDecimal(x), RandomFormula.DIGITS);
      RandomFormula f = RandomFormula.draw(dice, 1 + seed % 3, dice.nextBoolean(), exactX);
      double share = shareOfBound(f, x);
      if (share > SLACK) {
        exceeded.add("seed %d: %s at %s is off by %.2g bounds".formatted(seed, f.text(), x, share));
      } else if (share >= 0) {
        used.add(share);
      }
    }
    Collections.sort(used);
    System.out.printf(
        "%d compared, the median uses %.2g%n", used.size(), used.get(used.size() / 2));
    assertThat(exceeded).isEmpty();
    assertThat(used).hasSizeGreaterThan(DRAWS / 2);
    assertThat(used.get(used.size() / 2)).isGreaterThan(0.03);
  }

  /** Returns the program's error over its bound, or NaN if doubles or apfloat have no value. */
  private static double shareOfBound(RandomFormula f, double x) {
    Graph graph = new Graph(Formulas.typed(f.text()));
    Rounded bound = new Tape(graph, graph.root()).at(x);
    if (!Rounding.isInRange(bound)) {
      return Double.NaN;
    }
    Complex value = Formula.parse(f.text()).integral().integrand().at(x);
    try {
      Apcomplex computed = new Apcomplex(exactly(value.real()), exactly(value.imag()));
      double error = ApcomplexMath.abs(f.value().get().subtract(computed)).doubleValue();
      return error / (bound.error() + 1e-25 * bound.size());
    } catch (ArithmeticException | ApfloatRuntimeException e) {
      return Double.NaN;
    }
  }

  private static Apfloat exactly(double x) {
    return new Apfloat(new BigDecimal(x), RandomFormula.DIGITS);
  }
}
