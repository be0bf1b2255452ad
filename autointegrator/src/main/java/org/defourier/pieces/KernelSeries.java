package org.defourier.pieces;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.api.AnyKernel;
import org.defourier.sample.Budget;

/**
 * One part of a kernel, real or imaginary, as Σ c(k) (t/low)^(2πik/period) for t from low to 4·low.
 * Immutable.
 *
 * <p>Beyond those two octaves the kernel is faded out by an error function, which makes it smooth
 * and periodic in ln t. The series is then the FFT of its values, and so needs nothing else of it.
 */
final class KernelSeries {
  /** The fade is erfc(z)/2 for |z| up to this, where it is within 10⁻¹⁷ of 1 and of 0. */
  private static final double FADE_DEPTH = 6;

  /** A fade of width w in ln t widens the band by this over w, again to 10⁻¹⁷. */
  private static final double FADE_BAND = 4 * FADE_DEPTH * 6.2;

  /** The two fades share what the period leaves. */
  private static final double WIDEST_FADE = (LogGrid.OCTAVES - 2) * Math.log(2);

  private record Key(AnyKernel kernel, boolean imaginary, double low) {}

  /** Those made since they last outgrew their room. The curves behind one table's error share. */
  private static final Map<Key, KernelSeries> KEPT = new ConcurrentHashMap<>();

  private static final AtomicLong KEPT_SO_FAR = new AtomicLong();

  /** The c(k) from k = 0 up, as real and imaginary parts in turn. */
  final double[] terms;

  /** The largest size of the kernel that went into them. */
  final double peak;

  private KernelSeries(KernelShape shape, boolean imaginary, double low) {
    int modes = modes(low);
    int size = LogGrid.sizeFor(modes);
    double fade = fade(low) * size / LogGrid.PERIOD;
    double end = 2 * size / LogGrid.OCTAVES;
    double[] values = new double[size];
    KernelValue kernel = new KernelValue(shape);
    double largest = 0;
    DD step = LogGrid.ratio(size);
    DD t = step.pow(-(int) fade).multiply(low);
    for (int n = -(int) fade; n < end + fade; n++, t = t.multiply(step)) {
      kernel.moveTo(t);
      kernel.set(1);
      double outside = n < 0 ? -n : n - end;
      double weight = outside <= 0 ? 1 : Erfc.value(FADE_DEPTH * (2 * outside / fade - 1)) / 2;
      values[n & (size - 1)] += weight / size * (imaginary ? kernel.imaginary : kernel.real);
      largest = kernel.size > largest ? kernel.size : largest;
    }
    terms = Fft.analyse(values, modes);
    peak = largest;
  }

  /** Returns the series of the real or the imaginary part, on the two octaves from a phase up. */
  static KernelSeries of(KernelShape shape, boolean imaginary, double low) {
    Key key = new Key(shape.kernel, imaginary, low);
    KernelSeries series = KEPT.get(key);
    if (series == null) {
      Budget.checkInterrupt();
      series = new KernelSeries(shape, imaginary, low);
      KEPT.put(key, series);
      if (KEPT_SO_FAR.addAndGet(modes(low)) > SumTuning.KEPT_MODES) {
        KEPT_SO_FAR.set(0);
        KEPT.clear();
      }
    }
    return series;
  }

  /**
   * Returns how many terms the series from a phase up has. In ln t, the kernel's frequency is t.
   */
  static int modes(double low) {
    double fade = fade(low);
    return (int) ((4 * low * Math.exp(fade) + FADE_BAND / fade) * LogGrid.PERIOD / (2 * Math.PI));
  }

  /** A wide fade reaches higher frequencies of the kernel, and a narrow one has its own. */
  private static double fade(double low) {
    return Math.min(WIDEST_FADE, Math.sqrt(FADE_BAND / (4 * low)));
  }
}
