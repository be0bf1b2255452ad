package org.defourier.app.plot;

import java.awt.Graphics2D;
import java.util.List;
import org.knowm.xchart.XYChart;

/** Drawings of one height, from left to right. The last is the main one. */
record Sheet(List<XYChart> drawings) {
  int width() {
    return drawings.stream().mapToInt(XYChart::getWidth).sum();
  }

  int height() {
    return drawings.get(0).getHeight();
  }

  String title() {
    return drawings.get(drawings.size() - 1).getTitle();
  }

  void paint(Graphics2D graphics) {
    int left = 0;
    for (XYChart drawing : drawings) {
      Graphics2D part = (Graphics2D) graphics.create();
      part.translate(left, 0);
      drawing.paint(part, drawing.getWidth(), drawing.getHeight());
      part.dispose();
      left += drawing.getWidth();
    }
  }
}
