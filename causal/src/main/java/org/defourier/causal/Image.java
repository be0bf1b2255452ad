package org.defourier.causal;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.Integral;
import org.defourier.app.formula.Formula;

/** A Laplace transform F(s), in the form in which it was given. */
sealed interface Image {
  Complex at(Complex s);

  /** Returns the integral of F(c + iw) over w ≥ 0. */
  Integral along(double c);

  /** Returns the integral of Re F(c + iw) over w ≥ 0. */
  Integral realPartAlong(double c);

  /** Each line is a formula too, so that its peaks and its waves are known. */
  record OfFormula(Formula formula) implements Image {
    @Override
    public Complex at(Complex s) {
      return formula.valueAt(s);
    }

    @Override
    public Integral along(double c) {
      return line("f(c+i*w)", c);
    }

    @Override
    public Integral realPartAlong(double c) {
      return line("re(f(c+i*w))", c);
    }

    private Integral line(String text, double c) {
      return formula
          .within(text, Map.of("c", Complex.ofCartesian(c, 0)))
          .integral()
          .withVariable("Im s");
    }
  }

  record OfLambda(UnaryOperator<Complex> function) implements Image {
    @Override
    public Complex at(Complex s) {
      return requireNonNull(function.apply(s), "F returned null");
    }

    @Override
    public Integral along(double c) {
      return Integral.ofComplex(w -> at(Complex.ofCartesian(c, w))).withVariable("Im s");
    }

    @Override
    public Integral realPartAlong(double c) {
      return Integral.of(w -> at(Complex.ofCartesian(c, w)).real()).withVariable("Im s");
    }
  }
}
