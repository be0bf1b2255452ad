package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.app.formula.Formulas.at;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.defourier.api.ArrayFunction;
import org.defourier.api.Integrand;
import org.defourier.app.formula.tree.Expression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealProgramTest {
  /** Runs every kernel, and needs registers of its own. */
  private static final Formula FORMULA =
      Formula.parse("2*(log(x)*exp(-x^0.7)+sqrt(abs(x-3))/(x^2+sin(x)*cos(x))+max(x,2)+1/x)");

  private static final ArrayFunction F =
      ((Integrand.OfArrays) FORMULA.integral().integrand()).function();

  private final double[] x = new Random(1).doubles(1024, 0, 10).toArray();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          exp(-sqrt(2*pi)/2*x+log(3)); EXP
          1/(1+exp(1.5*x)); EXP RECIPROCAL
          x/(1+x^4); SQUARE SQUARE DIVIDE
          x^-3; SQUARE MULTIPLY RECIPROCAL
          x^-0.5; SQRT RECIPROCAL
          exp(2*x)/(1+exp(x*2))^2; EXP SQUARE DIVIDE
          e^(-x^0.7); POW EXP
          """)
  void constantsAreFoldedSubexpressionsSharedAndPowersMultipliedOut(String text, String loops) {
    Expression simplified = Simplifier.simplify(Formulas.typed(text));
    assertThat(Assembler.assemble(simplified)).hasToString(loops);
  }

  @Test
  void aValueDependsOnNeitherCountNorThread() {
    double[] expected = Arrays.stream(x).map(point -> at(FORMULA, point).real()).toArray();
    IntStream.rangeClosed(0, x.length)
        .parallel()
        .forEach(
            count -> {
              double[] points = Arrays.copyOf(x, (count + 15) / 16 * 16);
              double[] y = new double[points.length];
              F.apply(points, y, count);
              assertThat(Arrays.mismatch(y, 0, count, expected, 0, count)).isEqualTo(-1);
              assertThat(Arrays.mismatch(points, 0, count, x, 0, count)).isEqualTo(-1);
              F.apply(points, points, count);
              assertThat(Arrays.mismatch(points, 0, count, expected, 0, count)).isEqualTo(-1);
            });
  }

  /**
   * Vectors are objects until the JIT has compiled a kernel, and for good if it lost sight of one.
   */
  @Test
  void aWarmFormulaAllocatesNothing() {
    ThreadMXBean thread = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    double[] y = new double[x.length];
    long allocated = Long.MAX_VALUE;
    for (int round = 0; round < 200_000 && allocated > 0; round++) {
      long before = thread.getCurrentThreadAllocatedBytes();
      for (int count = 1; count <= 50; count++) {
        F.apply(x, y, count);
      }
      allocated = thread.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isZero();
  }
}
