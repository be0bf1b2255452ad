package org.defourier.causal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.defourier.DataTable;
import org.defourier.DataUncertainty;
import org.defourier.FourierIntegrator;
import org.defourier.Sweep;
import org.defourier.api.Integral;
import org.defourier.api.Part;
import org.defourier.app.formula.Formula;

/**
 * Gives one part of a causal response R + iI at some frequencies, from the other on x ≥ 0.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * KramersKronig relation = KramersKronig.givenImaginary(integrator, omegas);
 * Sweep real = relation.apply(loss);                    // a table, a formula or a lambda
 * double[] dataError = relation.uncertainty(loss).dataError();
 * }</pre>
 *
 * <p>The response must vanish at infinity: it is ε − 1, or n − 1 + ik. The given part counts as 0
 * beyond its limits. All frequencies share its samples, and a table's result is exact for its
 * interpolant. Where the given part jumps, the other is infinite, and the status is divergent.
 */
public final class KramersKronig {
  /** Beyond these sizes of ω, its square is no double. */
  private static final double LEAST_OMEGA = 1e-140;

  private static final double GREATEST_OMEGA = 1e140;

  private final Relation relation;
  private final FourierIntegrator integrator;
  private final List<? extends Number> written;
  private final double[] omegas;

  private KramersKronig(
      Relation relation, FourierIntegrator integrator, List<? extends Number> frequencies) {
    this.relation = relation;
    this.integrator = requireNonNull(integrator, "integrator");
    if (integrator.part() == Part.IMAG) {
      throw new IllegalArgumentException("part=imag makes no sense here: the result is real");
    }
    written = List.copyOf(frequencies);
    omegas = written.stream().mapToDouble(Number::doubleValue).toArray();
    for (double omega : omegas) {
      double size = Math.abs(omega);
      if (!(size >= LEAST_OMEGA && size <= GREATEST_OMEGA) && size != 0) {
        throw new IllegalArgumentException(
            "omega must be 0, or from 1e-140 to 1e140 in size, not " + omega);
      }
    }
  }

  /** Returns the transform R(ω) = (2/π) P∫ x I(x) / (x² − ω²) dx. */
  public static KramersKronig givenImaginary(FourierIntegrator integrator, double... omegas) {
    return givenImaginary(integrator, Arrays.stream(omegas).boxed().toList());
  }

  /** Returns the same at frequencies that may have more digits than doubles. */
  public static KramersKronig givenImaginary(
      FourierIntegrator integrator, List<? extends Number> omegas) {
    return new KramersKronig(Relation.GIVEN_IMAGINARY, integrator, omegas);
  }

  /** Returns the transform I(ω) = −(2ω/π) P∫ R(x) / (x² − ω²) dx. */
  public static KramersKronig givenReal(FourierIntegrator integrator, double... omegas) {
    return givenReal(integrator, Arrays.stream(omegas).boxed().toList());
  }

  /** Returns the same at frequencies that may have more digits than doubles. */
  public static KramersKronig givenReal(
      FourierIntegrator integrator, List<? extends Number> omegas) {
    return new KramersKronig(Relation.GIVEN_REAL, integrator, omegas);
  }

  /**
   * Returns the other part from the rows of a table. To extend it, pass its integral with limits.
   */
  public Sweep apply(DataTable given) {
    return apply(given.integral());
  }

  /** Returns the other part from a lambda on [0, ∞). */
  public Sweep apply(DoubleUnaryOperator given) {
    return apply(Integral.of(given));
  }

  /**
   * Returns the other part from the f of an integral, between its limits and with its features.
   *
   * @throws IllegalArgumentException if f is not real, or the limits do not ascend from 0 or more
   */
  public Sweep apply(Integral given) {
    RealIntegral part = new RealIntegral(given);
    return sweep(part, row -> relation.at(omegas[row], part));
  }

  /** Returns the other part from a formula on [0, ∞). */
  public Sweep apply(Formula given) {
    return apply(given, UnaryOperator.identity());
  }

  /**
   * Returns the other part from a formula, of which more is said.
   *
   * @param facts adds limits, breaks or a window to an integral
   */
  public Sweep apply(Formula given, UnaryOperator<Integral> facts) {
    return sweep(
        new RealIntegral(facts.apply(given.integral())),
        row -> relation.at(written.get(row), given, facts));
  }

  /** Returns what the rows of a table leave uncertain in {@link #apply(DataTable)}. */
  public DataUncertainty uncertainty(DataTable given) {
    return uncertainty(List.of(given), tables -> tables.get(0).integral());
  }

  /**
   * Returns what some tables leave uncertain in {@link #apply(Integral)}.
   *
   * @param integral makes the given part, with its limits and knots, from the tables it is handed
   */
  public DataUncertainty uncertainty(
      List<DataTable> tables, Function<List<DataTable>, Integral> integral) {
    return DataUncertainty.of(
        tables,
        integral,
        altered -> Sweep.of(omegas, dispersion(new RealIntegral(altered)).finiteParts()));
  }

  private Sweep sweep(RealIntegral part, IntFunction<Integral> alone) {
    return Sweep.of(omegas, dispersion(part).results(alone));
  }

  private Dispersion dispersion(RealIntegral part) {
    if (!(part.from() >= 0 && part.from() <= part.to())) {
      throw new IllegalArgumentException(
          "the limits must ascend from 0 or more, and not run from %s to %s"
              .formatted(part.from(), part.to()));
    }
    return new Dispersion(relation, part, integrator, omegas);
  }
}
