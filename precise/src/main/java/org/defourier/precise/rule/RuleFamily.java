package org.defourier.precise.rule;

import org.defourier.api.DeTransform;
import org.defourier.api.PreciseMap;
import org.defourier.precise.number.Arithmetic;
import org.defourier.precise.number.Real;
import org.defourier.precise.number.Transcendentals;
import org.defourier.precise.number.Transcendentals.Turn;
import org.jspecify.annotations.Nullable;

/** A kind of double exponential rule, Σ w_j g(u_j), for any step. */
public sealed interface RuleFamily {
  /** One node u, and its weight. */
  record Abscissa(Real place, Real weight) {}

  /** The nodes of one rule, of which j = 0 is in the middle, and j → −∞ goes to u = 0. */
  interface Generator {
    Abscissa at(int j);
  }

  Generator generator(double h, Arithmetic arithmetic);

  /** Returns about how many bits the rule gains, on an easy integrand, as 1/h grows by 1. */
  double rate();

  /** For ∫ g(u) du over (0, 1), where g(u) = g(1 − u). Only the nodes j ≤ 0 are used. */
  record TanhSinh() implements RuleFamily {
    @Override
    public Generator generator(double h, Arithmetic arithmetic) {
      Real one = arithmetic.one();
      return j -> {
        Abscissa ratio = expSinh(h, j, arithmetic.pi());
        Real inverse = one.divide(one.add(ratio.place));
        Real weight = ratio.weight.multiply(inverse).multiply(inverse);
        return new Abscissa(ratio.place.multiply(inverse), j == 0 ? weight : weight.scalb(1));
      };
    }

    @Override
    public double rate() {
      return 7;
    }
  }

  /** For ∫ g(u) du over (0, ∞). */
  record ExpSinh() implements RuleFamily {
    @Override
    public Generator generator(double h, Arithmetic arithmetic) {
      return j -> expSinh(h, j, arithmetic.pi().scalb(-1));
    }

    @Override
    public double rate() {
      return 6;
    }
  }

  /** Returns u = exp(c sinh jh), and h times its derivative. */
  private static Abscissa expSinh(double h, int j, Real c) {
    Arithmetic arithmetic = c.arithmetic();
    Transcendentals functions = arithmetic.transcendentals();
    Real step = arithmetic.of(h);
    Real grown = functions.exp(step.multiply(arithmetic.of(j)));
    Real shrunk = arithmetic.one().divide(grown);
    Real u = functions.exp(c.multiply(grown.subtract(shrunk)).scalb(-1));
    return new Abscissa(u, u.multiply(grown.add(shrunk)).multiply(c).multiply(step).scalb(-1));
  }

  /**
   * For ∫ g(u) cos u du or ∫ g(u) sin u du over (0, ∞): the rule of {@link
   * org.defourier.api.TrapezoidalRule}.
   */
  record Fourier(DeTransform transform, boolean sine) implements RuleFamily {
    @Override
    public Generator generator(double h, Arithmetic arithmetic) {
      PreciseMap map = transform.preciseMap(h).orElseThrow();
      Transcendentals functions = arithmetic.transcendentals();
      Real step = arithmetic.of(h);
      Real tau = arithmetic.pi().divide(step);
      StepPowers powers = new StepPowers(step);
      return j -> {
        double steps = sine ? j : j - 0.5;
        Real xi = step.multiply(arithmetic.of(steps));
        Dual phi = steps == 0 ? atZero(map, arithmetic) : evaluate(map, xi, powers.exp(steps));
        Real u = tau.multiply(phi.value());
        Real oscillation;
        if (j > 0) {
          // u is next to a zero of the kernel, whose plain value would leave noise.
          Real sin = functions.turn(tau.multiply(phi.value().subtract(xi))).sin();
          oscillation = j % 2 == 0 ? sin : sin.negate();
        } else {
          Turn turn = functions.turn(u);
          oscillation = sine ? turn.sin() : turn.cos();
        }
        return new Abscissa(u, arithmetic.pi().multiply(oscillation).multiply(phi.slope()));
      };
    }

    private static Dual evaluate(PreciseMap map, Real xi, @Nullable Real exponential) {
      return (Dual) map.value(new Dual(xi, xi.arithmetic().one(), exponential));
    }

    /** The map is 0/0 here, so it is taken a negligible way off, in thrice the bits. */
    private static Dual atZero(PreciseMap map, Arithmetic arithmetic) {
      Real beside = Arithmetic.withBits(3.0 * arithmetic.bits()).one().scalb(-arithmetic.bits());
      Dual phi = evaluate(map, beside, null);
      return new Dual(arithmetic.of(phi.value()), arithmetic.of(phi.slope()));
    }

    @Override
    public double rate() {
      return 4.3;
    }
  }
}
