package org.defourier.transform;

import java.util.List;
import java.util.function.Function;
import org.defourier.probe.PowerMath;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an approximation to f, whose transform is Σ c_k × (moment k of the kernel). Its
 * arrays are never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface Portion {
  /** Returns the c_k: one array for a real f, and two of one length for a complex one. */
  double[][] coefficients();

  /** Returns all that its moments depend on. */
  Shape shape();

  /** The sorts of part. */
  enum Sort {
    PIECE,
    TIP,
    REMAINDER,
    OCTAVES
  }

  /**
   * Where a part lies. At one phase ω × length, its moments are proportional to that length.
   *
   * @param count how many octaves it has, or 1 for a tip whose kernel starts with a power; else 0
   */
  record Shape(Sort sort, double start, double length, int count) {
    /** Returns how far from 0 it has detail fine enough to resonate with the kernel at ω, or 0. */
    double reach(double omega, int terms) {
      double longest = 2 * Math.max(Octave.SIZE, sort == Sort.PIECE ? terms : 0) / omega;
      return switch (sort) {
        case PIECE -> length <= longest ? start + length : 0;
        case TIP -> Math.abs(start) + Math.abs(length);
        case REMAINDER -> 0;
        case OCTAVES ->
            length <= longest ? Math.min(start * (1 << count), 2 * PowerMath.below(longest)) : 0;
      };
    }
  }

  /**
   * The polynomial Σ c_k P_k(t), where P_k is Legendre's and t runs from −1 at {@code low} to 1 at
   * {@code high}.
   */
  record Piece(double low, double high, double[][] coefficients) implements Portion {
    @Override
    public Shape shape() {
      return new Shape(Sort.PIECE, low, high - low, 0);
    }
  }

  /**
   * A stretch x = origin + length × u, for 0 < u < 1, so short that the kernel is a power series in
   * u. It has c_k = ∫ f u^(order + k) du, and f may be singular in it. The length may be negative.
   *
   * @param order the power of u that the kernel starts with; 0 unless the origin is 0
   */
  record Tip(double origin, double length, double order, double[][] coefficients)
      implements Portion {
    /** The largest ω × length that {@link #TERMS} terms are enough for. */
    public static final double LONGEST_PHASE = 2;

    /** The most coefficients. */
    public static final int TERMS = 24;

    /** Returns how many coefficients are needed up to a phase ω × length. */
    public static int termsFor(double phase) {
      return phase == 0 ? 1 : phase < 0x1p-20 ? 4 : phase < 0x1p-6 ? 8 : TERMS;
    }

    @Override
    public Shape shape() {
      return new Shape(Sort.TIP, origin, length, order == 0 ? 0 : 1);
    }
  }

  /**
   * All of a smooth f from {@code start} to infinity, which is integrated by parts. It has c_k =
   * scale^k times derivative k at the start, and ω × scale is at least {@link #LEAST_PHASE}.
   */
  record Remainder(double start, double scale, double[][] coefficients) implements Portion {
    /** The least ω × scale that {@link #TERMS} terms are enough for. */
    public static final double LEAST_PHASE = 128;

    /** The number of coefficients. */
    public static final int TERMS = 16;

    @Override
    public Shape shape() {
      return new Shape(Sort.REMAINDER, start, scale, 0);
    }
  }

  /**
   * A Chebyshev series in ln x, over a few octaves from a power of two. Its moments are kept for a
   * sweep as a whole. At any other ω it is transformed as its pieces.
   */
  final class Octaves implements Portion {
    /** The most octaves. */
    public static final int WIDEST = 4;

    /** The most coefficients. */
    public static final int TERMS = 33;

    private final Shape shape;
    final Function<double[][], List<Portion>> cutter;
    private final double[][] coefficients;
    private volatile @Nullable List<Portion> pieces;

    /** Takes a function that cuts any series on these octaves into pieces. */
    public Octaves(
        double start,
        int count,
        double[][] coefficients,
        Function<double[][], List<Portion>> cutter) {
      shape = new Shape(Sort.OCTAVES, start, start, count);
      this.coefficients = coefficients;
      this.cutter = cutter;
    }

    @Override
    public double[][] coefficients() {
      return coefficients;
    }

    @Override
    public Shape shape() {
      return shape;
    }

    List<Portion> pieces() {
      List<Portion> known = pieces;
      if (known == null) {
        known = cutter.apply(coefficients);
        pieces = known;
      }
      return known;
    }
  }
}
