package org.defourier.app.formula.plane;

import java.util.function.Function;
import org.defourier.app.formula.interval.Bounds;
import org.defourier.app.formula.interval.Rectangle;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a formula is analytic over one cell: no divisor has a zero there, and no argument
 * meets a cut. The size of a term plays no part, so a faint singularity shows like any other.
 *
 * <p>A method returns null where that cannot be shown, and so does an operation with no rule here.
 */
final class Holomorphy {
  private final Expression formula;
  private final Enclosure variable;
  private final Enclosure[] terms;

  private Holomorphy(Expression formula, Enclosure variable) {
    this.formula = formula;
    this.variable = variable;
    terms = new Enclosure[formula.root() + 1];
  }

  /** Returns the values of a formula that is folded, so that its root uses every node. */
  static @Nullable Enclosure enclose(Expression formula, Enclosure variable) {
    Holomorphy walk = new Holomorphy(formula, variable);
    for (int i = 0; i < walk.terms.length; i++) {
      Enclosure term = walk.enclose(formula.node(i));
      if (term == null) {
        return null;
      }
      walk.terms[i] = term;
    }
    return walk.terms[formula.root()];
  }

  static boolean isShown(Expression formula, Enclosure variable) {
    return enclose(formula, variable) != null;
  }

  private @Nullable Enclosure enclose(Node node) {
    Enclosure u = terms[node.left()];
    Enclosure v = terms[node.right()];
    return switch (node.op()) {
      case CONSTANT ->
          Double.isFinite(node.re()) && Double.isFinite(node.im())
              ? Enclosure.of(Rectangle.of(node.re(), node.im()))
              : null;
      case VARIABLE -> variable;
      case ADD -> u.plus(v);
      case MULTIPLY -> node.left() == node.right() ? u.square() : u.times(v);
      case DIVIDE -> quotient(u, v);
      case POWER -> power(node, u, v);
      case SQRT -> sqrt(formula.node(node.left()), u);
      case CBRT -> offCut(u, z -> z.power(1.0 / 3));
      case EXP -> exp(node.left(), 1);
      case EXPM1 -> exp(node.left(), 1).plus(Enclosure.ONE.times(-1, 0));
      case LOG -> log(u);
      case LOG10 -> offCut(u, z -> Enclosure.of(z.log().times(1 / Math.log(10))));
      case LOG1P -> log(Enclosure.ONE.plus(u));
      case COSH -> hyperbolic(node.left(), 1);
      case SINH -> hyperbolic(node.left(), -1);
      case TANH -> quotient(hyperbolic(node.left(), -1), hyperbolic(node.left(), 1));
      case COS -> circular(u, 1);
      case SIN -> circular(u, -1).times(0, -1);
      case TAN -> quotient(circular(u, -1).times(0, -1), circular(u, 1));
      case ATANH -> atanh(u, 1, 0);
      case ATAN -> atanh(u.times(0, 1), 0, -1);
      case ASIN, ACOS -> unknownIf(atanh(u, 1, 0));
      case ASINH -> unknownIf(atanh(u.times(0, 1), 1, 0));
      case ACOSH -> unknownIf(u.plus(Enclosure.ONE.times(-1, 0)).offCut());
      case ERF, ERFC, ERFCX, SINC, DAWSON, AIRYAI, AIRYBI, SI -> Enclosure.UNKNOWN;
      case LOGGAMMA, CI, EI, EXPINT, EXPINTE -> unknownIf(u.offCut());
      case GAMMA -> offCut(u, z -> Enclosure.NONZERO);
      case BESSELJ, BESSELY, BESSELI, BESSELK, BESSELKE, SPHERICALJ -> bessel(node, v);
      default -> null;
    };
  }

  private static @Nullable Enclosure offCut(Enclosure z, Function<Enclosure, Enclosure> function) {
    Enclosure principal = z.offCut();
    return principal == null ? null : function.apply(principal);
  }

  /** A function with the cuts of another is analytic where that one is. */
  private static @Nullable Enclosure unknownIf(@Nullable Enclosure other) {
    return other == null ? null : Enclosure.UNKNOWN;
  }

  private static @Nullable Enclosure quotient(Enclosure u, Enclosure v) {
    Enclosure inverse = v.wholePower(-1);
    return inverse == null ? null : u.times(inverse);
  }

  private static @Nullable Enclosure log(Enclosure z) {
    return offCut(z, principal -> Enclosure.of(principal.log()));
  }

