package org.defourier;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.defourier.Checks.LORENTZIAN;
import static org.defourier.Checks.assertSolved;
import static org.defourier.Checks.atTolerance;
import static org.defourier.Checks.logSpaced;
import static org.defourier.Checks.lorentzianTransform;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.defourier.api.Integral;
import org.defourier.api.Kernel;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Which frequencies of a sweep share a fit, and what happens when that fails. */
class SweepModeTest {
  private static final double[] FEW = {0.5, 1, 2};
  private static final double[] MANY = logSpaced(0.5, 8, 40);

  /** Sweeps the Lorentzian, checks it, and returns how many of its values came from a rule. */
  private static long rules(FourierIntegrator.Builder builder, double[] omegas) {
    Sweep sweep = builder.build().cosine(LORENTZIAN, omegas);
    for (int i = 0; i < omegas.length; i++) {
      assertSolved(sweep.result(i), lorentzianTransform(omegas[i]));
    }
    return IntStream.range(0, omegas.length)
        .filter(i -> sweep.result(i).rule().isPresent())
        .count();
  }

  @Test
  void byDefaultAFewFrequenciesTakeTheRuleAndManyShareAFit() {
    assertThat(rules(atTolerance(), FEW)).isEqualTo(FEW.length);
    assertThat(rules(atTolerance(), MANY)).isZero();
  }

  @Test
  void theSettingOverridesThat() {
    assertThat(rules(atTolerance().set("sweep", "shared"), FEW)).isZero();
    assertThat(rules(atTolerance().set("sweep", "Single"), MANY)).isEqualTo(MANY.length);
    assertThat(rules(atTolerance().transform("phi1").sweep(SweepMode.SHARED), MANY)).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> atTolerance().set("sweep", "all"))
        .withMessageContaining("auto, shared or single");
  }

  @Test
  void aSweepUsesTheTransformThatWasNamed() {
    FourierIntegrator phi1 = atTolerance().transform("phi1").build();

    Sweep sweep = phi1.cosine(LORENTZIAN, MANY);

    for (int i = 0; i < MANY.length; i++) {
      Result single = phi1.cosine(LORENTZIAN, MANY[i]);
      assertThat(sweep.result(i).rule()).isPresent().isEqualTo(single.rule());
      assertThat(sweep.value(i)).isEqualTo(single.value());
    }
    assertThat(sweep.values())
        .isNotEqualTo(
            atTolerance().sweep(SweepMode.SINGLE).build().cosine(LORENTZIAN, MANY).values());
  }

  @Test
  void aSharedFitThatRunsOutOfBudgetIsNotRepeatedAtEveryFrequency() {
    int budget = 5000;
    Polyline table = Polyline.of(x -> exp(-x), 10, 2000);
    double[] omegas = logSpaced(0.1, 10, 100);
    AtomicLong finished = new AtomicLong();

    Sweep sweep =
        FourierIntegrator.builder()
            .maxEvaluations(budget)
            .progress(finished::addAndGet)
            .build()
            .cosine(table, omegas);

    assertThat(sweep.evaluations()).isLessThanOrEqualTo(3L * budget);
    assertThat(finished).hasValue(omegas.length);
    for (int i = 0; i < omegas.length; i++) {
      assertThat(sweep.status(i)).isEqualTo(Status.NOT_CONVERGED);
      assertThat(sweep.result(i).bestAttempt().real())
          .isCloseTo(table.transform(omegas[i]).real(), within(1e-4));
    }
  }

  @Test
  void norIsTheFitOfAnEnvelope() {
    int budget = 5000;
    Integral wave = Integral.of(Polyline.of(x -> exp(-x), 10, 2000)).timesCarrier(Kernel.COS, 3);

    Sweep sweep =
        FourierIntegrator.builder()
            .maxEvaluations(budget)
            .build()
            .integrate(Kernel.COS, wave, logSpaced(0.1, 10, 100));

    assertThat(sweep.status(50)).isEqualTo(Status.NOT_CONVERGED);
    assertThat(sweep.evaluations()).isLessThanOrEqualTo(3L * budget);
  }

  /** A helper blocks inside f until it is interrupted, so only that can end the sweep. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anInterruptReachesTheHelperThreads() {
    Thread caller = Thread.currentThread();
    CountDownLatch blocked = new CountDownLatch(1);
    AtomicBoolean released = new AtomicBoolean();
    DoubleUnaryOperator f =
        x -> {
          try {
            if (Thread.currentThread().equals(caller)) {
              blocked.await();
              caller.interrupt();
            } else {
              blocked.countDown();
              new CountDownLatch(1).await();
            }
          } catch (InterruptedException e) {
            released.compareAndSet(false, !Thread.currentThread().equals(caller));
            Thread.currentThread().interrupt();
          }
          return exp(-x);
        };
    FourierIntegrator threaded = atTolerance().sweep(SweepMode.SINGLE).threads(2).build();

    assertThatThrownBy(() -> threaded.cosine(f, MANY)).isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(released).isTrue();
  }
}
