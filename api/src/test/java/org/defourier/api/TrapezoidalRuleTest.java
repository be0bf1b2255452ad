package org.defourier.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class TrapezoidalRuleTest {
  private static final Rule SMALL = new Rule(0.25, 10, 12);

  private final DeTransform transform = transform(3);

  @Test
  void aRuleIsComputedOnce() {
    assertThat(TrapezoidalRule.of(transform, Kernel.COS, SMALL))
        .isSameAs(TrapezoidalRule.of(transform, Kernel.COS, new Rule(0.25, 10, 12)));
    verify(transform, times(1)).map(0.25);
  }

  @Test
  void theCacheTellsKernelsAndTransformsOfOneNameApart() {
    assertThat(
            new double[] {
              TrapezoidalRule.of(transform, Kernel.COS, SMALL).node(0),
              TrapezoidalRule.of(transform, Kernel.SIN, SMALL).node(0),
              TrapezoidalRule.of(transform(2), Kernel.COS, SMALL).node(0)
            })
        .doesNotHaveDuplicates();
  }

  @Test
  void theCacheIsBounded() {
    TrapezoidalRule first = TrapezoidalRule.of(transform, Kernel.COS, SMALL);
    for (int m = 0; m < 3; m++) {
      TrapezoidalRule.of(transform, Kernel.COS, new Rule(1, m, 700_000));
    }
    assertThat(TrapezoidalRule.of(transform, Kernel.COS, SMALL)).isNotSameAs(first);
  }

  @Test
  void threadsThatRaceForRulesGetCompleteOnes() throws Exception {
    Callable<Void> task =
        () -> {
          for (int n = 0; n < 200; n++) {
            Rule rule = new Rule(1.0 / (n + 1), 5, n);
            assertThat(TrapezoidalRule.of(transform, Kernel.SIN, rule).weight(n))
                .isEqualTo(TrapezoidalRule.compute(transform, Kernel.SIN, rule).weight(n));
          }
          return null;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      for (Future<Void> done : pool.invokeAll(Collections.nCopies(4, task))) {
        done.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void weightsFarInBothTailsAreZeroAndNotNaN() {
    TrapezoidalRule rule = TrapezoidalRule.compute(transform, Kernel.COS, new Rule(1, 900, 900));
    assertThat(Math.abs(rule.weight(-900)) + Math.abs(rule.weight(900))).isZero();
  }

  @Test
  void theExponentialKernelHasNoRuleOfItsOwn() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrapezoidalRule.of(transform, Kernel.EXP, SMALL))
        .withMessageContaining("cosine or the sine");
  }

  private static DeTransform transform(double decay) {
    DeTransform transform = mock(DeTransform.class);
    when(transform.name()).thenReturn("fake");
    when(transform.map(anyDouble())).thenReturn(new OouraMoriMap(0, decay, decay));
    return transform;
  }
}
