package org.defourier.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Obstacle;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private final Budget budget = new Budget(10);

  private void assertExhausted(int count) {
    assertThatThrownBy(() -> budget.spend(count))
        .isInstanceOfSatisfying(
            Failure.class,
            failure -> assertThat(failure.obstacle()).isEqualTo(Obstacle.outOfBudget(10)));
  }

  @Test
  void whatWouldPassTheLimitIsRefusedAndNotCounted() {
    budget.spend(7);
    assertExhausted(4);
    budget.spend(3);

    assertThat(budget.spent()).isEqualTo(10);
  }

  @Test
  void grantedEvaluationsAreCountedButNotCharged() {
    budget.grant(5);
    budget.spend(15);

    assertExhausted(1);
    assertThat(budget.spent()).isEqualTo(15);
  }

  @Test
  void renewingAllowsTheLimitOnceMore() {
    budget.spend(6);
    budget.renew();
    budget.spend(10);

    assertExhausted(1);
    assertThat(budget.spent()).isEqualTo(16);
  }

  @Test
  void anInterruptEndsTheSpendingAndStaysSet() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> budget.spend(1)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
