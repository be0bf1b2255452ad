package org.defourier.app.plot;

import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import org.defourier.app.output.Text;

/**
 * Maps the positions along an {@link Axis} to coordinates of order 1, and those back to labels.
 * XChart's own ticks fail on very small numbers, and crowd each other over many decades.
 */
final class Scale {
  /** Values that differ by less than this share are drawn as equal. */
  private static final double RESOLUTION = 1e-9;

  private static final MathContext LINEAR_DIGITS = new MathContext(12);
  private static final MathContext LOGARITHMIC_DIGITS = new MathContext(3);

  private final boolean logarithmic;
  private final double unit;
  final double low;
  final double high;

  Scale(Axis axis, DoubleSummaryStatistics positions) {
    logarithmic = axis.logarithmic();
    double min = positions.getCount() == 0 ? 0 : positions.getMin();
    double max = positions.getCount() == 0 ? 0 : positions.getMax();
    double size = Math.max(Math.abs(min), Math.abs(max));
    boolean flat = max - min <= RESOLUTION * size;
    double margin = !flat ? 0 : logarithmic || size == 0 ? 1 : size / 10;
    double halfSpan = Math.max(max / 2 - min / 2 + margin, Double.MIN_NORMAL);
    unit = logarithmic ? 1 : Math.pow(10, Math.floor(Math.log10(halfSpan)));
    low = (min - margin) / unit;
    high = (max + margin) / unit;
  }

  double coordinate(double position) {
    return position / unit;
  }

  double position(double coordinate) {
    return coordinate * unit;
  }

  String label(double coordinate) {
    return logarithmic
        ? Text.of(Math.pow(10, coordinate), LOGARITHMIC_DIGITS)
        : Text.of(coordinate * unit + 0.0, LINEAR_DIGITS);
  }

  /**
   * Returns the pixels to ask for between ticks, so that decades get whole ticks where they can.
   */
  int tickSpacing(int length, int least) {
    return logarithmic && high - low > 1.5 ? Math.max(least, (int) (length / (high - low))) : least;
  }
}
