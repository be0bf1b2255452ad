package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Op;
import org.defourier.app.formula.tree.PlainComplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ComplexProgramTest {
  private static final double[] SIZES = {
    0, 1e-200, 1e-9, 0.01, 0.7, 1, 1, 3, 40, 705, 1e200, Double.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @EnumSource(
      names = {"CONSTANT", "VARIABLE", "IF", "CALL"},
      mode = EnumSource.Mode.EXCLUDE)
  void whatIsDoneInPlaceAgreesWithTheDefinition(Op op) {
    Random random = new Random(1);
    int done = 0;
    for (int draw = 0; draw < 5000; draw++) {
      Complex u = Complex.ofCartesian(part(random), part(random));
      Complex v = op.arity == 1 ? u : Complex.ofCartesian(part(random), part(random));
      double[] values = new double[2];
      if (PlainComplex.apply(op, u.real(), u.imag(), v.real(), v.imag(), values)) {
        done++;
        Complex expected = ComplexMath.apply(op, u, v);
        Complex actual = Complex.ofCartesian(values[0], values[1]);
        // A power magnifies the rounding of its logarithm.
        double ulps = op == Op.POWER ? 8 + 4 * u.log().abs() * v.abs() : 8;
        boolean agrees =
            expected.isFinite()
                ? !(actual.subtract(expected).abs() > ulps * Math.ulp(expected.abs()))
                    && actual.isFinite()
                : !actual.isFinite();
        assertThat(agrees).as("%s %s: %s, not %s", u, v, actual, expected).isTrue();
      }
    }
    assertThat(done).isPositive();
  }

  private static double part(Random random) {
    double size = SIZES[random.nextInt(SIZES.length)];
    return size
        * (random.nextBoolean() ? 1 : -1)
        * (random.nextBoolean() ? 1 : random.nextDouble());
  }

  @Test
  void theUsualOperationsAllocateNothingForAPoint() {
    String text =
        "z = x+i; d = sqrt(z^2+1); log(d)*exp(-d)/cosh(z) + z^0.3*tanh(d) + sin(z)*abs(z)";
    ComplexProgram program = new ComplexProgram(Simplifier.simplify(Formulas.typed(text)));
    double[] x = new Random(1).doubles(1024, 3, 13).toArray();
    double[][] y = new double[2][x.length];
    ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    program.apply(x, y[0], y[1], x.length);
    long before = thread.getCurrentThreadAllocatedBytes();
    program.apply(x, y[0], y[1], x.length);

    assertThat((thread.getCurrentThreadAllocatedBytes() - before) / x.length).isLessThan(16);
  }

  /** The parts are shared and die at different times, so registers are used again. */
  @Test
  void anArrayOfAnyLengthHasTheValuesOfItsPoints() {
    Formula f =
        Formula.parse(
            "z = x+i; d = sqrt(z^2-4); e = exp(-d); if(x<1, e*z/(1+e), gamma(z)*d+sqrt(1-x))+z*e");
    double[] x = new Random(2).doubles(160, -5, 5).toArray();
    double[][] y = new double[2][x.length];
    new ComplexProgram(Simplifier.simplify(Formulas.typed(f.toString()))).apply(x, y[0], y[1], 150);

    for (int i = 0; i < 150; i++) {
      Complex expected = f.valueAt(Complex.ofCartesian(x[i], 0));
      assertThat(Complex.ofCartesian(y[0][i], y[1][i]).subtract(expected).abs())
          .isLessThan(1e-13 * expected.abs());
    }
  }
}
