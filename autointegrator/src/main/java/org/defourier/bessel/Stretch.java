package org.defourier.bessel;

/**
 * An interval of phases t on which a Bessel kernel is a known weight times a smooth factor. A
 * polynomial of a modest degree gives that factor to the precision of a double, at any order.
 *
 * @param form the weight and the factor
 * @param low the lower end
 * @param rate κ, if the weight is a wave
 * @param degree that of the polynomial
 */
public record Stretch(Form form, double low, double rate, int degree) {
  /** How the kernel is written. */
  public enum Form {
    /** From 0 on, it is t^order times a power series. */
    POWER,
    /** Up to a little past the turning point t = ν, it is smooth itself, over a wave or so. */
    PLAIN,
    /**
     * Further out, it is the real part of an amplitude times exp(iκt), over any number of waves.
     */
    WAVE
  }

  /** The degree that the longest stretch of each form needs. */
  public static final int HIGHEST_DEGREE = 28;

  /** The power series is used up to this phase. */
  private static final double LAST_OF_SERIES = 2;

  /** In a plain stretch, the kernel turns by at most this many radians, or grows by e to it. */
  private static final double LONGEST_PLAIN = 8;

  /** Below this phase, the amplitude costs far more than the kernel. */
  private static final double FIRST_WAVE = 20;

  /** The local frequency √(1 − ν²/t²) drifts. It may put a wave this many radians out of step. */
  private static final double LARGEST_CHIRP = 0.5;

  /**
   * A stretch that has a share s of the longest width gains ln(this/s) digits in base e a degree.
   */
  private static final double CONVERGENCE = 4.4;

  /** Returns the longest stretch that ends at {@code high}, and starts at {@code low} or above. */
  public static Stretch below(double nu, double low, double high) {
    if (low == 0 && high <= LAST_OF_SERIES) {
      return new Stretch(Form.POWER, 0, 0, degree(high / LAST_OF_SERIES));
    }
    double plain = Math.min(high / 2, LONGEST_PLAIN * Math.min(1, high / Math.abs(nu)));
    double wave = high > Math.max(FIRST_WAVE, nu) ? longestWave(nu, high) : 0;
    double start = Math.max(Math.max(low, FIRST_WAVE), high - wave);
    if (wave > plain / 2 && (start == low || high - start > plain)) {
      double ratio = 2 * nu / (start + high);
      // A rate of exactly 1 lets neighbours cancel exactly, however large t is.
      double rate = nu * ratio < 1 ? 1 : Math.sqrt(1 - ratio * ratio);
      return new Stretch(Form.WAVE, start, rate, degree((high - start) / wave));
    }
    start = Math.max(low, high - plain);
    return new Stretch(Form.PLAIN, start, 0, degree((high - start) / plain));
  }

  /** The phase of the kernel curves by ν²/(t²√(t² − ν²)), most at the lower end. */
  private static double longestWave(double nu, double high) {
    double width = (high - Math.max(0, nu)) / 2;
    if (nu * nu < high / 16) {
      return high / 2;
    }
    double t = high - width;
    double curvature = nu * nu / (t * t * Math.sqrt((t - nu) * (t + nu)));
    return Math.min(width, Math.sqrt(8 * LARGEST_CHIRP / curvature));
  }

  private static int degree(double share) {
    return Math.min(HIGHEST_DEGREE, 4 + (int) (37 / Math.log(CONVERGENCE / share)));
  }
}
