package org.defourier.app.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.defourier.api.Result;
import org.defourier.api.Status;
import org.defourier.app.output.Destination;
import org.defourier.app.output.Format;
import org.defourier.app.output.Report;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class PlotTest {
  private static final int BLUE = 0xFF0072B2;
  private static final int RED = 0xFFD50000;
  private static final double[] EVEN = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
  private static final double[] DECADES = {0.01, 0.1, 1, 10, 100};

  @TempDir Path folder;

  /** Returns the chart of a curve whose error is 1e-15, and which fails where it is NaN. */
  private static Chart chart(String title, double[] omegas, DoubleUnaryOperator curve) {
    return TransformChart.of(Labels.ofIntegral(title), List.of(), List.of(curve(omegas, curve)));
  }

  private static ResultCurve curve(
      double[] omegas, DoubleUnaryOperator curve, double... parameters) {
    return new ResultCurve(
        "",
        parameters,
        omegas,
        i -> {
          double value = curve.applyAsDouble(omegas[i]);
          Status status = Double.isNaN(value) ? Status.DIVERGENT : Status.CONVERGED;
          return new Result(value, 0, 1e-15, 1, status, null, "");
        },
        false,
        null);
  }

  private static Chart sweep(double[] omegas, double... values) {
    List<ResultCurve> curves =
        Arrays.stream(values).mapToObj(a -> curve(omegas, w -> a * w, a)).toList();
    return TransformChart.of(Labels.ofIntegral(""), List.of("a"), curves);
  }

  @Test
  void aParameterSweepIsDrawnAgainstWhateverHasMoreValues() {
    Chart byOmega = sweep(EVEN, 2, 3, 2);
    assertThat(byOmega.x().label()).isEqualTo("ω");
    assertThat(byOmega.series()).map(Series::name).containsExactly("a = 2", "a = 3", "a = 2 (2)");
    assertThat(byOmega.series().get(1).y().applyAsDouble(4)).isEqualTo(15);

    Chart byParameter = sweep(new double[] {1, 7}, DECADES);
    assertThat(byParameter.x()).isEqualTo(new Axis("a", true));
    assertThat(byParameter.series()).map(Series::name).containsExactly("ω = 1", "ω = 7");
    assertThat(byParameter.series().get(1).y().applyAsDouble(3)).isEqualTo(70);
  }

  @Test
  void manyCurvesHaveDistinctColoursAndAShortLegend() {
    Palette palette = new Palette(40);
    assertThat(IntStream.range(0, 40).mapToObj(palette::colour)).doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 40).filter(palette::isInLegend)).contains(0, 39).hasSize(11);
  }

  @Test
  void anAxisIsLogarithmicOnlyWhereThatSuits() {
    assertThat(chart("", EVEN, Math::sin).x().logarithmic()).isFalse();
    assertThat(chart("", DECADES, Math::sin).x().logarithmic()).isTrue();
    assertThat(chart("", EVEN, w -> Math.exp(-w)).y().logarithmic()).isTrue();
    assertThat(chart("", EVEN, w -> Math.exp(-w) * Math.sin(w)).y().logarithmic()).isFalse();
  }

  @Test
  void noiseIsNotDrawnAsACurve() {
    Chart chart = chart("", EVEN, w -> Math.exp(-w) + 1e-16 * Math.sin(w));

    assertThat(chart.series().get(0).y().applyAsDouble(90)).isNaN();
    assertThat(chart.series().get(1).y().applyAsDouble(90)).isEqualTo(1e-15);
  }

  @Test
  void thinningKeepsASpike() {
    Series series =
        new Series("", Series.Style.LINE, 0, 100_000, i -> i, i -> i == 54_321 ? 9 : i % 2);
    Axis plain = new Axis("", false);

    assertThat(new Points(series, plain, plain).y).hasSizeLessThan(5000).contains(0, 1, 9);
  }

  @Test
  void failedPointsAreMarkedInRed() throws IOException {
    assertThat(colours(chart("", EVEN, Math::sin))).contains(BLUE).doesNotContain(RED);
    assertThat(colours(chart("", EVEN, w -> Math.sqrt(50 - w)))).contains(BLUE, RED);
    assertThat(colours(chart("", EVEN, w -> Double.NaN))).contains(RED).doesNotContain(BLUE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, -1e300})
  void aSinglePointOfAnySizeIsDrawn(double value) throws IOException {
    assertThat(colours(chart("", new double[] {5}, w -> value))).contains(BLUE);
  }

  @Test
  void theTitleStaysTextInSvg() throws Exception {
    String title = "</title><b>&amp;]]>";
    Path file = draw("a.svg", chart(title + "\0", EVEN, Math::sin));

    DocumentBuilderFactory xml = DocumentBuilderFactory.newDefaultInstance();
    xml.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    Document svg = xml.newDocumentBuilder().parse(file.toFile());

    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).startsWith(title);
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
  }

  private int[] colours(Chart chart) throws IOException {
    BufferedImage image = ImageIO.read(draw("a.png", chart).toFile());
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return IntStream.of(pixels).filter(rgb -> rgb == BLUE || rgb == RED).distinct().toArray();
  }

  private Path draw(String name, Chart chart) throws IOException {
    Path file = folder.resolve(name);
    try (PlotFile plot = new PlotFile(file);
        Report report =
            new Report(Destination.of(OutputStream.nullOutputStream()), Format.CSV, List.of())) {
      plot.draw(report, chart);
      report.commit();
    } catch (IOException e) {
      Assumptions.assumeFalse(e.getMessage().contains("needs fonts"), e.getMessage());
      throw e;
    }
    return file;
  }
}
