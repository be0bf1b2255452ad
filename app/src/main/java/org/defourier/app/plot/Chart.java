package org.defourier.app.plot;

import java.util.List;

/** What a {@link PlotFile} shows. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {}
