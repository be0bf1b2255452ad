package org.defourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.logSpaced;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  private static final double[] OMEGAS = logSpaced(0.01, 100, 5000);

  private static List<String> rows(Sweep sweep) {
    return IntStream.range(0, sweep.size()).mapToObj(i -> sweep.result(i).toString()).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"adaptive", "denich-novati"})
  void oneThreadAndTwoGiveTheSameBits(String selector) {
    DoubleUnaryOperator f = x -> Math.exp(-Math.abs(x - 1.3));
    Sweep one = atTolerance().stepSelector(selector).build().cosine(f, OMEGAS);
    Sweep two = atTolerance().stepSelector(selector).threads(2).build().cosine(f, OMEGAS);

    assertThat(rows(two)).isEqualTo(rows(one));
  }

  @Test
  void fStaysOnTheCallersThreadUnlessAsked() {
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    DoubleUnaryOperator f =
        x -> {
          seen.add(Thread.currentThread());
          return Math.exp(-x);
        };
    atTolerance().stepSelector("denich-novati").build().cosine(f, OMEGAS);

    assertThat(seen).containsExactly(Thread.currentThread());
  }

  @Test
  void anExecutorIsUsedAndOneThatRefusesLosesNothing() {
    AtomicInteger offered = new AtomicInteger();
    AtomicLong finished = new AtomicLong();
    Sweep sweep =
        atTolerance()
            .threads(2)
            .progress(finished::addAndGet)
            .executor(
                task -> {
                  offered.incrementAndGet();
                  throw new RejectedExecutionException();
                })
            .build()
            .cosine(LORENTZIAN, OMEGAS);

    assertThat(offered).hasPositiveValue();
    assertThat(finished).hasValue(OMEGAS.length);
    assertThat(sweep.values()).isEqualTo(Checks.INTEGRATOR.cosine(LORENTZIAN, OMEGAS).values());
  }

  @Test
  void anInterruptStopsALongRunAndStaysSet() {
    Thread caller = Thread.currentThread();
    AtomicLong calls = new AtomicLong();
    DoubleUnaryOperator endless =
        x -> {
          if (calls.incrementAndGet() == 1000) {
            caller.interrupt();
          }
          return Math.sin(x) / x;
        };

    assertThatThrownBy(() -> atTolerance().threads(2).build().cosine(endless, OMEGAS))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(calls).hasValueLessThan(1200);
  }

  @Test
  void oneIntegratorServesManyThreads() {
    FourierIntegrator shared = atTolerance().build();
    double[] values =
        IntStream.range(0, OMEGAS.length)
            .parallel()
            .mapToDouble(i -> shared.cosine(LORENTZIAN, OMEGAS[i]).value())
            .toArray();

    for (int i = 0; i < OMEGAS.length; i++) {
      assertThat(values[i]).isEqualTo(Checks.INTEGRATOR.cosine(LORENTZIAN, OMEGAS[i]).value());
    }
  }
}
