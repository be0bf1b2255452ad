package org.defourier.transform;

import static org.defourier.transform.TransformTuning.MEMORY;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.defourier.api.AnyKernel;
import org.defourier.maths.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * The moments of the parts that recur from one f to the next, at the frequencies of a prepared
 * transform. Each is computed when first needed, and the same whoever needs it. Thread-safe.
 */
public final class KeptMoments {
  private final AnyKernel kernel;
  private final double[] omegas;
  private final Set<Portion.Shape> expected = new HashSet<>();
  private final Map<Portion.Shape, MomentTable> tables = new ConcurrentHashMap<>();
  private final int mostTables;

  /** Prepares to keep those of parts that end at powers of two, and of some others. */
  public KeptMoments(AnyKernel kernel, double[] omegas, List<Expansion> examples) {
    this.kernel = kernel;
    this.omegas = omegas;
    examples.forEach(side -> side.parts().forEach(part -> expected.add(part.shape())));
    mostTables = MEMORY / (2 * Double.BYTES * (Chebyshev.HIGHEST + 1) * Math.max(8, omegas.length));
  }

  /**
   * Adds a transform to real and imaginary parts, but for a negligible error. Declines, and returns
   * false, if too much of it is not kept for that to beat interpolation over so many octaves of ω.
   */
  public boolean add(FilonSum sum, int octaves, double negligible, double[][] values) {
    int others = sum.count(part -> !isKept(part.shape()));
    if (sum.oscillates()
        || sum.count(part -> true) - others > mostTables
        || (others > 0 && omegas.length > Octave.SIZE * octaves)) {
      return false;
    }
    sum.add(this::table, i -> omegas[i], 1, negligible, values);
    return true;
  }

  private boolean isKept(Portion.Shape shape) {
    return Octave.suits(shape) || expected.contains(shape);
  }

  private @Nullable MomentTable table(Portion part) {
    Portion.Shape shape = part.shape();
    MomentTable table = tables.get(shape);
    if (table == null && isKept(shape)) {
      if (tables.size() >= mostTables) {
        tables.clear();
      }
      table = new MomentTable(kernel, part, omegas);
      tables.put(shape, table);
    }
    return table;
  }
}
