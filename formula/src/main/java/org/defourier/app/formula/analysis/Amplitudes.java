package org.defourier.app.formula.analysis;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.NamedFunction;
import org.defourier.app.formula.tree.Op;
import org.defourier.maths.Bessel;
import org.jspecify.annotations.Nullable;

/**
 * Writes a Bessel function or an exponential integral as smooth amplitudes times exp(±iθ), where θ
 * is its {@linkplain Phases phase}. Each form is exact in the half-plane that θ runs into.
 *
 * @param forward exp(iθ)
 * @param backward exp(−iθ)
 * @param sign that of Re θ on the tail
 */
record Amplitudes(Graph graph, WaveSum forward, WaveSum backward, int sign) {
  /** Returns the |θ| from which the amplitudes of a term are smooth. */
  static double smoothFrom(Subterm term) {
    return term.op.isBessel() ? Bessel.amplitudeFrom(nu(term)) : 2;
  }

  /** Returns a term as waves, or null if it has no such form. */
  @Nullable WaveSum of(Subterm term) {
    Subterm u = term.right;
    return switch (term.op) {
      case BESSELJ, BESSELY, SPHERICALJ -> cylinder(term);
      case BESSELK -> backward.times(scaledK(nu(term), u));
      // DLMF 10.34.3, with m = −sign.
      case BESSELI ->
          forward
              .times(scaledK(nu(term), graph.times(u, -1)))
              .plus(turned(backward.times(scaledK(nu(term), u)), sign * nu(term) + 1))
              .times(0, -sign / Math.PI);
      case EXPINT -> backward.times(scaledE1(u));
      case EI ->
          forward
              .times(scaledE1(graph.times(u, -1)))
              .times(-1, 0)
              .plus(plain(graph.number(0, sign * Math.PI)));
      // DLMF 6.5.5 and 6.5.6.
      case SI ->
          e1(u, 1)
              .times(0, -0.5)
              .plus(e1(u, -1).times(0, 0.5))
              .plus(plain(graph.number(sign * Math.PI / 2)));
      case CI -> sign > 0 ? e1(u, 1).plus(e1(u, -1)).times(-0.5, 0) : null;
      default -> null;
    };
  }

  /** J ± iY is an amplitude times exp(±iz) (DLMF 10.27.8). On the left, only a parity helps. */
  private @Nullable WaveSum cylinder(Subterm term) {
    if (sign < 0 && (term.op == Op.BESSELY || !term.left.isWhole())) {
      return null;
    }
    double nu = nu(term);
    Subterm z = graph.times(term.right, sign);
    Subterm scale = graph.number(sign < 0 && term.left.number() % 2 != 0 ? -1 : 1);
    if (term.op == Op.SPHERICALJ) {
      Subterm ratio = graph.apply(Op.DIVIDE, graph.number(Math.PI / 2), z);
      scale = graph.times(scale, graph.apply(Op.SQRT, ratio));
    }
    WaveSum first = (sign > 0 ? forward : backward).times(amplitude(nu, z, 1)).times(plain(scale));
    WaveSum second =
        z.shape.real()
            ? first.conjugate()
            : (sign > 0 ? backward : forward).times(amplitude(nu, z, -1)).times(plain(scale));
    return term.op == Op.BESSELY
        ? first.times(0, -0.5).plus(second.times(0, 0.5))
        : first.plus(second).times(0.5, 0);
  }

  /** Returns (J ± iY) exp(∓iz). On the real line, {@link Bessel} has a quicker way. */
  private WaveSum amplitude(double nu, Subterm z, int kind) {
    if (!z.shape.real()) {
      WaveSum k = scaledK(nu, graph.times(z, graph.number(0, -kind)));
      return turned(k, -kind * nu / 2).times(0, -kind * 2 / Math.PI);
    }
    NamedFunction re = new NamedFunction("re", x -> Bessel.amplitude(nu, x).real(), List.of());
    NamedFunction im = new NamedFunction("im", x -> Bessel.amplitude(nu, x).imag(), List.of());
    return plain(graph.plus(graph.call(re, z), graph.times(graph.call(im, z), Complex.I)));
  }

  /** Returns E₁(±iu). */
  private WaveSum e1(Subterm u, int kind) {
    return (kind > 0 ? backward : forward).times(scaledE1(graph.times(u, graph.number(0, kind))));
  }

  private WaveSum scaledK(double nu, Subterm z) {
    return plain(graph.apply(Op.BESSELKE, graph.number(nu), z));
  }

  private WaveSum scaledE1(Subterm z) {
    return plain(graph.apply(Op.EXPINTE, z));
  }

  private static WaveSum turned(WaveSum waves, double halfTurns) {
    double angle = Math.PI * Math.IEEEremainder(halfTurns, 2);
    return waves.times(Math.cos(angle), Math.sin(angle));
  }

  private static double nu(Subterm bessel) {
    return bessel.left.number() + (bessel.op == Op.SPHERICALJ ? 0.5 : 0);
  }

  private WaveSum plain(Subterm term) {
    return WaveSum.of(graph, 0, term);
  }
}
