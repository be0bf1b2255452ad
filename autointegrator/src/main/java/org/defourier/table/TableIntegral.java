package org.defourier.table;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.pieces.PieceSum;
import org.defourier.table.TableIntegrands.Pair;
import org.defourier.table.TableIntegrands.Tapered;
import org.jspecify.annotations.Nullable;

/** An integral whose f is a table alone, or two as a complex f. It needs no samples of f. */
public final class TableIntegral {
  /** The real or the imaginary part of f. */
  private record Part(Table table, @Nullable Taper taper) {
    static Optional<Part> of(DoubleUnaryOperator f) {
      if (f instanceof Tapered tapered) {
        return Optional.of(new Part(tapered.table(), tapered.taper()));
      }
      return f instanceof Table table ? Optional.of(new Part(table, null)) : Optional.empty();
    }
  }

  private final List<Part> parts;

  /** The ends of the rows that all parts cover. */
  private final double first;

  private final double last;

  private TableIntegral(Integral integral, List<Part> parts) {
    this.parts = parts;
    first = parts.stream().mapToDouble(part -> part.table.first()).max().orElseThrow();
    last = parts.stream().mapToDouble(part -> part.table.last()).min().orElseThrow();
    for (Part part : parts) {
      part.table.continuationTo(integral.from());
      part.table.continuationTo(integral.to());
    }
  }

  /**
   * Returns the integral as a table's, if it is one.
   *
   * @throws IllegalArgumentException if a limit lies where the table has no value
   */
  public static Optional<TableIntegral> of(Integral integral) {
    if (integral.integrand() instanceof Integrand.OfReal f) {
      Part part = Part.of(f.function()).orElse(null);
      return part == null
          ? Optional.empty()
          : Optional.of(new TableIntegral(integral, List.of(part)));
    } else if (integral.integrand() instanceof Integrand.OfComplex f
        && f.function() instanceof Pair pair) {
      return Part.of(pair.real())
          .flatMap(
              re ->
                  Part.of(pair.imaginary())
                      .map(im -> new TableIntegral(integral, List.of(re, im))));
    }
    return Optional.empty();
  }

  /** Returns where the rows start. */
  public double first() {
    return first;
  }

  /** Returns where they end. */
  public double last() {
    return last;
  }

  /** Adds the pieces between two ascending points among the rows to a sum. */
  public void addTo(PieceSum sum, double from, double to) {
    for (int p = 0; p < parts.size(); p++) {
      sum.add(TablePieces.of(parts.get(p).table.curve, parts.get(p).taper, from, to), p);
    }
  }
}
