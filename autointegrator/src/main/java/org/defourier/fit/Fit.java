package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.defourier.api.internal.Logs;
import org.defourier.feature.CrossCheck;
import org.defourier.feature.Exploration;
import org.defourier.feature.Holes;
import org.defourier.feature.PrincipalValue;
import org.defourier.feature.Radii;
import org.defourier.feature.Refiner;
import org.defourier.panel.Allowance;
import org.defourier.panel.Band;
import org.defourier.panel.Errors;
import org.defourier.panel.Goal;
import org.defourier.panel.Lattice;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Curve;
import org.defourier.sample.Seen;
import org.defourier.tail.Tail;
import org.defourier.transform.Expansion;
import org.defourier.transform.FilonSum;
import org.defourier.verdict.Caveats;
import org.defourier.verdict.Remark;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Approximates f over a range by polynomial panels, well enough for a band of frequencies. A method
 * that samples f throws a {@link Failure} if the integral does not exist or the budget runs out.
 */
public final class Fit implements AutoCloseable {
  private static final Logger LOG = Logs.of(Fit.class);

  /** The part of a fit on one side of 0: its panels, their checks, and its tail if it has one. */
  private static final class Side {
    final Mesh mesh;
    final Holes holes;
    final CrossCheck check;
    @Nullable Tail tail;

    Side(Mesh mesh) {
      this.mesh = mesh;
      holes = new Holes(mesh);
      check = new CrossCheck(mesh);
    }

    /**
     * Cuts the panels at holes in f, restarts a tail that oscillates, and says if it did either.
     */
    boolean reshape(Allowance allowed) {
      List<Panel> before = mesh.panels();
      if (!holes.inspect(allowed.negligible()) && tail != null) {
        tail = tail.lookForWaves(allowed);
      }
      return !mesh.panels().equals(before);
    }
  }

  private final Band band;
  private final List<Side> sides = new ArrayList<>(2);
  private final List<Mesh> meshes = new ArrayList<>(2);
  private final Exploration exploration = new Exploration(meshes);
  private List<PrincipalValue> poles = List.of();

  /** The error of all that the fit has left out. */
  private double neglected;

  public Fit(Band band) {
    this.band = band;
  }

  /**
   * Samples the first panels.
   *
   * @param curves f(sign × x) for each sign
   * @param seen samples that the panels must agree with
   * @param outline where the panels are to lie, if it is for this range
   */
  public void cover(Range range, IntFunction<Curve> curves, Seen seen, @Nullable Outline outline) {
    Radii cleared = Radii.of(range, curves, band);
    poles = cleared.poles();
    for (int sign = 1; sign >= -1; sign -= 2) {
      double end = sign > 0 ? range.high() : -range.low();
      if (end > 0) {
        List<Breakpoint> points = cleared.range().side(sign);
        Side side =
            addSide(
                curves.apply(sign), new Lattice(range.periodic(), sign), points.get(0).at(), end);
        Mesh mesh = side.mesh;
        seen.forEach(
            (x, real, imaginary) -> {
              if (mesh.sign * x > mesh.low) {
                mesh.samples.add(mesh.sign * x, real, imaginary);
              }
            });
        if (outline == null || !outline.isFor(range)) {
          mesh.cover(points);
        } else {
          outline.cover(mesh);
        }
        if (Double.isInfinite(end)) {
          side.tail = Tail.of(side.holes, points.get(points.size() - 1), this::continueTail);
        }
      }
    }
  }

  private Side addSide(Curve curve, Lattice lattice, double low, double high) {
    Side side = new Side(new Mesh(curve, band, lattice, low, high));
    sides.add(side);
    meshes.add(side.mesh);
    return side;
  }

  private void continueTail(Curve curve, double end) {
    Mesh mesh = addSide(curve, new Lattice(List.of(), 1), 0, end).mesh;
    Segment whole = new LinearSegment(0, end, Breakpoint.of(0, Breakpoint.Kind.STATED), null);
    mesh.replaceFrom(0, List.of(whole));
    mesh.sampleNearEnds(whole);
  }

