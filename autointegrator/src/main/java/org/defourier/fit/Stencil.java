package org.defourier.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.api.Tolerance;
import org.defourier.fit.Head.Filled;
import org.defourier.sample.Samples;
import org.defourier.transform.Envelope;
import org.defourier.verdict.Estimates;

/**
 * Panels over [0, ∞) that are laid out from the frequencies alone, so that the transform is a
 * matrix times the coefficients of f. They face the checks of a {@link Fit}. But where that would
 * look closer or refine, a stencil declines. Immutable and thread-safe.
 */
public final class Stencil {
  /**
   * A pole of f on the imaginary axis leaves 33 nodes on so many octaves right to the last digit.
   */
  private static final int OCTAVES = 3;

  /** The frequencies may span at most this many octaves, which bounds the memory. */
  private static final int WIDEST_BAND = 48;

  /** So may the nodes on either side of 1, which keeps the last probe among the doubles. */
  private static final double FARTHEST = 1e100;

  private final Band band;
  private final Ray ray;
  private final double horizon;
  private final Head head;

  /** The slots from the head to the horizon, ascending. */
  private final List<Slot> body = new ArrayList<>();

  /** Their nodes, with those that two share given once. */
  private final double[] nodes;

  /** The frequencies at which errors are computed, from the lowest in steps of four. */
  private final double[] marks;

  /** For each row, the last mark that is at most its |ω|. */
  private final int[] markOfRow;

  private final int count;

  private Stencil(AnyKernel kernel, double[] omegas, Band band) {
    this.band = band;
    count = omegas.length;
    ray = Ray.from(Breakpoint.of(0, Breakpoint.Kind.STATED), 1, band);
    head =
        new Head(ray, band.still(0), (chart, n) -> new Slot(chart, n, false, kernel, band, omegas));
    double least = Horizon.first(ray, band.unit()) / Horizon.GUARD;
    double inner = band.still(0);
    for (; inner < least; inner *= 1 << OCTAVES) {
      body.add(new Slot(new LogChart(ray, inner, OCTAVES, false), 32, false, kernel, band, omegas));
    }
    body.add(
        new Slot(new LogChart(ray, inner, LogChart.WIDEST, false), 16, true, kernel, band, omegas));
    horizon = inner * Horizon.GUARD;
    nodes = body.stream().flatMapToDouble(slot -> Arrays.stream(slot.nodes)).distinct().toArray();
    marks = new double[(Math.getExponent(band.highest() / band.lowest()) + 1) / 2 + 1];
    Arrays.setAll(marks, i -> Math.min(band.highest(), Math.scalb(band.lowest(), 2 * i)));
    markOfRow = new int[count];
    Arrays.setAll(markOfRow, row -> Math.max(0, Math.getExponent(omegas[row] / band.lowest()) / 2));
  }

  /**
   * Returns the stencil for frequencies within a band of whole octaves, unless that is too wide.
   */
  public static Optional<Stencil> of(
      AnyKernel kernel, double[] omegas, double lowest, double highest) {
    boolean fits =
        highest <= Math.scalb(lowest, WIDEST_BAND) && highest < FARTHEST && lowest > 1 / FARTHEST;
    return fits
        ? Optional.of(new Stencil(kernel, omegas, new Band(lowest, highest, Envelope.of(kernel))))
        : Optional.empty();
  }

  /**
   * Samples f, and adds its transform to rows of zeros, but for those at ω = 0. Returns false if it
   * cannot vouch for every one.
   */
  public boolean fill(Samples samples, Tolerance tolerance, Estimates rows) {
    List<Filled> filled = new ArrayList<>(body.size() + 1);
    List<Panel> panels = new ArrayList<>(body.size() + 1);
    int first = samples.take(nodes, nodes.length);
    for (Slot slot : body) {
      panels.add(slot.panel(samples, first));
      filled.add(new Filled(slot, panels.get(panels.size() - 1)));
      first += slot.nodes.length - 1;
    }
    Errors outer = Errors.of(band, samples.curve(), panels, band.highest(), false);
    Aim aim = new Aim(band, Goal.among(count, band.highest(), tolerance), outer);
    if (!head.fill(samples, band, Math.max(aim.allowance(), outer.misfit()), filled)) {
      return false;
    }
    for (int i = body.size(); i < filled.size(); i++) {
      panels.add(filled.get(i).panel());
    }
    Errors[] errors = new Errors[marks.length];
    for (int i = 0; i < marks.length; i++) {
      errors[i] = Errors.of(band, samples.curve(), panels, marks[i], false);
      if (!Aim.hasResolved(errors[i])) {
        return false;
      }
    }
    if (mayHideSomething(samples, panels, new Aim(band, aim.goal(), errors[marks.length - 1]))) {
      return false;
    }
    for (Filled each : filled) {
      each.slot().addTo(rows, each.panel(), aim.negligible() / filled.size());
    }
    return judge(rows, errors, 5 * aim.negligible(), tolerance);
  }

  /** Returns whether a fit would look further: beyond the horizon, at a spike, or around a peak. */
  private boolean mayHideSomething(Samples samples, List<Panel> panels, Aim aim) {
    Scouts scouts = new Scouts(samples, ray, horizon);
    if (!scouts.fall() || !scouts.settle(horizon, aim.negligible() * band.lowest())) {
      return true;
    }
    double largest = 0;
    boolean dim = false;
    for (Panel panel : panels) {
      largest = panel.series.size > largest ? panel.series.size : largest;
      dim |= Spikes.isDim(panel, aim.target());
    }
    return (dim && Spikes.areAmong(samples, aim.target()))
        || (largest > 2 * panels.get(panels.size() - 1).series.size && Survey.peak(samples, 0) > 0);
  }

  /** Gives each row its error, and returns whether all are within the tolerance or at the floor. */
  private boolean judge(Estimates rows, Errors[] errors, double neglected, Tolerance tolerance) {
    double[] totals = new double[errors.length - 1];
    for (int i = 0; i < totals.length; i++) {
      totals[i] = Math.max(errors[i].total(), errors[i + 1].total()) + neglected;
    }
    for (int row = 0; row < count; row++) {
      int mark = markOfRow[row];
      rows.errors[row] = totals[mark];
      if (!(totals[mark] <= tolerance.at(rows.real[row]))
          && !rows.get(row).meets(tolerance)
          && rows.omegas[row] != 0
          && !isBestPossible(errors[mark], errors[mark + 1], tolerance.at(rows.get(row).size()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isBestPossible(Errors below, Errors above, double allowed) {
    return below.isAtFloor()
        && above.isAtFloor()
        && Math.min(below.floor(), above.floor()) > allowed;
  }
}
