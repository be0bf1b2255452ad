package org.defourier;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Locale;
import org.defourier.api.Integral;
import org.defourier.pieces.KaiserBessel;
import org.defourier.table.TableIntegrands;
import org.defourier.table.Taper;

/**
 * A weight that fades f out towards the limits, and so trades the ripples of a sudden cut for
 * broader peaks.
 *
 * <p>Each is a function of z, which is 0 at the window's centre and 1 at the further limit. A range
 * that starts or ends at 0 is taken for half of a symmetric one, so the centre is 0. On any other
 * range the centre is the middle, except for {@link #LORCH}.
 */
public enum Window {
  /** sin(πz)/(πz), always centred on 0, as in total scattering. */
  LORCH,
  /** cos²(πz/2). */
  HANN,
  /** I₀(6√(1 − z²))/I₀(6). */
  KAISER;

  private static final double BETA = 6;
  private static final double KAISER_PEAK = KaiserBessel.bell(BETA, 0);

  /**
   * Returns an integral with its f under this window. Set the limits first.
   *
   * @throws IllegalArgumentException if a limit is infinite
   */
  public Integral applyTo(Integral integral) {
    double from = Math.min(integral.from(), integral.to());
    double to = Math.max(integral.from(), integral.to());
    checkArgument(Double.isFinite(from) && Double.isFinite(to), "a window needs finite limits");
    double reach = Math.max(-from, to);
    Taper taper =
        this == LORCH || from == 0 || to == 0
            ? new Taper(-reach, reach, this::atDepth)
            : new Taper(from, to, this::atDepth);
    return from == to ? integral : TableIntegrands.tapered(integral, taper);
  }

  /** The depth, 1 − z, keeps its digits where the window falls to 0. */
  private double atDepth(double depth) {
    double z = 1 - depth;
    return switch (this) {
      case LORCH -> z == 0 ? 1 : Math.sin(Math.PI * Math.min(z, depth)) / (Math.PI * z);
      case HANN -> Math.pow(Math.sin(Math.PI / 2 * depth), 2);
      case KAISER -> KaiserBessel.bell(BETA, z) / KAISER_PEAK;
    };
  }

  /** Returns the name that the command line takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
