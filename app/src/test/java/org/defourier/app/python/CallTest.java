package org.defourier.app.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.defourier.FourierIntegrator;
import org.junit.jupiter.api.Test;

/** Plays Python's part, so that the layout of the memory and of an reply is tested without it. */
class CallTest {
  private static final RangeKeywords NONE =
      new RangeKeywords(null, null, new double[0], null, null);

  /** Room for five points of two complex functions, so that most calls come in parts. */
  private final ByteBuffer bytes = ByteBuffer.allocateDirect(8 * 26).order(ByteOrder.nativeOrder());

  private final DoubleBuffer memory = bytes.asDoubleBuffer();
  private final Call call =
      new KernelCall(FourierIntegrator.builder().build(), List.of(1, 2), "cos", 0, false);

  @Test
  void severalComplexFunctionsComeBackByColumns() {
    Runnable f =
        () -> {
          int n = (int) memory.get(0);
          memory.position(1 + n);
          for (int k = 1; k <= 2; k++) {
            for (int i = 1; i <= n; i++) {
              memory.put(Math.exp(-k * memory.get(i))).put(10 * Math.exp(-memory.get(i)));
            }
          }
        };

    double[] numbers = call.ofFunction(new Channel(bytes, f), 2, true, NONE).numbers();

    assertThat(Arrays.copyOfRange(numbers, 1, 12))
        .containsExactly(new double[] {1, 0, 4, 0.5, 0.2, 0.4, 0.25, 5, 2, 5, 2}, within(1e-9));
  }

  @Test
  void pythonMayStopTheWork() {
    assertThat(call.ofFunction(new Channel(bytes, () -> memory.put(0, 0)), 1, false, NONE))
        .isNull();
  }
}
