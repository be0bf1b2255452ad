package org.defourier.app.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.defourier.app.formula.Formulas.at;

import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.app.formula.tree.ComplexMath;
import org.defourier.app.formula.tree.Expression;
import org.defourier.app.formula.tree.Node;
import org.defourier.app.formula.tree.Op;

class FormulaPropertiesTest {
  /**
   * The relative change in each intermediate value that shows how well conditioned a formula is.
   */
  private static final double JITTER = 1e-13;

  @Property(seed = "1", tries = 5000)
  @StatisticsReport(onFailureOnly = true)
  void anyTextGivesAFormulaOrACaret(@ForAll("texts") String text) {
    try {
      Formula formula = Formula.parse(text, Map.of("a", Complex.ofCartesian(2, 0)));
      for (double x : new double[] {0, 0.7, -1e300, Double.POSITIVE_INFINITY, Double.NaN}) {
        assertThat(at(formula, x)).isEqualTo(at(formula, x));
      }
      Statistics.collect("read");
    } catch (FormulaException refusal) {
      assertThat(refusal.getMessage()).matches("\\P{Cc}+\n  \\P{Cc}*\n +\\^");
      Statistics.collect("refused");
    }
    Statistics.coverage(
        share -> {
          share.check("read").percentage(percent -> percent > 10);
          share.check("refused").percentage(percent -> percent > 10);
        });
  }

  @Property(seed = "2", tries = 4000)
  @StatisticsReport(onFailureOnly = true)
  void theOptimisedProgramAgreesWithPlainEvaluation(
      @ForAll("formulas") String text, @ForAll("points") double x) {
    Expression typed = Formulas.typed(text);
    Random random = new Random(3);
    Complex plain = evaluate(typed, x, 0, random);
    double spread = 0;
    boolean alwaysUndefined = plain.isNaN();
    for (int run = 0; run < 12; run++) {
      Complex jittered = evaluate(typed, x, JITTER, random);
      spread = Math.max(spread, jittered.subtract(plain).abs());
      alwaysUndefined &= jittered.isNaN();
    }
    Complex optimised = at(text, x);
    if (alwaysUndefined && !overflows(typed, x)) {
      assertThat(optimised.isFinite()).isFalse();
      Statistics.collect("undefined");
    } else if (Double.isFinite(spread) && spread <= 1e-4 * plain.abs()) {
      assertThat(optimised.subtract(plain).abs()).isLessThanOrEqualTo(spread + Double.MIN_NORMAL);
      Statistics.collect(spread <= 1e-9 * plain.abs() ? "sharp" : "loose");
    } else {
      Statistics.collect("ill-conditioned");
    }
    Statistics.coverage(share -> share.check("sharp").percentage(percent -> percent > 60));
  }

  /** The program has a value where only an overflow makes plain evaluation undefined. */
  private static boolean overflows(Expression typed, double x) {
    for (int top = 0; top <= typed.root(); top++) {
      Expression part =
          new Expression(
              typed.nodes(), typed.spans(), top, typed.complex(), typed.text(), typed.variable());
      Complex value = evaluate(part, x, 0, new Random(3));
      if (value.isInfinite() || (value.abs() == 0 && !typed.node(top).isConstant())) {
        return true;
      }
    }
    return false;
  }

  /** Evaluates node by node, as typed. A change of sign is exact, so that x^-2 keeps its power. */
  private static Complex evaluate(Expression typed, double x, double jitter, Random random) {
    Complex[] values = new Complex[typed.root() + 1];
    for (int i = 0; i < values.length; i++) {
      Node node = typed.node(i);
      if (node.op().arity == 0) {
        values[i] = Complex.ofCartesian(node.isConstant() ? node.re() : x, node.im());
        continue;
      }
      Complex test = values[node.test()];
      Complex u = values[node.left()];
      Complex v = values[node.right()];
      Complex value =
          typed.complex()
              ? ComplexMath.apply(node, test, u, v)
              : ComplexMath.real(node.apply(test.real(), u.real(), v.real()));
      double size =
          typed.node(node.right()).isConstant(-1) && node.op() == Op.MULTIPLY ? 0 : jitter;
      values[i] =
          Complex.ofCartesian(
              value.real() * (1 + size * random.nextGaussian()),
              value.imag() * (1 + size * random.nextGaussian()));
    }
    return values[typed.root()];
  }

  @Provide
  Arbitrary<Double> points() {
    return Arbitraries.of(1e-7, 0.013, 0.37, 0.91, 1.7, 4.3, 29.0, -0.6, -2.2);
  }

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.randomValue(
        random -> formula(random, 1 + random.nextInt(5), random.nextInt(4) == 0));
  }

  private static String formula(Random random, int depth, boolean complex) {
    if (depth == 0) {
      return pick(random, "x x x x x 2 0.5 1.3 3 e pi" + (complex ? " i i (1+2j)" : ""));
    }
    String form =
        switch (random.nextInt(4)) {
          case 0 ->
              pick(random, "U+V U-V U*V U/V U+V U*V U^V min(U,V) max(U,V) if(x<1,U,V) if(V>x,U,x)");
          case 1 -> pick(random, "-U 2*U+1 1.5-U U/4 3/U U*U U/(1+U) V*U-U/V (U+V)*(V+U) e^U");
          case 2 -> "U^" + pick(random, "0 1 2 3 4 7 16 17 -1 -2 0.5 -0.5 2.5 0.7 -1.3");
          default ->
              pick(
                      random,
                      "exp exp log log sqrt abs sin cos cosh tanh erf gamma step re im sinh tan expm1"
                          + " log1p conj sinc sech erfcx")
                  + "U";
        };
    String u = "(" + formula(random, depth - 1, complex) + ")";
    String v = "(" + formula(random, random.nextInt(depth), complex) + ")";
    return form.replace("U", u).replace("V", v);
  }

  private static String pick(Random random, String words) {
    String[] choices = words.split(" ", -1);
    return choices[random.nextInt(choices.length)];
  }

  /** Any characters, pieces of the language in any order, and formulas with a piece put in. */
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            ("x,x,a,i,e,E,j,1,2.5,1e,1e-3,.,+,-,*,/,^,**,.^,*^,(,(,),),[,],{,},|, ,\n,exp,max,np.,"
                    + "gamma(,erf(,inf,²,⁻,√,π,−,×,𝑥,\ud835,\u0000,_,d,d=,;,<,>=,==,&,#,if(,sech")
                .split(",", -1));
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(100),
        Arbitraries.oneOf(pieces, Arbitraries.just(","))
            .list()
            .ofMaxSize(8)
            .map(list -> String.join("", list)),
        pieces.list().ofMaxSize(6).map(list -> String.join("", list)),
        Combinators.combine(formulas(), pieces, Arbitraries.integers().between(0, 10_000))
            .as(
                (text, piece, at) ->
                    new StringBuilder(text).insert(at % text.length(), piece).toString()),
        formulas());
  }
}