  /** If Re u and Re v are positive, then Re √(uv) ≥ √(Re u Re v), as on a transmission line. */
  private @Nullable Enclosure sqrt(Node argument, Enclosure z) {
    if (argument.op() == Op.MULTIPLY) {
      Enclosure u = terms[argument.left()];
      Enclosure v = terms[argument.right()];
      double a = u.box().re().low();
      double b = v.box().re().low();
      Enclosure one = a > 0 && b > 0 ? offCut(u, w -> w.power(0.5)) : null;
      Enclosure other = a > 0 && b > 0 ? offCut(v, w -> w.power(0.5)) : null;
      if (one != null && other != null) {
        return one.times(other).rightOf(Math.sqrt(a) * Math.sqrt(b) / 2);
      }
    }
    return offCut(z, w -> w.power(0.5));
  }

  private @Nullable Enclosure power(Node node, Enclosure base, Enclosure exponent) {
    Node p = formula.node(node.right());
    if (isReal(p)) {
      return p.re() % 1 == 0 ? base.wholePower(p.re()) : offCut(base, z -> z.power(p.re()));
    }
    return offCut(base, z -> Enclosure.exp(Growth.NONE, z.log().times(exponent.box())));
  }

  private static boolean isReal(Node node) {
    return node.isConstant() && node.im() == 0;
  }

  /** Returns the exponential of a multiple of a node. Multiples of one term share its growth. */
  private Enclosure exp(int index, double factor) {
    Node node = formula.node(index);
    Node by = formula.node(node.right());
    if (node.op() == Op.MULTIPLY && isReal(by)) {
      return exp(node.left(), factor * by.re());
    } else if (node.op() == Op.DIVIDE && isReal(by)) {
      return exp(node.left(), factor / by.re());
    }
    return Enclosure.exp(Growth.of(index, terms[index].box()).times(factor), Rectangle.ZERO);
  }

  /** Returns (exp(z) ± exp(−z))/2. */
  private Enclosure hyperbolic(int index, int sign) {
    return exp(index, 1).plus(exp(index, -1).times(sign, 0)).times(0.5, 0);
  }

  /** Returns (exp(iz) ± exp(−iz))/2. */
  private static Enclosure circular(Enclosure z, int sign) {
    Rectangle iz = z.box().times(Rectangle.of(0, 1));
    return Enclosure.of(iz.exp().plus(iz.negate().exp().times(sign)).times(0.5));
  }

  /** Returns a complex multiple of (ln(1 + z) − ln(1 − z))/2. */
  private static @Nullable Enclosure atanh(Enclosure z, double re, double im) {
    Enclosure plus = log(Enclosure.ONE.plus(z));
    Enclosure minus = log(Enclosure.ONE.plus(z.times(-1, 0)));
    return plus == null || minus == null
        ? null
        : plus.plus(minus.times(-1, 0)).times(re / 2, im / 2);
  }

  /** For Re z > 0, K has no zeros, and nor has I if its order is above −1 (DLMF 10.42). */
  private @Nullable Enclosure bessel(Node node, Enclosure argument) {
    Node order = formula.node(node.left());
    Enclosure z = argument.offCut();
    if (!isReal(order)) {
      return null;
    } else if (z == null) {
      boolean regular = node.op() == Op.BESSELJ || node.op() == Op.BESSELI;
      return regular && order.re() % 1 == 0 ? Enclosure.UNKNOWN : null;
    } else if (!(z.log().im().abs().high() < Math.PI / 2 || z.box().re().low() > 0)) {
      return Enclosure.UNKNOWN;
    }
    return switch (node.op()) {
      case BESSELI -> order.re() > -1 ? Enclosure.NONZERO : Enclosure.UNKNOWN;
      case BESSELK -> scaledK(Math.abs(order.re()), z).times(exp(node.right(), -1));
      case BESSELKE -> scaledK(Math.abs(order.re()), z);
      default -> Enclosure.UNKNOWN;
    };
  }

  /**
   * exp(z) K(z) is √(π/2z) times the mean of (1 + T/2z)^(ν − ½), where T has the gamma distribution
   * of shape ν + ½ (DLMF 10.32.8). The angle of 1 + T/2z lies between 0 and that of 1/z, and
   * Jensen's and Minkowski's inequalities bound the mean of its size.
   */
  private static Enclosure scaledK(double order, Enclosure z) {
    double p = order - 0.5;
    Bounds angle = z.log().im().times(-p).hull(Bounds.ZERO);
    if (!(angle.width() < Math.PI)) {
      return Enclosure.NONZERO;
    }
    double furthest = p * Math.log1p((order + 1) * Math.exp(-z.log().re().low()));
    Bounds cancelled = Bounds.around(Math.log(Math.cos(angle.width() / 2)), 0);
    Rectangle mean = new Rectangle(Bounds.around(0, furthest).plus(cancelled), angle);
    return z.power(-0.5).times(Enclosure.exp(Growth.NONE, mean)).times(Math.sqrt(Math.PI / 2), 0);
  }
}
