package org.defourier.causal;

import java.util.Map;
import java.util.function.DoubleFunction;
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

    /** Returns the integral whose cosine transform at a time is f itself, over a power of ten. */
    Integral complete(double c, Number time, int power, boolean complex) {
      String text = "exp(c*t-k*ln(10))/pi*" + (complex ? "f(c+i*w)" : "2*re(f(c+i*w))");
      Formula whole = formula.within(text, Map.of("c", c, "t", time, "k", power));
      return whole.integral().withVariable("Im s");
    }

    private Integral line(String text, double c) {
      return formula.within(text, Map.of("c", c)).integral().withVariable("Im s");
    }
  }

  /** Holds what gives F(c + iw), and its real part, as functions of w, for any c. */
  record OfLambda(DoubleFunction<Integral> lines, DoubleFunction<Integral> realParts)
      implements Image {
    @Override
    public Complex at(Complex s) {
      return along(s.real()).integrand().at(s.imag());
    }

    @Override
    public Integral along(double c) {
      return lines.apply(c).withVariable("Im s");
    }

    @Override
    public Integral realPartAlong(double c) {
      return realParts.apply(c).withVariable("Im s");
    }
  }
}
