package org.defourier.app.cli;

import static com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.defourier.app.cli.OrderedPipeline.WINDOW;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class OrderedPipelineTest {
  private final AtomicInteger read = new AtomicInteger();

  @Test
  void theOthersRunAheadOfASlowItemByOneWindowAtMost() throws IOException {
    int size = 3 * WINDOW;
    CountDownLatch others = new CountDownLatch(WINDOW - 1);
    CountDownLatch idle = new CountDownLatch(1);
    List<Integer> written = new ArrayList<>();

    new OrderedPipeline<Integer, Integer>(
            () -> read.get() < size ? read.getAndIncrement() : null,
            item -> {
              if (item == 0) {
                awaitUninterruptibly(idle);
              }
              others.countDown();
              return item;
            },
            item -> {
              assertThat(read.get() - item).isLessThanOrEqualTo(WINDOW);
              written.add(item);
            })
        .run(
            3,
            () -> {
              if (others.getCount() == 0) {
                idle.countDown();
              }
            });

    assertThat(written).isEqualTo(IntStream.range(0, size).boxed().toList());
  }

  @Test
  void aFailureToWriteEndsAnEndlessSource() {
    OrderedPipeline<Integer, Integer> pipeline =
        new OrderedPipeline<>(
            read::getAndIncrement,
            item -> item,
            item -> {
              throw new IOException("full");
            });

    assertThatIOException().isThrownBy(() -> pipeline.run(2, () -> {})).withMessage("full");
  }
}
