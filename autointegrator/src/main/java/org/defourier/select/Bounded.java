package org.defourier.select;

import org.defourier.api.HalfLine;
import org.defourier.api.internal.Analytic;

/** A half-line whose f may be known off the real axis. */
public interface Bounded extends HalfLine {
  /** Returns {@link Analytic#boundBeyond} at the x of a phase, which is ∞ if none is known. */
  double boundBeyond(double phase);
}
