package org.defourier.app.plot;

import com.google.common.base.Throwables;
import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.defourier.app.output.Destination;
import org.defourier.app.output.Report;
import org.defourier.app.output.Text;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A PNG or SVG file to draw in. Open it before the work, so that what can fail fails early. */
public final class PlotFile implements Closeable {
  /**
   * What is said if Java cannot draw. As a constant, it can be read where this class cannot load.
   */
  public static final String NEEDS_FONTS =
      "--plot needs fonts, and Java could load none. Install fontconfig and a font (on Debian:"
          + " apt install fontconfig fonts-dejavu-core), and use a Java with java.desktop.";

  /** Twice the nominal size stays sharp on dense screens. */
  private static final int PIXELS_PER_POINT = 2;

  private final boolean svg;
  private final Destination destination;

  /** Checks the file's extension, that it can be written, and that there are fonts. */
  public PlotFile(Path file) throws IOException {
    String name = file.toString().toLowerCase(Locale.ROOT);
    svg = name.endsWith(".svg");
    if (!svg && !name.endsWith(".png")) {
      throw new IllegalArgumentException("--plot takes a .png or .svg file, not " + file);
    }
    requireFonts();
    destination = Destination.of(file);
  }

  private static void requireFonts() throws IOException {
    System.setProperty("java.awt.headless", "true");
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      throw new IOException(NEEDS_FONTS, e);
    }
  }

  /** Draws charts side by side. The file is put in place when the report is committed. */
  public void draw(Report report, Chart... charts) throws IOException {
    Sheet drawing = new Sheet(Stream.of(charts).map(Drawing::of).toList());
    // The encoders would put words of their own in place of the cause of a failed write.
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    if (svg) {
      writeSvg(drawing, encoded);
    } else {
      writePng(drawing, encoded);
    }
    encoded.writeTo(destination.stream());
    report.attach(destination);
  }

  private static void writePng(Sheet drawing, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            PIXELS_PER_POINT * drawing.width(),
            PIXELS_PER_POINT * drawing.height(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    drawing.paint(graphics);
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", out);
  }

  private static void writeSvg(Sheet drawing, OutputStream out) throws IOException {
    Document document = newDocument();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D graphics = new SVGGraphics2D(context, true);
    graphics.setSVGCanvasSize(new Dimension(drawing.width(), drawing.height()));
    drawing.paint(graphics);

    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + drawing.width() + " " + drawing.height());
    Element title = document.createElementNS(root.getNamespaceURI(), "title");
    title.setTextContent(Text.printable(drawing.title()));
    root.insertBefore(title, root.getFirstChild());
    // Batik's own writer adds a DOCTYPE, whose DTD an XML parser would try to download.
    try {
      TransformerFactory.newDefaultInstance()
          .newTransformer()
          .transform(new DOMSource(root), new StreamResult(out));
    } catch (TransformerException e) {
      throw new IOException(Throwables.getRootCause(e).getMessage(), e);
    }
  }

  private static Document newDocument() throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IOException("cannot start an SVG document", e);
    }
  }

  /** Leaves the file as it was, unless the report was committed. */
  @Override
  public void close() throws IOException {
    destination.close();
  }
}
