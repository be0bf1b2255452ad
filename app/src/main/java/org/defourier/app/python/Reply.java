package org.defourier.app.python;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.defourier.Sweep;
import org.defourier.api.Result;
import org.defourier.api.Status;

/** The results of a {@link Call}: a row for each function and, within that, for each point. */
public final class Reply {
  /** The numbers that come before the columns. */
  private static final int HEAD = 4;

  private final List<Sweep> sweeps;
  private final boolean complex;
  private final List<double[]> extra;

  /** Takes any further columns, such as the uncertainty of a table. */
  Reply(List<Sweep> sweeps, boolean complex, List<double[]> extra) {
    this.sweeps = sweeps;
    this.complex = complex;
    this.extra = extra;
  }

  /**
   * Returns the evaluations, 1 if the values are complex, the number of rows that need a word, and
   * that of the columns. Then come the columns: the real and the imaginary part, which are NaN for
   * a failure, the error, the ordinal of the status, and any others.
   */
  @SuppressWarnings("EnumOrdinal") // Python reads the names from the enum too.
  public double[] numbers() {
    int rows = rows();
    double[] numbers = new double[HEAD + (4 + extra.size()) * rows];
    int messages = 0;
    for (int row = 0; row < rows; row++) {
      Result result = result(row);
      boolean failed = result.status().isFailure();
      numbers[HEAD + row] = failed ? Double.NaN : result.value();
      numbers[HEAD + rows + row] = failed ? Double.NaN : result.imaginary();
      numbers[HEAD + 2 * rows + row] = result.errorEstimate();
      numbers[HEAD + 3 * rows + row] = result.status().ordinal();
      messages += needsWord(result) ? 1 : 0;
    }
    for (int c = 0; c < extra.size(); c++) {
      System.arraycopy(extra.get(c), 0, numbers, HEAD + (4 + c) * rows, rows);
    }
    numbers[0] = sweeps.get(0).evaluations();
    numbers[1] = complex ? 1 : 0;
    numbers[2] = messages;
    numbers[3] = 4 + extra.size();
    return numbers;
  }

  /** Returns both parts and the error of each row in turn, with all their digits. */
  public String[] decimals() {
    return IntStream.range(0, rows())
        .mapToObj(this::result)
        .flatMap(
            row ->
                row.status().isFailure()
                    ? Stream.of(Double.NaN, Double.NaN, row.errorEstimate())
                    : Stream.of(
                        row.decimalValue(),
                        row.decimalImaginary(),
                        row.decimalError().map(Number.class::cast).orElse(row.errorEstimate())))
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  /** Returns the first row with the worst status, among those that need a word if any do. */
  public Result worst() {
    return IntStream.range(0, rows())
        .mapToObj(this::result)
        .max(Comparator.comparing(Result::status).thenComparing(Reply::needsWord))
        .orElseThrow();
  }

  private static boolean needsWord(Result result) {
    return result.status() != Status.CONVERGED || !result.message().isEmpty();
  }

  private Result result(int row) {
    int points = sweeps.get(0).size();
    return sweeps.get(row / points).result(row % points);
  }

  private int rows() {
    return sweeps.size() * sweeps.get(0).size();
  }
}
