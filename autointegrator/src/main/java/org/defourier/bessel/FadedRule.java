package org.defourier.bessel;

import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.defourier.api.BesselKernel;
import org.defourier.api.DeMap;

/**
 * Ooura and Mori's rule for a Bessel kernel: x_j = τφ(ξ_j) and w_j = πK(x_j)φ′(ξ_j), with τ = π/h.
 *
 * <p>The nodes ξ_j = (j + s)h are shifted onto the zeros t_j = (j + s)π of the kernel's leading
 * wave. Next to one, K(t_j + δ) = ±(Q cos δ − P sin δ). The part in P dies with δ, as it does for a
 * sine. The part in Q alternates, but dies only as a power of t, so a window erfc((j − c)/σ)/2
 * fades it out. That costs about Q exp(−(πσ/2)²), and σ is chosen to keep this below the error of
 * the step. At ν = ±1/2, Q is 0 and these are the rules of the sine and the cosine.
 */
public final class FadedRule {
  /** At best, the error of the step falls by this many powers of e for each unit of 1/h. */
  private static final double FALL = 5.4;

  /** No window need be better than e to the minus this. */
  private static final double DEEPEST = 38;

  /** The part in P lives up to the node with this ξ, and the window is centred beyond it. */
  private static final double LAST_ALIVE = 1.7;

  /**
   * Q is large near the turning point t = ν, so each unit of ν moves the window by this many nodes.
   */
  private static final double DELAY = 0.8;

  /** This many σ past its centre, the window is 1e-29. */
  private static final double END = 8;

  private final BesselFunction function;
  private final DeMap map;
  private final double h;
  private final double shift;
  private final double width;
  private final double centre;

  /** Prepares the rule of a step h. */
  public FadedRule(BesselKernel kernel, DeMap map, double h) {
    function = new BesselFunction(kernel);
    this.map = map;
    this.h = h;
    double nu = function.nu();
    shift = nu / 2 - 0.25 - Math.ceil(nu / 2 - 0.25);
    double q = Math.min(1, (Math.abs(4 * nu * nu - 1) + 0.1) / 100);
    width = 2 / Math.PI * Math.sqrt(Math.max(1, Math.min(FALL / h + 1, DEEPEST) + Math.log(q)));
    // The window must start as close to 1 as its own error.
    centre = Math.max(Math.PI / 2 * width * width, LAST_ALIVE / h + width) + DELAY * Math.abs(nu);
  }

  /** Returns s, which is above −1 and at most 0. */
  public double shift() {
    return shift;
  }

  private double xi(int j) {
    return (j + shift) * h;
  }

  /** Returns x_j, the phase at node j. */
  public double node(int j) {
    return Math.PI / h * map.value(xi(j));
  }

  /** Returns w_j. */
  public double weight(int j) {
    // Where x underflows, a kernel of negative order is infinite.
    return node(j) == 0 ? 0 : Math.PI * fadedKernel(j) * map.derivative(xi(j));
  }

  /** Returns the j at which the window has closed. */
  public int lastOpen() {
    return (int) (centre + END * width);
  }

  private double fadedKernel(int j) {
    double x = node(j);
    if (xi(j) <= 0 || x <= Math.max(2, function.nu())) {
      return function.value(x);
    }
    double delta = Math.PI / h * map.excess(xi(j));
    Complex parts = function.amplitude(x).multiply(Complex.ofCis(Math.PI * shift));
    double window = Erfc.value((j + shift - centre) / width) / 2;
    double q = Math.abs(function.nu()) == 0.5 ? 0 : window * parts.getReal();
    return (j % 2 == 0 ? 1 : -1) * (q * Math.cos(delta) - parts.getImaginary() * Math.sin(delta));
  }
}
