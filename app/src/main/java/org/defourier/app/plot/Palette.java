package org.defourier.app.plot;

import java.awt.Color;

/**
 * The colours of a chart: distinct ones for a few curves, and a gradient for many.
 *
 * @param size how many are needed
 */
record Palette(int size) {
  /** The Okabe-Ito colours, which colour-blind readers can tell apart. */
  static final int[] DISTINCT = {0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x000000};

  /** Stops from dark to light, so that the order survives in grey. */
  private static final int[] GRADIENT = {0x301060, 0x0072B2, 0x20A880, 0xF0B400};

  private static final int MAX_IN_LEGEND = 10;

  Color colour(int number) {
    if (size <= DISTINCT.length) {
      return new Color(DISTINCT[number]);
    }
    float place = (GRADIENT.length - 1f) * number / (size - 1);
    int stop = Math.min((int) place, GRADIENT.length - 2);
    float[] mixed = new Color(GRADIENT[stop]).getRGBColorComponents(null);
    float[] next = new Color(GRADIENT[stop + 1]).getRGBColorComponents(null);
    for (int i = 0; i < mixed.length; i++) {
      mixed[i] += (place - stop) * (next[i] - mixed[i]);
    }
    return new Color(mixed[0], mixed[1], mixed[2]);
  }

  /** Of a long gradient, the legend names the ends and evenly spaced colours between. */
  boolean isInLegend(int number) {
    int stride = (size + MAX_IN_LEGEND - 1) / MAX_IN_LEGEND;
    return number % stride == 0 || number == size - 1;
  }
}
