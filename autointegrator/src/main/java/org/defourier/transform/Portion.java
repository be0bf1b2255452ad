package org.defourier.transform;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an approximation to f, whose transform is Σ c_k × (moment k of the kernel). Its
 * arrays are never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Portion {
  /** Returns the c_k: one array for a real f, and two of one length for a complex one. */
  double[][] coefficients();

  /** Returns how many of them count. */
  default int terms() {
    return coefficients()[0].length;
  }

  /** Returns all that its moments depend on. */
  Shape shape();

  /**
   * The polynomial Σ c_k P_k(t), where P_k is Legendre's and t runs from −1 at {@code low} to 1 at
   * {@code high}.
   */
  record Piece(double low, double high, double[][] coefficients) implements Portion {
    @Override
    public Shape shape() {
      return new Shape(Shape.Sort.PIECE, low, high - low, 0);
    }
  }

  /**
   * A stretch x = origin + length × u, for 0 < u < 1, so short that the kernel is a power series in
   * u. It has c_k = ∫ f u^(order + k) du, and f may be singular in it. The length may be negative.
   *
   * @param order the power of u that the kernel starts with; 0 unless the origin is 0
   */
  record Tip(Shape shape, double order, double[][] coefficients) implements Portion {
    /** The largest ω × length that {@link #TERMS} terms are enough for. */
    public static final double LONGEST_PHASE = 2;

    /** The most coefficients. */
    public static final int TERMS = 24;

    public Tip(double origin, double length, double order, double[][] coefficients) {
      this(new Shape(Shape.Sort.TIP, origin, length, order == 0 ? 0 : 1), order, coefficients);
    }

    /** Returns how many coefficients are needed up to a phase ω × length. */
    public static int termsFor(double phase) {
      return phase == 0 ? 1 : phase < 0x1p-20 ? 4 : phase < 0x1p-6 ? 8 : TERMS;
    }

    double origin() {
      return shape.start();
    }

    double length() {
      return shape.length();
    }
  }

  /**
   * All of a smooth f from a start to infinity, which is integrated by parts. It has c_k = scale^k
   * times derivative k at the start, and ω × scale is at least {@link #LEAST_PHASE}.
   */
  record Remainder(Shape shape, double[][] coefficients) implements Portion {
    /** The least ω × scale that {@link #TERMS} terms are enough for. */
    public static final double LEAST_PHASE = 128;

    /** The number of coefficients. */
    public static final int TERMS = 16;

    public Remainder(double start, double scale, double[][] coefficients) {
      this(new Shape(Shape.Sort.REMAINDER, start, scale, 0), coefficients);
    }

    double start() {
      return shape.start();
    }

    double scale() {
      return shape.length();
    }
  }

  /**
   * The Chebyshev series of a panel. Its moments are kept for a sweep as a whole. At any other ω it
   * is transformed as its pieces, which are cut when first needed.
   */
  final class Series implements Portion {
    /** Cuts the first terms of any series on one panel into pieces. */
    public interface Cutter {
      List<Piece> cut(double[][] coefficients, int terms);
    }

    private final Shape shape;
    private final double[][] coefficients;
    private final int terms;
    final Cutter cutter;

    /** A bound on the integral of its modulus. */
    final double mass;

    private volatile @Nullable List<Piece> pieces;

    public Series(Shape shape, double[][] coefficients, int terms, double mass, Cutter cutter) {
      this.shape = shape;
      this.coefficients = coefficients;
      this.terms = terms;
      this.mass = mass;
      this.cutter = cutter;
    }

    @Override
    public double[][] coefficients() {
      return coefficients;
    }

    @Override
    public int terms() {
      return terms;
    }

    @Override
    public Shape shape() {
      return shape;
    }

    List<Piece> pieces() {
      List<Piece> known = pieces;
      if (known == null) {
        known = cutter.cut(coefficients, terms);
        pieces = known;
      }
      return known;
    }
  }
}
