package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.defourier.api.AnyKernel;
import org.defourier.api.internal.Logs;
import org.defourier.sample.Curve;
import org.defourier.sample.Samples;
import org.defourier.sample.Seen;
import org.defourier.transform.Expansion;
import org.defourier.transform.Spectrum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Failure;
import org.defourier.verdict.Remark;
import org.slf4j.Logger;

/**
 * Approximates f over a range by polynomial panels, well enough for a band of frequencies. A method
 * that samples f throws a {@link Failure} if the integral does not exist or the budget runs out.
 */
public final class Fit implements AutoCloseable {
  private static final Logger LOG = Logs.of(Fit.class);

  private final AnyKernel kernel;
  private final Band band;
  private final List<Side> sides = new ArrayList<>(2);
  private final Poles poles = new Poles();
  private final Survey survey = new Survey(sides);

  /** The error of all that the fit has left out. */
  private double neglected;

  /** Prepares a fit. */
  public Fit(AnyKernel kernel, Band band) {
    this.kernel = kernel;
    this.band = band;
  }

  /**
   * Samples the first panels.
   *
   * @param curves f(sign × x) for each sign
   * @param seen samples that the panels must agree with
   */
  public void cover(Range range, IntFunction<Curve> curves, Seen seen) {
    Range cleared = poles.clear(range, curves, band);
    for (int sign = 1; sign >= -1; sign -= 2) {
      double end = sign > 0 ? range.high() : -range.low();
      if (end > 0) {
        List<Breakpoint> points = cleared.side(sign);
        Lattice lattice =
            range.periodic().isEmpty() ? Lattice.NONE : new Lattice(range.periodic(), sign);
        Side side =
            new Side(this, sign, new Samples(curves.apply(sign)), lattice, points.get(0).at(), end);
        sides.add(side);
        seen.forEach(
            (x, real, imaginary) -> {
              if (side.sign * x > side.low) {
                side.mesh.samples.add(side.sign * x, real, imaginary);
              }
            });
        side.cover(points);
      }
    }
  }

  /** Adds a finite side that continues a tail, from 0 to an end of another curve. */
  void addSide(Curve curve, double end) {
    Side side = new Side(this, 1, new Samples(curve), Lattice.NONE, 0, end);
    sides.add(side);
    Chart chart = new LinearChart(0, end, Breakpoint.of(0, Breakpoint.Kind.STATED), null);
    side.mesh.replaceFrom(0, List.of(chart));
    side.mesh.glanceAtEnds(chart);
  }

  /**
   * Improves the fit until it reaches some goals, or is as good as f allows. Returns whether it had
   * to change.
   */
  public boolean reach(List<Goal> goals) {
    List<List<Panel>> before = meshes();
    List<Aim> aims;
    do {
      aims = new ArrayList<>(goals.size());
      for (Goal goal : goals) {
        aims.add(refine(goal));
      }
    } while (findMore(aims.get(0)) || advanceTails(aims));
    neglected = 4 * Aim.negligible(aims);
    return !meshes().equals(before);
  }

  private List<List<Panel>> meshes() {
    List<List<Panel>> meshes = new ArrayList<>(sides.size());
    for (Side side : sides) {
      meshes.add(side.mesh.panels());
    }
    return meshes;
  }

  /** Improves the worst panels, round after round, until their errors are within a goal. */
  private Aim refine(Goal goal) {
    while (true) {
      Aim aim = new Aim(band, goal, errors(goal.omega()));
      if (!reshape(aim) && !(aim.isMissed() && improveWorst(aim))) {
        return aim;
      }
    }
  }

  /** Cuts the panels at holes in f, restarts a tail that oscillates, and says if it did either. */
  private boolean reshape(Aim aim) {
    boolean changed = false;
    for (Side side : sides) {
      changed |= side.holes.inspect(aim.negligible()) || side.reconsiderTail(aim);
    }
    return changed;
  }

  private boolean improveWorst(Aim aim) {
    double[][] excesses = new double[sides.size()][];
    double worst = 0;
    int count = 0;
    for (int s = 0; s < excesses.length; s++) {
      excesses[s] = sides.get(s).excesses(aim);
      count += excesses[s].length;
      for (double excess : excesses[s]) {
        worst = excess > worst ? excess : worst;
      }
    }
    for (int s = 0; s < excesses.length && worst > 0; s++) {
      sides.get(s).improve(aim, excesses[s], Side.threshold(worst, count));
    }
    return worst > 0;
  }

  /** Looks for what the panels have missed, and returns whether there may be more to fit. */
  private boolean findMore(Aim aim) {
    survey.look(aim);
    boolean worse = false;
    for (Side side : sides) {
      worse |= side.witnesses.hear();
      worse |= side.holes.inspect(aim.negligible());
    }
    return worse;
  }

  private boolean advanceTails(List<Aim> aims) {
    boolean advanced = false;
    for (int s = 0, count = sides.size(); s < count; s++) {
      advanced |= sides.get(s).tail().advance(aims);
    }
    return advanced;
  }

  /** Returns the error of the panels at ω. It varies slowly with ω. */
  public Errors errors(double omega) {
    Errors errors = poles.errors(band, Math.abs(omega));
    for (int s = 0; s < sides.size(); s++) {
      errors = errors.plus(sides.get(s).errors(Math.abs(omega)));
    }
    return errors;
  }

  /** Returns whether the kernel turns often enough within the panels to tell what is in step. */
  public boolean hasTurned(double omega) {
    return sides.stream()
        .allMatch(
            side -> !(side.tail() instanceof OscillatingTail waves) || waves.hasTurned(omega));
  }

  /** Returns the error of all that the panels leave out. */
  public double neglected() {
    return neglected;
  }

  /** Returns the transform of the panels as they stand. */
  public Spectrum spectrum() {
    List<Expansion> expansions = new ArrayList<>(sides.size() + 1);
    for (Side side : sides) {
      expansions.add(side.expand());
    }
    poles.addTo(expansions);
    return spectrumOf(expansions);
  }

  Spectrum spectrumOf(List<Expansion> expansions) {
    return new Spectrum(kernel, expansions);
  }

  /** Returns what every result from this fit should say. */
  public Caveats caveats() {
    boolean zero = true;
    for (Side side : sides) {
      if (side.tail().persists()) {
        return Caveats.NONE.with(Remark.ABEL_SUM);
      }
      for (Panel panel : side.mesh.panels()) {
        zero &= panel.series.size == 0;
      }
    }
    return zero ? Caveats.NONE.with(Remark.ALL_ZERO) : Caveats.NONE;
  }

  Band band() {
    return band;
  }

  @Override
  public void close() {
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "stopped with {} panels", sides.stream().mapToInt(s -> s.mesh.panels().size()).sum());
      meshes().forEach(panels -> panels.forEach(panel -> LOG.trace("{}", panel)));
    }
    sides.forEach(side -> side.mesh.samples.close());
  }
}
