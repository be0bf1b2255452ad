package org.defourier.api;

import static com.google.common.base.Preconditions.checkArgument;

import org.jspecify.annotations.Nullable;

/**
 * The kernel J_ν(ωx), or the spherical j_l(ωx). Immutable.
 *
 * <p>Neither adds a factor x, so the Hankel transform of g is
 *
 * <pre>{@code
 * integrator.integrate(BesselKernel.j(0), Integral.of(r -> r * g(r)), k)
 * }</pre>
 *
 * <p>The limits must not be negative. Nor may ω be, unless the order is a whole number.
 */
public final class BesselKernel implements AnyKernel {
  private static final int HIGHEST_ORDER = 1000;

  private final double order;
  private final boolean spherical;

  private BesselKernel(double order, boolean spherical) {
    this.order = order + 0.0;
    this.spherical = spherical;
  }

  /**
   * Returns the kernel J_ν(ωx).
   *
   * @throws IllegalArgumentException unless −1 &lt; ν ≤ 1000
   */
  public static BesselKernel j(double nu) {
    checkArgument(
        nu > -1 && nu <= HIGHEST_ORDER,
        "the order of besselj must be above -1 and at most 1000, not %s",
        text(nu));
    return new BesselKernel(nu, false);
  }

  /**
   * Returns the kernel j_l(ωx) = √(π/2ωx) J_{l+1/2}(ωx).
   *
   * @throws IllegalArgumentException unless −1 &lt; l ≤ 1000
   */
  public static BesselKernel sphericalJ(double l) {
    checkArgument(
        l > -1 && l <= HIGHEST_ORDER,
        "the order of sphericalj must be above -1 and at most 1000, not %s",
        text(l));
    return new BesselKernel(l, true);
  }

  /** Returns ν or l. Near 0, the kernel goes as this power of ωx. */
  public double order() {
    return order;
  }

  /** Returns whether this is j_l, and not J_ν. */
  public boolean isSpherical() {
    return spherical;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BesselKernel that && order == that.order && spherical == that.spherical;
  }

  @Override
  public int hashCode() {
    return 2 * Double.hashCode(order) + (spherical ? 1 : 0);
  }

  /** Returns a name such as {@code J_0.5} or {@code j_2}. */
  @Override
  public String toString() {
    return (spherical ? "j_" : "J_") + text(order);
  }

  private static String text(double order) {
    return order == (int) order ? Integer.toString((int) order) : Double.toString(order);
  }
}
