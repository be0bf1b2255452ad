package org.defourier.select;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.defourier.api.DeTransform;
import org.defourier.api.Kernel;

/** The rungs of one transform, h = 2^(−k/4), each computed when first climbed. Thread-safe. */
final class Rungs {
  /** The coarsest rung, h = 0.3. */
  static final int LOWEST = 7;

  /** The finest rung, h = 1/32. Past it, panels cost less. */
  static final int HIGHEST = 20;

  private final DeTransform transform;
  private final AtomicReferenceArray<Rung> computed = new AtomicReferenceArray<>(2 * (HIGHEST + 1));

  Rungs(DeTransform transform) {
    this.transform = transform;
  }

  boolean belongTo(DeTransform other) {
    return transform.equals(other);
  }

  Rung get(Kernel kernel, int k) {
    int index = 2 * k + (kernel == Kernel.COS ? 0 : 1);
    Rung rung = computed.get(index);
    if (rung == null) {
      rung = new Rung(transform, kernel, Math.pow(2, -k / 4.0));
      computed.set(index, rung);
    }
    return rung;
  }
}
