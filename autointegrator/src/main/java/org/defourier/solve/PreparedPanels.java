package org.defourier.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.defourier.api.AnyKernel;
import org.defourier.fit.Approximation;
import org.defourier.fit.Outline;
import org.defourier.panel.Band;
import org.defourier.plan.Method;
import org.defourier.plan.Plan;
import org.defourier.plan.Planner;
import org.defourier.plan.Policy;
import org.defourier.plan.Request;
import org.defourier.transform.Census;
import org.defourier.transform.FrequencyCells;
import org.defourier.transform.KeptMoments;
import org.defourier.transform.Shape;
import org.defourier.verdict.Estimates;

/**
 * What a prepared transform keeps for the {@link PanelSolver}: where the first panels lie, and the
 * moments of their parts at its frequencies. It never changes what the solver does with them.
 */
public final class PreparedPanels {
  /** Past this many frequencies, interpolating in ω is about as quick, and takes no memory. */
  private static final int MOST_FREQUENCIES = 1024;

  /** The moments may leave out terms that add this share of the least error of a row. */
  private static final double NEGLIGIBLE = 0.125;

  private final double[] omegas;
  final Census census;
  private final Band band;
  final Outline outline;
  private final KeptMoments moments;

  /** The frequencies at which errors are computed, from the lowest in steps of an octave or two. */
  private final double[] marks;

  /** For each row, the last mark that is at most its |ω|. */
  private final int[] markOfRow;

  PreparedPanels(double[] omegas, Band band, Outline outline, List<Shape> example) {
    this.omegas = omegas;
    this.band = band;
    this.outline = outline;
    census = Census.of(omegas);
    moments = new KeptMoments(band.kernel(), omegas, example);
    // Under a Bessel kernel of high order, the error can peak sharply between two marks.
    int step = band.envelope().order() > 1 ? 1 : 2;
    marks = new double[(Math.getExponent(band.highest() / band.lowest()) + step - 1) / step + 1];
    Arrays.setAll(marks, i -> Math.min(band.highest(), Math.scalb(band.lowest(), step * i)));
    markOfRow = new int[omegas.length];
    Arrays.setAll(markOfRow, i -> Math.max(0, Math.getExponent(omegas[i] / band.lowest()) / step));
  }

  /** Returns the panels for some frequencies, if they would share their samples and gain by it. */
  public static Optional<PreparedPanels> of(Policy policy, AnyKernel kernel, double[] omegas) {
    return bandOf(kernel, omegas)
        .filter(band -> policy.sharesFit(omegas.length))
        .map(band -> new PreparedPanels(omegas, band, new Outline(band), List.of()));
  }

  /** Returns the panels that a typical request ends with, if it is one that panels would take. */
  public static Optional<PreparedPanels> like(Request typical, double[] omegas) {
    Plan plan = Planner.plan(typical, omegas);
    if (!plan.isWhole(omegas.length) || !plan.terms().get(0).methods().contains(Method.PANELS)) {
      return Optional.empty();
    }
    Means means = new Means(Means.budgetOf(typical, null), Workers.ALONE, true, null, null);
    Task task = new Task(typical, new Estimates(omegas, typical.isComplex()), means);
    return bandOf(typical.kernel(), omegas).flatMap(band -> PanelSolver.prepare(task));
  }

  private static Optional<Band> bandOf(AnyKernel kernel, double[] omegas) {
    Census census = Census.of(omegas);
    if (omegas.length > MOST_FREQUENCIES || census.groups().isEmpty()) {
      return Optional.empty();
    }
    Band band = omegas.length == 1 ? Band.at(kernel, omegas[0]) : Band.across(kernel, census);
    return Optional.of(band).filter(Outline::suits);
  }

  /** Returns whether a task is at their frequencies, and not a term under another kernel. */
  boolean suit(Task task) {
    return Arrays.equals(omegas, task.rows().omegas)
        && band.kernel().equals(task.request().kernel());
  }

  /** Fills the rows from the moments, with their errors, or returns false if that would not pay. */
  boolean fill(Approximation fitted, Estimates rows) {
    double[] errors = new double[marks.length];
    double bulge = marks.length > 1 ? FrequencyCells.BULGE : 1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < marks.length; i++) {
      errors[i] = bulge * fitted.total(fitted.errors(marks[i]));
      least = Math.min(least, errors[i]);
    }
    double[][] values = {rows.real, rows.imaginary};
    if (!moments.add(fitted.sum(), census.groups().size(), NEGLIGIBLE * least, values)) {
      return false;
    }
    for (int row = 0; row < markOfRow.length; row++) {
      double below = errors[markOfRow[row]];
      double above = errors[Math.min(markOfRow[row] + 1, marks.length - 1)];
      rows.errors[row] = (below > above ? below : above) + NEGLIGIBLE * least;
    }
    return true;
  }
}
