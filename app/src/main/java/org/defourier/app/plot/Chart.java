package org.defourier.app.plot;

import java.util.List;

/** What a {@link PlotFile} shows. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Band> bands) {
  /** Makes a chart with no bands. */
  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of());
  }
}
