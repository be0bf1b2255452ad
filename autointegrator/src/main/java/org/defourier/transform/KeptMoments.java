package org.defourier.transform;

import static org.defourier.transform.TransformTuning.MEMORY;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.defourier.api.AnyKernel;
import org.defourier.maths.Chebyshev;

/**
 * The moments of the parts that recur from one f to the next, at fixed frequencies: those of a
 * prepared transform, or the points of some {@link Octave}s. Each table is computed when first
 * needed, and is the same whoever needs it. Thread-safe.
 */
public final class KeptMoments {
  private final AnyKernel kernel;
  private final double[] omegas;
  private final Set<Shape> expected = new HashSet<>();
  private final Map<Shape, MomentTable> tables = new ConcurrentHashMap<>();
  private final AtomicLong bytes = new AtomicLong();
  private final long memory;

  /** Prepares to keep those of parts that end at powers of two, and of some others. */
  public KeptMoments(AnyKernel kernel, double[] omegas, List<Shape> others) {
    this(kernel, omegas, MEMORY);
    expected.addAll(others);
  }

  KeptMoments(AnyKernel kernel, double[] omegas, long memory) {
    this.kernel = kernel;
    this.omegas = omegas;
    this.memory = memory;
  }

  /**
   * Adds a transform to real and imaginary parts, but for a negligible error. Declines, and returns
   * false, if too much of it is not kept for that to beat interpolation over so many octaves of ω.
   */
  public boolean add(FilonSum sum, int octaves, double negligible, double[][] values) {
    int kept = sum.count(this::isKept);
    boolean whole = kept == sum.count();
    long mostBytes = 2L * Double.BYTES * (Chebyshev.HIGHEST + 1) * (omegas.length + 3);
    if (sum.oscillates()
        || kept * mostBytes > memory
        || (!whole && omegas.length > Octave.SIZE * octaves)) {
      return false;
    }
    sum.addKept(
            part -> whole || isKept(part.shape()) ? table(part, 1) : null, 1, negligible, values)
        .add(i -> omegas[i], values);
    return true;
  }

  private boolean isKept(Shape shape) {
    return shape.recurs() || expected.contains(shape);
  }

  /**
   * Returns the moments of a part at the frequencies times a power of two. That scaling is exact,
   * so they also serve any other part at the same phases.
   */
  MomentTable table(Portion part, double scale) {
    Shape shape = part.shape().times(scale);
    MomentTable table = tables.get(shape);
    if (table == null) {
      table = new MomentTable(kernel, part, scale, omegas);
      if (bytes.addAndGet(table.bytes()) > memory) {
        tables.clear();
        bytes.set(table.bytes());
      }
      tables.put(shape, table);
    }
    return table;
  }
}
