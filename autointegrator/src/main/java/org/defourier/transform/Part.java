package org.defourier.transform;

/**
 * A stretch of an approximation to f, whose transform is Σ c_k × (moment k of the kernel). Its
 * arrays are never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Part {
  /** Returns the c_k: one array for a real f, and two of one length for a complex one. */
  double[][] coefficients();

  /**
   * The polynomial Σ c_k P_k(t), where P_k is Legendre's and t runs from −1 at {@code low} to 1 at
   * {@code high}.
   */
  record Piece(double low, double high, double[][] coefficients) implements Part {}

  /**
   * A stretch x = origin + length × u, for 0 < u < 1, so short that the kernel is a power series in
   * u. It has c_k = ∫ f u^(order + k) du, and f may be singular in it. The length may be negative.
   *
   * @param order the power of u that the kernel starts with; 0 unless the origin is 0
   */
  record Tip(double origin, double length, double order, double[][] coefficients) implements Part {
    /** The largest ω × length that {@link #TERMS} terms are enough for. */
    public static final double LONGEST_PHASE = 2;

    /** The most coefficients. */
    public static final int TERMS = 24;

    /** Returns how many coefficients are needed up to a phase ω × length. */
    public static int termsFor(double phase) {
      return phase == 0 ? 1 : phase < 0x1p-20 ? 4 : phase < 0x1p-6 ? 8 : TERMS;
    }
  }

  /**
   * All of a smooth f from {@code start} to infinity, which is integrated by parts. It has c_k =
   * scale^k times derivative k at the start, and ω × scale is at least {@link #LEAST_PHASE}.
   */
  record Remainder(double start, double scale, double[][] coefficients) implements Part {
    /** The least ω × scale that {@link #TERMS} terms are enough for. */
    public static final double LEAST_PHASE = 128;

    /** The number of coefficients. */
    public static final int TERMS = 16;
  }
}
