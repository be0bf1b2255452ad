package org.defourier.app.formula;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.defourier.app.formula.Callee.Derived;
import org.defourier.app.formula.Callee.Family;
import org.defourier.app.formula.Callee.Primitive;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;
import org.jspecify.annotations.Nullable;

/**
 * The names of the functions and constants, here and in the languages that people paste from.
 *
 * <p>The names of the oldest functions are reserved. Any other is a function only where a formula
 * gives it no meaning of its own, so that adding one never changes a formula that worked.
 */
final class Vocabulary {
  private static final Set<String> LIKE_NUMPY =
      Set.of(
          "np",
          "numpy",
          "jnp",
          "jax.numpy",
          "torch",
          "torch.special",
          "scipy",
          "special",
          "scipy.special",
          "sp.special",
          "sc",
          "sps");

  /** Stands for SciPy as often as for SymPy. */
  private static final String SP = "sp";

  private static final Set<String> OTHER_MODULES =
      Set.of("math", "cmath", "Math", "StrictMath", SP, "sympy", "mp", "mpmath");

  private static final Map<String, Callee> FUNCTIONS = new HashMap<>();
  private static final Set<String> RESERVED;
  private static final Set<String> ESTABLISHED;
  private static final Set<String> OWN_NAMES = new TreeSet<>();

  /** The Bessel functions of R and spreadsheets. */
  private static final Pattern ORDER_LAST = Pattern.compile("(BESSEL|bessel)[IJKY]");

  static {
    primitives(Op.POWER, Op.IM);
    alias("power", "pow");
    alias("min", "minimum");
    alias("max", "maximum");
    alias("log", "ln");
    alias("cbrt", "cuberoot");
    alias("abs", "fabs", "absolute");
    alias("sign", "sgn", "signum");
    alias("asin", "arcsin");
    alias("acos", "arccos");
    alias("atan", "arctan");
    alias("asinh", "arcsinh", "arsinh");
    alias("gamma", "Γ");
    alias("step", "heaviside", "heavisidetheta", "unitstep");
    alias("re", "real");
    alias("im", "imag");
    RESERVED = Set.copyOf(FUNCTIONS.keySet());

    primitives(Op.ACOSH, Op.ERFCX);
    primitives(Op.BESSELJ, Op.BESSELK);
    primitives(Op.SPHERICALJ, Op.IF);
    own("cot", "1/tan(u)");
    own("sec", "1/cos(u)");
    own("csc", "1/sin(u)");
    own("coth", "1/tanh(u)");
    own("sech", "1/cosh(u)");
    own("csch", "1/sinh(u)");
    own("ceil", "-floor(-u)");
    own("log2", "log(u)/log(2)");
    alias("acosh", "arccosh", "arcosh");
    alias("atanh", "arctanh", "artanh");
    alias("atan2", "arctan2");
    alias("ceil", "ceiling");
    alias("arg", "angle", "phase");
    alias("conj", "conjugate");
    alias("if", "where", "ifelse");
    alias("besselj", "jv", "jn", "cyl_bessel_j");
    alias("bessely", "yv", "yn", "cyl_neumann");
    alias("besseli", "iv", "cyl_bessel_i");
    alias("besselk", "kv", "kn", "cyl_bessel_k");
    alias("sphericalj", "spherical_jn", "sphericalbesselj", "sph_bessel");
    for (String name : new String[] {"j0", "j1", "y0", "y1", "i0", "i1", "k0", "k1"}) {
      pasted(name, 1, "bessel" + name.charAt(0) + "(" + name.charAt(1) + ",u)");
      alias(name, name.charAt(0) + "_" + name.charAt(1), name.replace('0', '₀').replace('1', '₁'));
    }
    pasted("boole", 1, "u");
    pasted("square", 1, "u^2");
    pasted("exp2", 1, "2^u");
    pasted("expit", 1, "1/(1+exp(-u))");
    pasted("hypot", 2, "sqrt(u^2+v^2)");
    pasted("clip", 3, "min(max(u,v),w)");
    pasted("wofz", 1, "erfcx(-i*u)");
    // These are ln |Γ|, which left of 0 comes from the reflection formula, with the sine reduced.
    pasted(
        "lgamma",
        1,
        "if(u > 0, loggamma(u), log(pi)-log(sin(pi*min(mod(u,1), mod(-u,1)))) - loggamma(1-u))");
    alias("lgamma", "gammaln");
    ESTABLISHED = Set.copyOf(FUNCTIONS.keySet());

    specialFunctions();
  }

  private Vocabulary() {}

