package org.defourier.errortheory;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.defourier.api.SimplePole;

/** The partial fraction residue / (x − pole). Unlike a {@link SimplePole}, it has no twin. */
record Fraction(Complex pole, Complex residue) {
  /** Returns the fractions of some poles, followed by those of their conjugates. */
  static List<Fraction> withConjugates(List<SimplePole> poles) {
    List<Fraction> all = new ArrayList<>();
    for (SimplePole pole : poles) {
      all.add(new Fraction(pole.location(), pole.residue()));
    }
    for (SimplePole pole : poles) {
      if (pole.location().imag() != 0) {
        all.add(new Fraction(pole.location(), pole.residue()).conjugate());
      }
    }
    return all;
  }

  Fraction conjugate() {
    return new Fraction(pole.conj(), residue.conj());
  }

  double distanceTo(Complex z) {
    return pole.subtract(z).abs();
  }
}
