package org.defourier.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.defourier.panel.Band;
import org.defourier.panel.LinearSegment;
import org.defourier.panel.LogSegment;
import org.defourier.panel.Mesh;
import org.defourier.panel.Panel;
import org.defourier.panel.Segment;
import org.defourier.probe.Ray;
import org.defourier.range.Breakpoint;
import org.defourier.range.Range;
import org.defourier.sample.Samples;
import org.defourier.tail.Tail;

/**
 * Where the panels of a fit lie, with no values: a start for the fit of any f over one range. That
 * fit checks and improves them as it would its own. Immutable.
 */
public final class Outline {
  /**
   * A pole of f on the imaginary axis leaves 33 nodes on so many octaves right to the last digit.
   */
  private static final int OCTAVES = 3;

  /** The frequencies may span at most this many octaves, which bounds the number of panels. */
  private static final int WIDEST_BAND = 48;

  /** They may lie this far to either side of 1, which keeps the far samples among the doubles. */
  private static final double FARTHEST = 1e100;

  private record Place(int sign, Function<Samples, Segment> segment, int degree) {
    Place(int sign, Segment segment, int degree) {
      this(sign, segment.forAnotherFunction(), degree);
    }
  }

  private final Range range;

  /** The peaks that a search found, as values of x. Another f may have more near them. */
  private final List<Double> found = new ArrayList<>();

  private final List<Place> places = new ArrayList<>();

  /** Lays out [0, ∞) from the frequencies alone, for an f that is smooth on the scale of x. */
  public Outline(Band band) {
    range = Range.HALF_LINE;
    Ray ray = band.ray(Breakpoint.of(0, Breakpoint.Kind.STATED), 1);
    double inner = band.still(0);
    places.add(new Place(1, new LinearSegment(0, inner, ray.origin(), null), 16));
    for (; inner < Tail.firstGuard(ray, band.unit()); inner *= 1 << OCTAVES) {
      places.add(new Place(1, new LogSegment(ray, inner, OCTAVES, false), 32));
    }
    places.add(new Place(1, new LogSegment(ray, inner, LogSegment.WIDEST, false), 16));
  }

  /** Takes the places of the panels that fit some f over a range. */
  Outline(Range range, List<Mesh> meshes) {
    this.range = range;
    for (Mesh mesh : meshes) {
      mesh.found.forEach(at -> found.add(mesh.sign * at));
      for (Panel panel : mesh.panels()) {
        places.add(new Place(mesh.sign, panel.segment, panel.degree()));
      }
    }
  }

  /** Returns whether panels can be laid out for a band. */
  public static boolean suits(Band band) {
    return band.highest() <= Math.scalb(band.lowest(), WIDEST_BAND)
        && band.highest() < FARTHEST
        && band.lowest() > 1 / FARTHEST;
  }

  /** A jump or a kink that was found is likely to lie elsewhere in the next f, and waves too. */
  static boolean isRepeatable(Mesh mesh) {
    return !mesh.oscillates()
        && mesh.panels().stream()
            .map(panel -> panel.segment.beside(1))
            .noneMatch(point -> point != null && point.kind() == Breakpoint.Kind.FOUND);
  }

  boolean isFor(Range other) {
    return range.equals(other);
  }

  void cover(Mesh mesh) {
    List<Panel> panels = new ArrayList<>(places.size());
    for (Place place : places) {
      if (place.sign == mesh.sign) {
        panels.add(mesh.sample(place.segment.apply(mesh.samples), place.degree, false));
      }
    }
    for (Panel panel : panels) {
      if (!panel.segment.isSingular()) {
        mesh.sampleNearEnds(panel.segment);
      }
    }
    mesh.setPanels(panels);
    found.forEach(x -> mesh.found.add(mesh.sign * x));
  }
}