  private static void specialFunctions() {
    primitives(Op.DAWSON, Op.EXPINTE);
    primitives(Op.BESSELIE, Op.BESSELKE);
    alias("besselie", "ive");
    alias("besselke", "kve");
    for (String name : new String[] {"i0e", "i1e", "k0e", "k1e"}) {
      pasted(name, 1, "bessel" + name.charAt(0) + "e(" + name.charAt(1) + ",u)");
    }
    alias("airyai", "ai", "airy_ai");
    alias("airybi", "bi", "airy_bi");
    alias("si", "sinint", "sinintegral");
    alias("ci", "cosint", "cosintegral");
    alias("ei", "expi", "expintegralei");
    alias("expint", "exp1", "e1", "e_1", "e₁");
    alias("dawson", "dawsn", "dawsonf");
    pasted("rgamma", 1, "1/gamma(u)");
    FUNCTIONS.put(
        "airy",
        new Family(
            Map.of(0.0, Op.AIRYAI, 2.0, Op.AIRYBI),
            Op.AIRYAI,
            "airy(x)[0] or airy(0, x), which is Ai, and the same with 2, which is Bi"));
    FUNCTIONS.put(
        "sici",
        new Family(
            Map.of(0.0, Op.SI, 1.0, Op.CI),
            null,
            "sici(x)[0], which is Si, and sici(x)[1], which is Ci"));
    FUNCTIONS.put(
        "expint",
        new Family(Map.of(1.0, Op.EXPINT), Op.EXPINT, "E₁, which is expint(x) or expint(1, x)"));
    alias("expint", "expn", "expintegrale");
  }

  private static void primitives(Op first, Op last) {
    for (Op op : EnumSet.range(first, last)) {
      String name = op.name().toLowerCase(Locale.ROOT);
      FUNCTIONS.put(name, new Primitive(op));
      OWN_NAMES.add(name);
    }
  }

  private static void own(String name, String definition) {
    FUNCTIONS.put(name, new Derived(1, definition));
    OWN_NAMES.add(name);
  }

  private static void pasted(String name, int arity, String definition) {
    FUNCTIONS.put(name, new Derived(arity, definition));
  }

  private static void alias(String name, String... others) {
    for (String other : others) {
      FUNCTIONS.put(other, FUNCTIONS.get(name));
    }
  }

  /** Returns the functions' own names in order, for suggestions. */
  static Collection<String> functionNames() {
    return OWN_NAMES;
  }

  /** Returns the function that has this name in any case, or null. */
  static @Nullable Callee function(String name) {
    String key = key(name);
    if (key.equals("sinc") && LIKE_NUMPY.contains(module(name))) {
      return new Derived(1, "sinc(pi*u)");
    } else if (module(name).equals("sympy") && (key.equals("jn") || key.equals("yn"))) {
      return key.equals("jn") ? FUNCTIONS.get("sphericalj") : null;
    } else if (key.equals("cuberoot") || (key.equals("cbrt") && hasRealCubeRoot(module(name)))) {
      return new Callee.RealCubeRoot();
    }
    return FUNCTIONS.get(key);
  }

  private static boolean hasRealCubeRoot(String module) {
    return LIKE_NUMPY.contains(module) || Set.of("math", "Math", "StrictMath").contains(module);
  }

  /** Returns whether a function came later than batches that took parameters from columns. */
  static boolean isRecent(String name) {
    return !ESTABLISHED.contains(key(name));
  }

  /** Returns whether this is a function's name that the variable may not have. */
  static boolean isReserved(String name) {
    return RESERVED.contains(key(name));
  }

  /**
   * Returns why a function's name is ambiguous, and what to write instead; or null if it is not.
   */
  static @Nullable String doubt(String name) {
    if (module(name).equals(SP) && Set.of("sinc", "jn", "yn").contains(key(name))) {
      return "SciPy and SymPy differ. Write scipy or sympy for sp.";
    } else if (ORDER_LAST.matcher(name).matches()) {
      return "R and spreadsheets put the order last. Write " + key(name) + "(order, x).";
    }
    return name.equals("ATAN2") ? "spreadsheets put x first. Write atan2(y, x)." : null;
  }

  /** Returns the arguments with which a message shows a function, as in "(order, x)". */
  static String sampleArguments(Callee function) {
    if (function instanceof Primitive primitive && primitive.op() == Op.IF) {
      return "(condition, a, b)";
    } else if (function.hasOrder()) {
      return "(order, x)";
    }
    return List.of("(x)", "(a, b)", "(a, b, c)").get(function.arity() - 1);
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

  /** Γ keeps its case, as γ is a usual name for a constant. */
  private static String key(String name) {
    return name.equals("Γ") ? name : unqualified(name).toLowerCase(Locale.ROOT);
  }

  private static String unqualified(String name) {
    String module = module(name);
    boolean known = LIKE_NUMPY.contains(module) || OTHER_MODULES.contains(module);
    return known ? name.substring(module.length() + 1) : name;
  }

  private static String module(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }
}
