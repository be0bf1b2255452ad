package org.defourier.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Kernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Breakpoint;
import org.defourier.fit.Errors;
import org.defourier.fit.Fit;
import org.defourier.table.PieceTransform;
import org.defourier.transform.Census;
import org.defourier.transform.Expansion;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Estimate;
import org.defourier.verdict.Estimates;

/**
 * One pass of a {@link SharedFit} for an f with knots. Its panels are many and of low degree, as a
 * table's pieces are, and are summed as those are: by an FFT if that is quicker.
 */
final class KnottedFiller {
  /** Fewer frequencies than this do not repay the set-up of each piece. */
  private static final int LEAST_ROWS = 16;

  /** The error of the fit is known at the ends of an octave, and may be this much more between. */
  private static final double BULGE = 1.2;

  /** A {@link RowFiller} has two more digits than the FFT, and takes a second for so many terms. */
  private static final double MOST_TERMS_AGAIN = 1e7;

  private final Fitting fitting;
  private final Fit fit;
  private final Estimates rows;
  private final Workers workers;

  private KnottedFiller(Fitting fitting, Fit fit, Estimates rows, Workers workers) {
    this.fitting = fitting;
    this.fit = fit;
    this.rows = rows;
    this.workers = workers;
  }

  /** Fills the rows in the way that suits the fit, and returns those that are not done. */
  static int[] fill(Fitting fitting, Fit fit, Census census, Estimates rows, Workers workers) {
    if (rows.size() >= LEAST_ROWS
        && fitting.kernel() instanceof Kernel kernel
        && fitting.range().inside().stream().anyMatch(at -> at.kind() == Breakpoint.Kind.JOINT)) {
      Spectrum spectrum = fit.spectrum();
      if (!spectrum.oscillates()) {
        KnottedFiller filler = new KnottedFiller(fitting, fit, rows, workers);
        filler.transform(kernel, spectrum);
        return filler.judge(census);
      }
    }
    return new RowFiller(fit, census, rows, fitting.tolerance(), workers).fill();
  }

  private void transform(Kernel kernel, Spectrum spectrum) {
    rows.setUsual(fit.caveats());
    rows.clear();
    List.of(rows.real, rows.imaginary, rows.errors).forEach(column -> Arrays.fill(column, 0));
    PieceTransform pieces = new PieceTransform(kernel, rows, workers.asBlocks());
    List<Expansion> rest = new ArrayList<>();
    spectrum.sides().forEach(side -> rest.add(pieces.addLowDegrees(side)));
    if (rest.stream().anyMatch(side -> !side.parts().isEmpty())) {
      Spectrum others = new Spectrum(kernel, rest);
      workers.forEachBlock(rows.size(), 256, (from, to) -> add(others, from, to));
    }
  }

  private void add(Spectrum spectrum, int from, int to) {
    for (int row = from; row < to; row++) {
      if (rows.omegas[row] != 0) {
        Complex value = spectrum.at(rows.omegas[row], 0).value();
        rows.real[row] += value.real();
        if (rows.isComplex()) {
          rows.imaginary[row] += value.imag();
        }
      }
    }
  }

  /** Adds the error of the fit to each row, and returns those that are not done. */
  private int[] judge(Census census) {
    Map<Integer, Errors> byOctave = new HashMap<>();
    for (Census.Group group : census.groups()) {
      Errors low = fit.errors(group.low());
      Errors high = fit.errors(group.high());
      byOctave.put(Census.key(group.low()), low.total() > high.total() ? low : high);
    }
    Tolerance tolerance = fitting.tolerance();
    double neglected = fit.neglected();
    Caveats usual = fit.caveats();
    boolean[] missed = new boolean[rows.size()];
    boolean[] improvable = new boolean[rows.size()];
    for (int row = 0; row < rows.size(); row++) {
      Errors errors = rows.omegas[row] == 0 ? null : byOctave.get(Census.key(rows.omegas[row]));
      if (errors == null) {
        missed[row] = true;
        improvable[row] = true;
        continue;
      }
      double ofSum = rows.errors[row];
      rows.errors[row] += BULGE * (errors.total() + neglected);
      Estimate estimate = rows.get(row);
      if (!estimate.meets(tolerance)) {
        missed[row] = true;
        improvable[row] = !errors.isAtFloor() && errors.total() > ofSum;
        rows.set(
            row, errors.limit() == null ? estimate : estimate.with(usual.with(errors.limit())));
      }
    }
    int[] again = rowsWith(missed);
    if ((double) again.length * fitting.range().inside().size() <= MOST_TERMS_AGAIN) {
      workers.report(rows.size() - again.length);
      return fillAgain(again);
    }
    int[] left = rowsWith(improvable);
    workers.report(rows.size() - left.length);
    return left;
  }

  private static int[] rowsWith(boolean[] marks) {
    return Arrays.stream(Rows.all(marks.length)).filter(row -> marks[row]).toArray();
  }

  private int[] fillAgain(int[] some) {
    Estimates again = rows.select(some);
    Census census = Census.of(again.omegas);
    if (census.groups().isEmpty()) {
      return some;
    }
    int[] left = new RowFiller(fit, census, again, fitting.tolerance(), workers).fill();
    for (int i = 0; i < some.length; i++) {
      rows.set(some[i], again.get(i));
    }
    return Arrays.stream(left).map(i -> some[i]).toArray();
  }
}
