package org.defourier.precise.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** A working precision, which makes numbers and keeps its constants. Thread-safe. */
public final class Arithmetic {
  /** The cheapest, with 30 digits. */
  public static final Arithmetic DOUBLE_DOUBLE = new Arithmetic(0, 101);

  private static final Map<Integer, Arithmetic> BY_LIMBS = new ConcurrentHashMap<>();

  /** The first limb may hold a single bit, and the last loses this many to truncation. */
  private static final int TRUNCATED = 4;

  private static final double LOG2_10 = Math.log(10) / Math.log(2);

  private final int limbs;
  private final int bits;
  private final Real zero;
  private final Real one;
  private final Map<Object, Real> constants = new ConcurrentHashMap<>();

  /** Made when first needed. Threads may race to do so, as its fields are final. */
  private @Nullable Transcendentals transcendentals;

  private Arithmetic(int limbs, int bits) {
    this.limbs = limbs;
    this.bits = bits;
    this.zero = of(0);
    this.one = of(1);
  }

  /** Returns the cheapest arithmetic that has this many bits. */
  public static Arithmetic withBits(double bits) {
    return bits <= DOUBLE_DOUBLE.bits
        ? DOUBLE_DOUBLE
        : ofLimbs(1 + (int) Math.ceil((bits + TRUNCATED) / Limbs.BITS));
  }

  static Arithmetic ofLimbs(int limbs) {
    Arithmetic known = BY_LIMBS.get(limbs);
    if (known == null) {
      BY_LIMBS.putIfAbsent(limbs, new Arithmetic(limbs, Limbs.BITS * (limbs - 1) - TRUNCATED));
      return ofLimbs(limbs);
    }
    return known;
  }

  /** Returns the number of bits that hold as much as this many decimal digits. */
  public static double bitsOf(double digits) {
    return digits * LOG2_10;
  }

  /** Returns the next arithmetic, which has at least 56 more bits. */
  public Arithmetic wider() {
    return withBits(bits + Limbs.BITS);
  }

  public int bits() {
    return bits;
  }

  /** Returns a number of decimal digits that hold no less than the bits do. */
  public int digits() {
    return (int) (bits / LOG2_10) + 2;
  }

  int limbs() {
    return limbs;
  }

  public Real zero() {
    return zero;
  }

  public Real one() {
    return one;
  }

  /** Returns a finite double, exactly. */
  public Real of(double value) {
    return limbs == 0 ? DoubleDouble.of(DD.of(value), 0) : BigFloat.of(value, this);
  }

  public Real of(Real value) {
    return limbs == 0 ? DoubleDouble.from(value) : value.toBigFloat().in(this);
  }

  public Real of(BigInteger value) {
    return of(BigFloat.of(value, limbs == 0 ? wider() : this));
  }

  public Real of(BigDecimal value) {
    Arithmetic wide = wider();
    Real power = wide.one;
    Real square = wide.of(10);
    for (long n = Math.abs((long) value.scale()); n > 0; n >>= 1) {
      power = (n & 1) == 0 ? power : power.multiply(square);
      square = n == 1 ? square : square.multiply(square);
    }
    Real digits = wide.of(value.unscaledValue());
    return of(value.scale() > 0 ? digits.divide(power) : digits.multiply(power));
  }

  public Real pi() {
    return transcendentals().pi();
  }

  /** Returns a constant that is computed once, in the wider arithmetic that it is handed. */
  public Real constant(Object name, Function<Arithmetic, Real> definition) {
    Real known = constants.get(name);
    if (known == null) {
      known = of(definition.apply(wider()));
      constants.put(name, known);
    }
    return known;
  }

  /** Returns the elementary functions of a {@link Real} in this arithmetic. */
  public Transcendentals transcendentals() {
    Transcendentals known = transcendentals;
    if (known == null) {
      known = new Transcendentals(this);
      transcendentals = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return limbs == 0 ? "double-double" : bits + " bits";
  }
}
