package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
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
      double[] values = {u.real(), u.imag(), v.real(), v.imag(), 0, 0};
      if (PlainComplex.apply(Node.of(op, 0, 1), values, 4)) {
        done++;
        Complex expected = ComplexMath.apply(op, u, v);
        Complex actual = Complex.ofCartesian(values[4], values[5]);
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
  void theUsualOperationsAllocateNothingButTheResult() {
    String text =
        "z = x+i; d = sqrt(z^2+1); log(d)*exp(-d)/cosh(z) + z^0.3*tanh(d) + sin(z)*abs(z)";
    ComplexProgram program = new ComplexProgram(Simplifier.simplify(Formulas.typed(text)));
    ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    program.apply(3);
    long before = thread.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 1000; i++) {
      program.apply(3 + i / 100.0);
    }
    assertThat((thread.getCurrentThreadAllocatedBytes() - before) / 1000).isLessThan(64);
  }
}
