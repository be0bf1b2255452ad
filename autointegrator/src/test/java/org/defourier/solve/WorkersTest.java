package org.defourier.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
  @ParameterizedTest
  @CsvSource({"1, 10, 3", "3, 1000, 7", "8, 2, 1", "2, 0, 5"})
  void eachItemIsWorkedOnOnce(int threads, int size, int block) {
    AtomicIntegerArray visits = new AtomicIntegerArray(size);

    new Workers(threads, null, null)
        .forEachBlock(
            size, block, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));

    assertThat(IntStream.range(0, size).filter(i -> visits.get(i) == 1)).hasSize(size);
  }

  @Test
  void anExecutorThatNeverRunsItsTasksDelaysNothing() {
    AtomicInteger done = new AtomicInteger();

    new Workers(4, task -> {}, null).forEachBlock(50, 1, (from, to) -> done.incrementAndGet());

    assertThat(done).hasValue(50);
  }

  @Test
  void whatAHelperThrowsEndsTheWorkAndReachesTheCaller() {
    AtomicInteger started = new AtomicInteger();
    RuntimeException thrown = new ArithmeticException("from f");
    Workers.Task task =
        (from, to) -> {
          started.incrementAndGet();
          throw thrown;
        };

    assertThatThrownBy(() -> new Workers(2, Runnable::run, null).forEachBlock(50, 1, task))
        .isSameAs(thrown);
    assertThat(started).hasValue(1);
  }
}
