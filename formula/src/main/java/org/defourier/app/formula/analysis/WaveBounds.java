package org.defourier.app.formula.analysis;

import static org.defourier.app.formula.analysis.Tuning.FIRST_TURN;
import static org.defourier.app.formula.analysis.Tuning.NOISY;

import org.defourier.app.formula.tree.Op;

/**
 * Arithmetic in which a wave stands for all its values: sin u is 0 ± 1, whatever u. Where a term
 * oscillates too often to follow, that may still show that it stays clear of zero.
 */
final class WaveBounds {

  private WaveBounds() {}

  /** Bounds near a point on |f|, and on the part of f that oscillates. */
  record Heights(double whole, double waves) {}

  /** Where the waves have poles, both heights are |f| itself. */
  static Heights heights(Tape f, double x) {
    Rounded all = f.at(x, WaveBounds::applyPastOverflow);
    if (Double.isFinite(all.size() + all.error())) {
      return new Heights(
          all.size() + all.error(), all.error() > NOISY * all.size() ? all.error() : 0);
    }
    double size = f.at(x).size();
    return Double.isNaN(size) ? new Heights(0, 0) : new Heights(size, size);
  }

  /** A term that has overflowed into NaN, as u⁴⁰/exp(u) does, must not hide the rest of its sum. */
  private static Rounded applyPastOverflow(Subterm term, Rounded test, Rounded u, Rounded v) {
    if (term.op == Op.ADD && Double.isNaN(u.size() + v.size())) {
      return Double.isNaN(u.size()) ? v : u;
    }
    return apply(term, test, u, v);
  }

  static Rounded apply(Subterm term, Rounded test, Rounded u, Rounded v) {
    Rounded plain = Rounded.of(term, test, u, v);
    boolean turning = Phases.oscillates(term) && u.size() + v.size() > 2 * FIRST_TURN;
    Rounded r = turning && plain.isFinite() ? wave(term, u, v, plain) : plain;
    if (term.shape.sign() == 0 || r.error() <= r.size() || !Double.isFinite(r.error())) {
      return r;
    }
    double half = (r.size() + r.error()) / 2;
    return new Rounded(term.shape.sign() * half, 0, half);
  }

  private static Rounded wave(Subterm term, Rounded u, Rounded v, Rounded plain) {
    return switch (term.op) {
      case SIN, COS -> around(0, Math.cosh(u.im()));
      case SINH, COSH -> around(0, Math.cosh(u.re()));
      case SINC -> around(0, Math.cosh(u.im()) / u.modulus());
      case BESSELJ, BESSELY ->
          v.size() > 2 * u.size() ? around(0, Math.cosh(v.im()) / Math.sqrt(v.modulus())) : plain;
      case SPHERICALJ ->
          v.size() > 2 * u.size() ? around(0, 1.25 * Math.cosh(v.im()) / v.modulus()) : plain;
      case BESSELI ->
          v.size() > 2 * u.size() ? around(0, Math.cosh(v.re()) / Math.sqrt(v.modulus())) : plain;
      case SI -> around(Math.copySign(Math.PI / 2, u.re()), 1.25 * Math.cosh(u.im()) / u.modulus());
      case CI -> u.re() > 0 ? around(0, 1.25 * Math.cosh(u.im()) / u.modulus()) : plain;
      case AIRYAI, AIRYBI ->
          u.im() == 0 && u.re() < 0 ? around(0, Math.pow(-u.re(), -0.25)) : plain;
      // The error of a phase, however large, leaves the modulus alone.
      case EXP ->
          around(
              0,
              plain.modulus()
                  + (term.shape.trend().isPeriodic() && term.left.shape.trend().isLine()
                      ? 0
                      : plain.error()));
      case POWER, BESSELK, EXPINT -> around(0, plain.modulus() + plain.error());
      case EXPM1 -> around(-1, Math.exp(u.re()));
      case FLOOR -> new Rounded(u.re() - 0.5, u.im(), 0.5 + u.error());
      case MOD -> around(v.re() / 2, v.size() / 2 + v.error());
      case TAN -> Math.abs(u.im()) > FIRST_TURN ? plain : around(0, Double.POSITIVE_INFINITY);
      case TANH -> Math.abs(u.re()) > FIRST_TURN ? plain : around(0, Double.POSITIVE_INFINITY);
      default -> plain;
    };
  }

  private static Rounded around(double centre, double radius) {
    return new Rounded(centre, 0, radius);
  }
}
