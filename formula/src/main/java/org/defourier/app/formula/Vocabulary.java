package org.defourier.app.formula;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the functions and constants, here and in the languages that people paste from. */
final class Vocabulary {
  private static final Set<String> MODULES =
      Set.of(
          "np",
          "numpy",
          "jnp",
          "torch",
          "math",
          "cmath",
          "Math",
          "StrictMath",
          "sp",
          "scipy",
          "special",
          "scipy.special",
          "sp.special",
          "sympy",
          "mp",
          "mpmath");

  private static final Map<String, Op> FUNCTIONS = new HashMap<>();

  static {
    for (Op op : EnumSet.range(Op.POWER, Op.IM)) {
      FUNCTIONS.put(op.name().toLowerCase(Locale.ROOT), op);
    }
  }

  private Vocabulary() {}

  /** Returns the functions' own names, for suggestions. */
  static Set<String> functionNames() {
    return FUNCTIONS.keySet();
  }

  /** Returns the function that has this name in any case, or null. */
  static @Nullable Op function(String name) {
    if (name.equals("Γ")) {
      return Op.GAMMA;
    }
    String plain = unqualified(name).toLowerCase(Locale.ROOT);
    return switch (plain) {
      case "pow" -> Op.POWER;
      case "minimum" -> Op.MIN;
      case "maximum" -> Op.MAX;
      case "ln" -> Op.LOG;
      case "cuberoot" -> Op.CBRT;
      case "fabs", "absolute" -> Op.ABS;
      case "sgn", "signum" -> Op.SIGN;
      case "arcsin" -> Op.ASIN;
      case "arccos" -> Op.ACOS;
      case "arctan" -> Op.ATAN;
      case "arcsinh", "arsinh" -> Op.ASINH;
      case "heaviside", "heavisidetheta", "unitstep" -> Op.STEP;
      case "real" -> Op.RE;
      case "imag" -> Op.IM;
      default -> FUNCTIONS.get(plain);
    };
  }

  /** Returns the constant that has this name, or null. */
  static @Nullable Node constant(String name) {
    return switch (unqualified(name)) {
      case "pi", "Pi", "PI", "π" -> Node.constant(Math.PI, 0);
      case "e", "E" -> Node.constant(Math.E, 0);
      case "i", "I" -> Node.constant(0, 1);
      case "inf", "Inf", "INF", "infinity", "Infinity", "∞" ->
          Node.constant(Double.POSITIVE_INFINITY, 0);
      default -> null;
    };
  }

  private static String unqualified(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && MODULES.contains(name.substring(0, dot)) ? name.substring(dot + 1) : name;
  }
}
