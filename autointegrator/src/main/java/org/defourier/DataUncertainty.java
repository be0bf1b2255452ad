package org.defourier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.defourier.api.AnyKernel;
import org.defourier.api.Integral;
import org.defourier.table.DataError;
import org.defourier.table.Model;
import org.defourier.table.Sigma;
import org.defourier.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Says how far a transform of tables may be from that of the functions behind them.
 *
 * <pre>{@code
 * var transform = integrator.prepare(Kernel.COS, omegas);
 * DataUncertainty uncertainty = DataUncertainty.of(table, DataTable::integral, transform::apply);
 * double[] dataError = uncertainty.dataError();
 * double[] sigma = uncertainty.sigma();
 * }</pre>
 *
 * <p>Both are found by transforming altered tables, so f may be any function of the tables, under
 * any kernel. For a complex result they are about the modulus of its error. They are NaN at a
 * frequency where such a transform fails. Immutable.
 */
public final class DataUncertainty {
  private final List<DataTable> tables;
  private final Function<List<DataTable>, Integral> integral;
  private final Function<Integral, Sweep> transform;

  private DataUncertainty(
      List<DataTable> tables,
      Function<List<DataTable>, Integral> integral,
      Function<Integral, Sweep> transform) {
    this.tables = List.copyOf(tables);
    this.integral = integral;
    this.transform = transform;
  }

  /**
   * Describes the transform of one table.
   *
   * @param integral makes the integral, with its limits, from the table that it is handed
   * @param transform integrates, always at the same frequencies. Its results are subtracted, so its
   *     tolerance should be tight
   */
  public static DataUncertainty of(
      DataTable table,
      Function<DataTable, Integral> integral,
      Function<Integral, Sweep> transform) {
    return of(List.of(table), all -> integral.apply(all.get(0)), transform);
  }

  /**
   * Describes the transform of an f that is made of several tables.
   *
   * @param integral makes the integral, with its limits and knots, from the tables that it is
   *     handed
   * @param transform integrates, always at the same frequencies. Its results are subtracted, so its
   *     tolerance should be tight
   */
  public static DataUncertainty of(
      List<DataTable> tables,
      Function<List<DataTable>, Integral> integral,
      Function<Integral, Sweep> transform) {
    return new DataUncertainty(tables, integral, transform);
  }

  /**
   * Estimates what interpolation, extension and smoothing may have cost at each frequency. It is no
   * bound: the rows cannot show what lies between them. It takes some ten transforms a table, and
   * at least 3 rows.
   */
  public double[] dataError() {
    double[] omegas = omegas();
    double[] total = new double[omegas.length];
    for (int t = 0; t < tables.size(); t++) {
      DataError.addTo(total, model(t, omegas), tables.get(t).smoothing());
    }
    return total;
  }

  /**
   * Returns the standard deviation at each frequency that follows from {@link DataTable#withSigma},
   * with the errors of the rows taken as independent. It is 0 if no table has any. It takes one
   * pass over rows × frequencies.
   */
  public double[] sigma() {
    double[] omegas = omegas();
    AnyKernel kernel = kernel();
    double[] total = new double[omegas.length];
    for (int t = 0; t < tables.size(); t++) {
      double[] ofRows = tables.get(t).sigmas();
      if (ofRows != null) {
        double[] share = Sigma.of(model(t, omegas), ofRows, tables.get(t).smoothing(), kernel);
        Arrays.setAll(total, i -> Math.hypot(total[i], share[i]));
      }
    }
    return total;
  }

  private Model model(int t, double[] omegas) {
    Function<Table, Integral> withAltered =
        altered -> {
          List<DataTable> all = new ArrayList<>(tables);
          all.set(t, all.get(t).with(altered));
          return integral.apply(List.copyOf(all));
        };
    return new Model(tables.get(t).table(), withAltered, f -> parts(transform.apply(f)), omegas);
  }

  /** An empty range costs nothing. */
  private double[] omegas() {
    Sweep empty = transform.apply(Integral.of(x -> 0).between(0, 0));
    return IntStream.range(0, empty.size()).mapToDouble(empty::omega).toArray();
  }

  /** Returns the transform's kernel, if it hands an integral to the integrator as it is. */
  private @Nullable AnyKernel kernel() {
    Integral probe = Integral.of(x -> 0).between(0, 1);
    return transform.apply(probe).kernelOn(probe);
  }

  private static double[][] parts(Sweep sweep) {
    double[][] parts = new double[2][sweep.size()];
    for (int i = 0; i < sweep.size(); i++) {
      boolean failed = sweep.status(i).isFailure();
      parts[0][i] = failed ? Double.NaN : sweep.value(i);
      parts[1][i] = failed ? Double.NaN : sweep.imaginary(i);
    }
    return parts;
  }
}
