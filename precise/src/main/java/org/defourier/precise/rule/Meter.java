package org.defourier.precise.rule;

import java.util.concurrent.CancellationException;
import org.defourier.api.internal.PreciseSolver.Effort;
import org.defourier.api.internal.PreciseSolver.Ending;
import org.defourier.precise.number.Arithmetic;

/** Counts the evaluations and the work of one integral, and ends it when either runs out. */
public final class Meter {
  /** Ends the work on an integral. What earlier passes reached still stands. */
  public static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Ending ending;

    public Halt(Ending ending) {
      super(ending.name(), null, false, false);
      this.ending = ending;
    }

    public Ending ending() {
      return ending;
    }
  }

  /** At this many bits, the limbs of a product cost as much as the rest of it. */
  private static final double EVEN_BITS = 400;

  private final Effort allowed;
  private long evaluations;
  private double work;

  public Meter(Effort allowed) {
    this.allowed = allowed;
  }

  /** Counts some evaluations of f that are about to be made, and the products that they take. */
  public void spend(int count, int products, Arithmetic arithmetic) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the integration was interrupted");
    }
    if (count > allowed.evaluations() - evaluations || work > allowed.work()) {
      throw new Halt(Ending.EXHAUSTED);
    }
    double length = arithmetic.bits() / EVEN_BITS;
    evaluations += count;
    work += products * (1 + length * length);
  }

  /** Ends the work at once if it could never cover so many products. */
  public void expect(double products) {
    if (products > allowed.work()) {
      throw new Halt(Ending.EXHAUSTED);
    }
  }

  public Effort spent() {
    return new Effort(evaluations, work);
  }
}
