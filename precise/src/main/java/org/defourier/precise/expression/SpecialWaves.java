package org.defourier.precise.expression;

import static org.defourier.precise.expression.Expr.I;
import static org.defourier.precise.expression.Expr.PI;
import static org.defourier.precise.expression.Expr.apply;

import org.defourier.precise.function.Operation;

/**
 * Writes Bessel functions and exponential integrals as exponentials times scaled functions, which
 * do not oscillate. Each form holds in the whole plane: where the DLMF has a multiple of πi for
 * each sector, it has a difference of logarithms.
 */
final class SpecialWaves {
  private SpecialWaves() {}

  /** Returns the same function as a part whose operation is one of those. */
  static Expr of(Expr part, Operation operation) {
    Expr nu = part.first();
    Expr z = part.last();
    Expr iz = z.times(I);
    return switch (operation) {
      case BESSELK -> k(nu, z);
      case BESSELI -> i(nu, z);
      case BESSELJ -> j(nu, z);
      case BESSELY -> y(nu, z);
      case SPHERICALJ ->
          j(nu.plus(Expr.of(0.5)), z)
              .times(apply(Operation.SQRT, PI.times(0.5)).over(apply(Operation.SQRT, z)));
      case EXPINT -> e1(z);
      case EI -> turn(z, z.times(-1)).minus(e1(z.times(-1)));
      // 6.5.5 and 6.5.6
      case SI -> e1(iz).minus(e1(iz.times(-1))).plus(turn(iz, iz.times(-1))).over(I.times(2));
      case CI ->
          turn(z, iz).plus(turn(z, iz.times(-1))).minus(e1(iz).plus(e1(iz.times(-1)))).times(0.5);
      default -> throw new IllegalArgumentException(operation + " has no such form");
    };
  }

  private static Expr e1(Expr z) {
    return apply(Operation.EXPINTE, z).times(exp(z.times(-1)));
  }

  private static Expr k(Expr nu, Expr z) {
    return apply(Operation.BESSELKE, nu, z).times(exp(z.times(-1)));
  }

  /** 10.34.3 */
  private static Expr i(Expr nu, Expr z) {
    Expr half = turn(z, z.times(-1));
    return k(nu, z.times(-1)).minus(k(nu, z).times(exp(nu.times(half)))).over(half);
  }

  /** 10.27.6 */
  private static Expr j(Expr nu, Expr z) {
    Expr iz = z.times(I);
    return i(nu, iz).times(exp(nu.times(turn(z, iz))));
  }

  /** 10.27.8 for J − iY. If the quarter turn to iz crosses the cut, 10.34.2 continues K. */
  private static Expr y(Expr nu, Expr z) {
    Expr iz = z.times(I);
    Expr quarter = PI.times(I).times(0.5);
    Expr crossed = turn(z, iz).plus(quarter);
    Expr k =
        k(nu, iz)
            .times(exp(nu.times(crossed).times(-1)))
            .minus(i(nu, iz).times(crossed.times(apply(Operation.COS, PI.times(nu)))));
    return k.times(exp(nu.times(quarter)).times(-2).over(PI)).minus(j(nu, z).times(I));
  }

  /** Returns ln u − ln v, for two of one modulus. */
  private static Expr turn(Expr u, Expr v) {
    return apply(Operation.ARG, u).minus(apply(Operation.ARG, v)).times(I);
  }

  private static Expr exp(Expr z) {
    return apply(Operation.EXP, z);
  }
}
