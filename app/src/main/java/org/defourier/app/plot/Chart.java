package org.defourier.app.plot;

import java.util.List;

/** What a {@link PlotFile} shows. */
public record Chart(String title, Axis x, Axis y, List<Series> series, List<Ribbon> ribbons) {
  /** Makes a chart with no ribbons. */
  public Chart(String title, Axis x, Axis y, List<Series> series) {
    this(title, x, y, series, List.of());
  }
}
