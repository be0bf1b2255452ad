package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.CANCELLED;
import static org.defourier.app.formula.analysis.Tuning.FIRST_TURN;
import static org.defourier.app.formula.analysis.Tuning.LEAST_LOGARITHM;
import static org.defourier.app.formula.analysis.Tuning.LOG_PAST_SCALES;
import static org.defourier.app.formula.analysis.Tuning.SMALL_ARGUMENT;

import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * Applies the operations of a formula to {@link PowerBound}s.
 *
 * <p>A function that is not named here is {@linkplain PowerBound#UNKNOWN unknown} on a stretch, and
 * is evaluated at a point. That is safe, and only makes the stretches short.
 */
final class PowerBounds {
  private PowerBounds() {}

  /**
   * Sets and returns the bound of the term at a place on a tape, given those before it, for ln |x|
   * between two ends on one side, ±1. That of a constant is set once.
   */
  static PowerBound enclose(
      Tape tape, int i, int side, double from, double to, PowerBound[] bounds) {
    Subterm term = tape.terms().get(i);
    if (term.op == Op.VARIABLE) {
      Rectangle direction = side > 0 ? Rectangle.ONE : Rectangle.MINUS_ONE;
      bounds[i] = new PowerBound((to - from) / 2, Bounds.of((from + to) / 2), direction, false);
    } else if (term.constant == null) {
      bounds[i] = of(term, bounds[tape.test(i)], bounds[tape.left(i)], bounds[tape.right(i)]);
    } else if (bounds[i] == null) {
      bounds[i] = PowerBound.of(term.constant.re(), term.constant.im());
    }
    return bounds[i];
  }

  /** Returns the bound of a term, given those of its test, left and right operands. */
  private static PowerBound of(Subterm term, PowerBound test, PowerBound u, PowerBound v) {
    if (term.op != Op.IF && (u.isLost() || v.isLost())) {
      return PowerBound.LOST;
    }
    PowerBound r = apply(term, test, u, v);
    if (term.shape.sign() != 0) {
      r = r.facing(term.shape.sign() > 0 ? Rectangle.ONE : Rectangle.MINUS_ONE);
    } else if (term.shape.real() && !r.direction().isReal()) {
      r = r.facing(Rectangle.EITHER_SIGN);
    }
    return !r.isTight() && r.isBeyondDoubles() ? r.asVague() : r;
  }

  private static PowerBound apply(Subterm term, PowerBound test, PowerBound u, PowerBound v) {
    return switch (term.op) {
      case ADD -> u.plus(v);
      case MULTIPLY -> u.times(v);
      case DIVIDE -> u.times(v.inverse());
      case POWER ->
          Double.isNaN(term.right.number())
              ? v.times(u.logarithm()).exp()
              : u.power(term.right.number());
      case SQRT -> u.power(0.5);
      case CBRT -> term.shape.real() ? u.power(1.0 / 3).facing(u.direction()) : u.power(1.0 / 3);
      case EXP -> u.exp();
      case LOG -> aboveRounding(u.logarithm());
      case LOG10 -> aboveRounding(u.logarithm()).times(1 / Math.log(10), 0);
      case ABS -> u.facing(Rectangle.ONE);
      case CONJ -> u.facing(u.direction().conjugate());
      case RE -> u.scaled(u.direction().re());
      case IM -> u.scaled(u.direction().im());
      case SIGN -> new PowerBound(0, Bounds.ZERO, u.direction(), u.vague());
      case STEP -> choose(u, PowerBound.ONE, PowerBound.ZERO);
      case LESS, LESS_EQUAL -> choose(v.minus(u), PowerBound.ONE, PowerBound.ZERO);
      case MIN -> choose(v.minus(u), u, v);
      case MAX -> choose(u.minus(v), u, v);
      case IF ->
          test.isZero() ? v : choose(isClearOfZero(test) ? PowerBound.ONE : either(test), u, v);
      case MOD -> atMost(v);
      // A table states its own knots, and is sampled between them all.
      case CALL -> PowerBound.UNKNOWN.asVague();
      default -> function(term, u, v);
    };
  }

  /**
   * The logarithm of a number next to 1 is known only to be small. Taken at its word it would drop
   * to 0 where rounding takes over, and the top before that drop would pass for a hump.
   */
  private static PowerBound aboveRounding(PowerBound logarithm) {
    return logarithm.logSize().high() < Math.log(LEAST_LOGARITHM)
        ? atMost(PowerBound.of(LEAST_LOGARITHM, 0))
        : logarithm;
  }

  private static boolean isClearOfZero(PowerBound u) {
    return u.log().low() > Double.NEGATIVE_INFINITY;
  }

  private static PowerBound either(PowerBound u) {
    return u.facing(Rectangle.EITHER_SIGN);
  }

  private static PowerBound choose(PowerBound sign, PowerBound ifPositive, PowerBound otherwise) {
    if (sign.isZero() || sign.direction().re().high() < 0) {
      return otherwise;
    } else if (sign.direction().re().low() > 0) {
      return ifPositive;
    }
    return sign.vague() ? ifPositive.hull(otherwise).asVague() : ifPositive.hull(otherwise);
  }

  /** Returns a wave with the given amplitude. */
  private static PowerBound atMost(PowerBound amplitude) {
    Bounds log = new Bounds(Double.NEGATIVE_INFINITY, amplitude.log().high());
    return new PowerBound(amplitude.slope(), log, Rectangle.ANY_DIRECTION, true);
  }

  /** The argument is the last operand. Any before it, such as an order, must be a point. */
  private static PowerBound function(Subterm term, PowerBound first, PowerBound z) {
    Bounds size = z.logSize().exp();
    boolean fixed = term.op.arity == 1 || term.left.isConstant();
    PowerBound r = fixed && size.high() <= SMALL_ARGUMENT ? nearZero(term, z, size) : null;
    if (r == null) {
      r = byIdentity(term, z, size);
    }
    if (r == null && fixed && Phases.oscillates(term) && size.low() > FIRST_TURN) {
      r = wave(term, z, size);
    }
    if (r == null && isPoint(first) && isPoint(z)) {
      Rounded value = Rounded.of(term, point(first), point(first), point(z));
      r = value.isFinite() ? PowerBound.of(value.re(), value.im()) : PowerBound.LOST;
    }
    if (r == null) {
      r = fixed && z.direction().isReal() ? byEnds(term, z.value().re()) : PowerBound.UNKNOWN;
    }
    boolean vague =
        first.vague() || z.vague() || (fixed && !r.isTight() && isPastItsScales(term, z));
    return vague ? r.asVague() : r;
  }

  /** Far from 1 and from its order, a function is a power, an exponential or a wave for good. */
  private static boolean isPastItsScales(Subterm function, PowerBound z) {
    double order = function.op.arity == 1 ? 0 : Math.abs(function.left.number());
    return z.isTight() && z.logSize().abs().low() > LOG_PAST_SCALES + 2 * Math.log(1 + order);
  }

  private static boolean isPoint(PowerBound u) {
    return u.slope() == 0 && u.log().width() <= CANCELLED;
  }

  private static Rounded point(PowerBound u) {
    Rectangle value = u.value();
    return new Rounded(value.re().low(), value.im().low(), 0);
  }

  /** A function that starts as c zᵏ stays within a share |z| of that, or |z|² if odd or even. */
  private static @Nullable PowerBound nearZero(Subterm term, PowerBound z, Bounds size) {
    double k = Traits.orderAtZero(term);
    if (!(k >= 0)) {
      return null;
    }
    double tiny = Math.scalb(1.0, -(int) Math.min(60, 600 / k));
    PowerBound c = PowerBound.of(at(term, tiny).re() / Math.pow(tiny, k), 0);
    double share = Traits.hasParity(term.op) ? size.high() * size.high() : 2 * size.high();
    Bounds radius = Bounds.UNIT.times(share);
    Rectangle rest =
        new Rectangle(Bounds.ONE.plus(radius), z.direction().isReal() ? Bounds.ZERO : radius);
    return z.power(k).times(c).times(PowerBound.of(rest));
  }

  /** Writes a function by exponentials and logarithms, which do not overflow here. */
  private static @Nullable PowerBound byIdentity(Subterm term, PowerBound z, Bounds size) {
    boolean real = z.direction().isReal();
    return switch (term.op) {
      case EXPM1 -> z.exp().minus(PowerBound.ONE);
      case LOG1P -> z.plus(PowerBound.ONE).logarithm();
      case SINH -> hyperbolic(z, -1);
      case COSH -> hyperbolic(z, 1);
      case TANH -> real ? null : tanh(z);
      case SIN -> real ? null : hyperbolic(z.times(0, 1), -1).times(0, -1);
      case COS -> real ? null : hyperbolic(z.times(0, 1), 1);
      case TAN -> real ? null : tanh(z.times(0, 1)).times(0, -1);
      case FLOOR -> size.low() > FIRST_TURN ? z.plus(atMost(PowerBound.ONE)) : null;
      default -> null;
    };
  }

  private static PowerBound hyperbolic(PowerBound z, int sign) {
    PowerBound exp = z.exp();
    return exp.plus(exp.inverse().times(sign, 0)).times(0.5, 0);
  }

  /** tanh z is ±(2/(1 + exp(∓2z)) − 1), with the sign for which the exponential is small. */
  private static PowerBound tanh(PowerBound z) {
    int sign = z.direction().re().high() < 0 ? -1 : 1;
    PowerBound divisor = z.times(-2 * sign, 0).exp().plus(PowerBound.ONE);
    return divisor.inverse().times(2, 0).minus(PowerBound.ONE).times(sign, 0);
  }

  /** No amplitude grows along the real axis, so the one at the least argument bounds the rest. */
  private static @Nullable PowerBound wave(Subterm term, PowerBound z, Bounds size) {
    if (!z.direction().isReal()) {
      return isPoint(z) && Traits.isStandingWave(term.op) ? heightAt(term, point(z)) : null;
    } else if (!z.direction().re().isPoint()) {
      return null;
    }
    Rounded least = Rounded.exactly(z.direction().re().low() * Math.min(size.low(), 1e300));
    Rounded order = term.left.constant != null ? term.left.constant : least;
    Rounded all = WaveBounds.apply(term, order, order, least);
    if (!(all.error() > CANCELLED * all.size())) {
      return null;
    }
    return PowerBound.of(Rectangle.real(Bounds.of(all.re()).widened(all.error()))).asVague();
  }

  /** Off the real axis a wave may grow, so its height is known only at a point. */
  private static @Nullable PowerBound heightAt(Subterm term, Rounded z) {
    Rounded order = term.left.constant != null ? term.left.constant : z;
    Rounded all = WaveBounds.apply(term, order, order, z);
    double height = all.size() + all.error();
    boolean waves = all.error() > all.size() && Double.isFinite(height);
    return waves ? atMost(PowerBound.of(height, 0)) : null;
  }

  private static PowerBound byEnds(Subterm term, Bounds z) {
    if (!Traits.isMonotone(term.op)) {
      return PowerBound.UNKNOWN;
    }
    Rounded low = at(term, z.low());
    Rounded high = at(term, z.high());
    if (!low.isFinite() && !high.isFinite() && z.abs().low() > 0) {
      return PowerBound.LOST;
    }
    return low.isFinite() && high.isFinite() && low.im() == 0 && high.im() == 0
        ? PowerBound.of(Rectangle.real(Bounds.between(low.re(), high.re())))
        : PowerBound.UNKNOWN;
  }

  private static Rounded at(Subterm function, double z) {
    Rounded argument = Rounded.exactly(z);
    Rounded first = function.left.constant != null ? function.left.constant : argument;
    return Rounded.of(function, first, first, argument);
  }
}
