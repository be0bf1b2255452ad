package org.defourier.table;

import java.util.List;
import java.util.Optional;
import org.defourier.api.Integral;
import org.defourier.api.Integrand;
import org.defourier.pieces.Pieces;
import org.defourier.table.TableIntegrands.Pair;

/**
 * An integral whose f is a table alone, or two as a complex f. It needs no samples of f.
 *
 * @param parts the real part of f, and any imaginary
 */
public record TableIntegral(List<Table> parts) {
  /**
   * Returns the integral as a table's, if it is one.
   *
   * @throws IllegalArgumentException if a limit lies where the table has no value
   */
  public static Optional<TableIntegral> of(Integral integral) {
    if (integral.integrand() instanceof Integrand.OfReal f && f.function() instanceof Table table) {
      return of(integral, List.of(table));
    } else if (integral.integrand() instanceof Integrand.OfComplex f
        && f.function() instanceof Pair pair
        && pair.real() instanceof Table real
        && pair.imaginary() instanceof Table imaginary) {
      return of(integral, List.of(real, imaginary));
    }
    return Optional.empty();
  }

  private static Optional<TableIntegral> of(Integral integral, List<Table> parts) {
    for (Table part : parts) {
      part.continuationTo(integral.from());
      part.continuationTo(integral.to());
    }
    return Optional.of(new TableIntegral(parts));
  }

  /** Returns where the rows start that all parts cover. */
  public double first() {
    return Math.max(parts.get(0).first(), parts.get(parts.size() - 1).first());
  }

  /** Returns where they end. */
  public double last() {
    return Math.min(parts.get(0).last(), parts.get(parts.size() - 1).last());
  }

  /** Returns the pieces of each part between two ascending points among the rows. */
  public List<Pieces> between(double from, double to) {
    return parts.stream().map(part -> part.curve.pieces(from, to, part.taper)).toList();
  }
}