  /**
   * Improves the fit until it reaches some goals, or is as good as f allows. Returns whether it had
   * to change.
   */
  public boolean reach(List<Goal> goals) {
    List<List<Panel>> before = panels();
    List<Allowance> allowances;
    do {
      allowances = new ArrayList<>(goals.size());
      for (Goal goal : goals) {
        allowances.add(refine(goal));
      }
    } while (findMore(allowances.get(0)) || advanceTails(allowances));
    neglected = 4 * Allowance.negligible(allowances);
    return !panels().equals(before);
  }

  /** Improves the worst panels, round after round, until their errors are within a goal. */
  private Allowance refine(Goal goal) {
    while (true) {
      Allowance allowed = new Allowance(goal, Errors.sum(errors(), goal.omega()));
      boolean reshaped = false;
      for (Side side : sides) {
        reshaped |= side.reshape(allowed);
      }
      if (!reshaped && !(allowed.isMissed() && Refiner.improveWorst(meshes, allowed))) {
        return allowed;
      }
    }
  }

  /** Looks for what the panels have missed, and returns whether there may be more to fit. */
  private boolean findMore(Allowance allowed) {
    exploration.look(allowed);
    boolean worse = false;
    for (Side side : sides) {
      worse |= side.check.run();
      worse |= side.holes.inspect(allowed.negligible());
    }
    return worse;
  }

  private boolean advanceTails(List<Allowance> allowances) {
    boolean advanced = false;
    // A tail may add a side.
    for (int s = 0, count = sides.size(); s < count; s++) {
      Tail tail = sides.get(s).tail;
      advanced |= tail != null && tail.advance(allowances);
    }
    return advanced;
  }

  private List<List<Panel>> panels() {
    List<List<Panel>> panels = new ArrayList<>(meshes.size());
    for (Mesh mesh : meshes) {
      panels.add(mesh.panels());
    }
    return panels;
  }

  private List<DoubleFunction<Errors>> errors() {
    List<DoubleFunction<Errors>> errors = new ArrayList<>(poles.size() + meshes.size());
    for (PrincipalValue pole : poles) {
      errors.add(omega -> pole.errors(band, omega));
    }
    for (Mesh mesh : meshes) {
      errors.add(mesh.errors());
    }
    return errors;
  }

  /** Returns the ends of the panels, as values of x. */
  public DoubleStream edges() {
    return meshes.stream()
        .flatMapToDouble(
            mesh ->
                mesh.panels().stream()
                    .flatMapToDouble(panel -> DoubleStream.of(panel.low, panel.high))
                    .map(mesh.samples.curve()::place))
        .filter(Double::isFinite);
  }

  /** Returns the approximation as it stands. */
  public Approximation approximation() {
    List<Expansion> expansions = new ArrayList<>(sides.size() + poles.size());
    double turning = 0;
    boolean persists = false;
    boolean zero = true;
    for (Side side : sides) {
      Tail tail = side.tail;
      expansions.add(tail == null ? side.mesh.expansion() : tail.expansion());
      turning = tail == null ? turning : Math.max(turning, tail.turningFrequency());
      persists |= tail != null && tail.persists();
      for (Panel panel : side.mesh.panels()) {
        zero &= panel.series.size == 0;
      }
    }
    poles.forEach(pole -> expansions.add(new Expansion(1, pole.parts(), List.of())));
    Caveats caveats =
        persists || zero
            ? Caveats.NONE.with(persists ? Remark.ABEL_SUM : Remark.ALL_ZERO)
            : Caveats.NONE;
    return new Approximation(
        new FilonSum(band.kernel(), expansions), errors(), neglected, caveats, turning);
  }

  /** Returns where its panels lie, unless that could be no start for another f over its range. */
  public Optional<Outline> outline(Range range) {
    boolean reusable =
        range.inside().stream().noneMatch(point -> point.kind() == Breakpoint.Kind.POLE)
            && meshes.stream().allMatch(Outline::isRepeatable)
            && band.lowest() > 0;
    return reusable ? Optional.of(new Outline(range, meshes)) : Optional.empty();
  }

  @Override
  public void close() {
    if (LOG.isDebugEnabled()) {
      LOG.debug("stopped with {} panels", panels().stream().mapToInt(List::size).sum());
      panels().forEach(side -> side.forEach(panel -> LOG.trace("{}", panel)));
    }
    meshes.forEach(mesh -> mesh.samples.close());
  }
}
