package org.defourier.app.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.defourier.app.output.Text;
import org.defourier.app.plot.Series.Style;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a {@link Chart} out with XChart. */
final class Drawing {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 560;
  private static final int MAX_TITLE = 80;
  private static final int MAX_MARKED_POINTS = 60;

  private static final int MAX_LARGE_DOTS = 200;
  private static final int BAND_OPACITY = 70;

  /** A ribbon may pass the values by this share of their height, and is cut off there. */
  private static final double BAND_ROOM = 0.1;

  private static final Color FAILURE = new Color(0xD50000);
  private static final float[] DASHES = {7, 5};

  private Drawing() {}

  static XYChart of(Chart chart) {
    XYChart drawing = new XYChart(WIDTH, HEIGHT);
    String title = Text.printable(chart.title());
    drawing.setTitle(title.length() > MAX_TITLE ? title.substring(0, MAX_TITLE) + "…" : title);
    drawing.setXAxisTitle(chart.x().label());
    drawing.setYAxisTitle(chart.y().label());
    List<Points> points =
        chart.series().stream().map(series -> new Points(series, chart.x(), chart.y())).toList();
    DoubleSummaryStatistics widths = new DoubleSummaryStatistics();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (int i = 0; i < points.size(); i++) {
      Arrays.stream(points.get(i).x).forEach(widths);
      if (chart.series().get(i).style() != Style.FAILURES) {
        Arrays.stream(points.get(i).y).filter(Double::isFinite).forEach(heights);
      }
    }
    Scale x = new Scale(chart.x(), widths);
    Scale y = new Scale(chart.y(), heights);
    addFrame(drawing, x, y);
    Palette palette =
        new Palette(
            IntStream.concat(
                        chart.series().stream().mapToInt(Series::colour),
                        chart.ribbons().stream().mapToInt(Ribbon::colour))
                    .max()
                    .orElse(0)
                + 1);
    chart.ribbons().forEach(ribbon -> addRibbon(drawing, chart, ribbon, x, y, palette));
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i).visible() > 0) {
        add(drawing, chart.series().get(i), points.get(i), x, y, palette);
      }
    }
    style(drawing.getStyler(), x, y);
    drawing
        .getStyler()
        .setLegendVisible(
            !chart.ribbons().isEmpty() || points.stream().skip(1).anyMatch(p -> p.visible() > 0));
    if (IntStream.range(0, points.size())
        .anyMatch(
            i ->
                chart.series().get(i).style() == Style.DOTS
                    && points.get(i).visible() > MAX_LARGE_DOTS)) {
      drawing.getStyler().setMarkerSize(2);
    }
    return drawing;
  }

  /**
   * Spans both scales with an unseen series. It is uneven, as XChart puts the ticks of evenly
   * spaced data on the data, and not on round numbers.
   */
  private static void addFrame(XYChart drawing, Scale x, Scale y) {
    XYSeries frame = drawing.addSeries("(frame)", uneven(x), uneven(y));
    frame.setLineStyle(SeriesLines.NONE);
    frame.setMarker(SeriesMarkers.NONE);
    frame.setShowInLegend(false);
  }

  private static double[] uneven(Scale scale) {
    return new double[] {scale.low, scale.low + (scale.high - scale.low) / 7, scale.high};
  }

  private static void add(
      XYChart drawing, Series series, Points points, Scale x, Scale y, Palette palette) {
    Style style = series.style();
    double bottom = y.low - (y.high - y.low) / 20;
    XYSeries curve =
        drawing.addSeries(
            series.name(),
            Arrays.stream(points.x).map(x::coordinate).toArray(),
            Arrays.stream(points.y)
                .map(at -> style == Style.FAILURES && !Double.isNaN(at) ? bottom : y.coordinate(at))
                .toArray());
    Color colour = style == Style.FAILURES ? FAILURE : palette.colour(series.colour());
    curve.setShowInLegend(palette.isInLegend(series.colour()));
    curve.setLineColor(colour);
    curve.setMarkerColor(colour);
    curve.setLineStyle(
        switch (style) {
          case LINE -> new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
          case DASHED ->
              new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES, 0);
          case POINTS, DOTS, FAILURES -> SeriesLines.NONE;
        });
    curve.setMarker(
        switch (style) {
          case LINE ->
              points.visible() <= MAX_MARKED_POINTS || points.hasLonePoint()
                  ? SeriesMarkers.CIRCLE
                  : SeriesMarkers.NONE;
          case DASHED -> SeriesMarkers.NONE;
          case DOTS -> SeriesMarkers.CIRCLE;
          case POINTS -> SeriesMarkers.TRIANGLE_DOWN;
          case FAILURES -> SeriesMarkers.CROSS;
        });
  }

  /** Draws a polygon, out along the upper edge and back along the lower. */
  private static void addRibbon(
      XYChart drawing, Chart chart, Ribbon ribbon, Scale x, Scale y, Palette palette) {
    double room = BAND_ROOM * (y.high - y.low);
    double least = chart.y().valueAt(y.position(y.low - room));
    double greatest = chart.y().valueAt(y.position(y.high + room));
    List<Double> across = new ArrayList<>();
    List<Double> upwards = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      Points edge = new Points(ribbon.edge(side, least, greatest), chart.x(), chart.y());
      for (int k = 0; k < edge.x.length; k++) {
        int i = side > 0 ? k : edge.x.length - 1 - k;
        if (Double.isFinite(edge.y[i])) {
          across.add(x.coordinate(edge.x[i]));
          upwards.add(y.coordinate(edge.y[i]));
        }
      }
    }
    if (!across.isEmpty()) {
      Color solid = palette.colour(ribbon.colour());
      Color colour = new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), BAND_OPACITY);
      XYSeries polygon = drawing.addSeries(ribbon.name(), across, upwards);
      polygon.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
      polygon.setFillColor(colour);
      polygon.setLineColor(colour);
      polygon.setLineStyle(SeriesLines.NONE);
      polygon.setMarker(SeriesMarkers.NONE);
    }
  }

  private static void style(XYStyler styler, Scale x, Scale y) {
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setChartPadding(16);
    styler.setChartTitleFont(font.deriveFont(16f));
    styler.setLegendFont(font);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setAxisTitleFont(font);
    styler.setAxisTickLabelsFont(font.deriveFont(12f));
    styler.setPlotGridLinesColor(new Color(0xE8E8E8));
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    styler.setMarkerSize(6);
    styler.setxAxisTickLabelsFormattingFunction(x::label);
    styler.setyAxisTickLabelsFormattingFunction(y::label);
    styler.setXAxisTickMarkSpacingHint(x.tickSpacing(WIDTH * 3 / 4, 70));
    styler.setYAxisTickMarkSpacingHint(y.tickSpacing(HEIGHT * 3 / 4, 44));
  }
}
