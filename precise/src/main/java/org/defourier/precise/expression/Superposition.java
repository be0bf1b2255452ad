package org.defourier.precise.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A function of t as Σ (P cos ct + Q sin ct), with envelopes P and Q that do not oscillate. */
public final class Superposition {
  /** One term, whose frequency c is a constant that is not negative. */
  public record Harmonic(Expr frequency, Expr cosine, Expr sine) {
    public boolean isSteady() {
      return frequency == Expr.ZERO;
    }
  }

  private final List<Harmonic> terms = new ArrayList<>();

  private Superposition() {}

  static Superposition steady(Expr envelope) {
    return of(Expr.ZERO, envelope, Expr.ZERO);
  }

  static Superposition of(Expr frequency, Expr cosine, Expr sine) {
    Superposition wave = new Superposition();
    wave.add(frequency, cosine, sine);
    return wave;
  }

  public List<Harmonic> terms() {
    return List.copyOf(terms);
  }

  /** Returns the greatest frequency. */
  public double fastest() {
    double fastest = 0;
    for (Harmonic term : terms) {
      fastest = Math.max(fastest, term.frequency.roughly());
    }
    return fastest;
  }

  Superposition plus(Superposition other) {
    Superposition sum = map(envelope -> envelope);
    for (Harmonic term : other.terms) {
      sum.add(term.frequency, term.cosine, term.sine);
    }
    return sum;
  }

  Superposition times(Superposition other) {
    Superposition product = new Superposition();
    for (Harmonic u : terms) {
      for (Harmonic v : other.terms) {
        product.addProduct(u, v);
      }
    }
    return product;
  }

  private void addProduct(Harmonic u, Harmonic v) {
    Expr cosCos = u.cosine.times(v.cosine);
    Expr sinSin = u.sine.times(v.sine);
    Expr sinCos = u.sine.times(v.cosine);
    Expr cosSin = u.cosine.times(v.sine);
    Expr sum = u.frequency.plus(v.frequency);
    if (u.isSteady() || v.isSteady()) {
      add(sum, cosCos, sinCos.plus(cosSin));
    } else {
      add(sum, cosCos.minus(sinSin).times(0.5), sinCos.plus(cosSin).times(0.5));
      Expr difference = u.frequency.minus(v.frequency);
      add(difference, cosCos.plus(sinSin).times(0.5), sinCos.minus(cosSin).times(0.5));
    }
  }

  /** Returns the sum with the same frequencies and other envelopes. */
  Superposition map(UnaryOperator<Expr> change) {
    Superposition changed = new Superposition();
    for (Harmonic term : terms) {
      Expr sine = term.isSteady() ? Expr.ZERO : change.apply(term.sine);
      changed.terms.add(new Harmonic(term.frequency, change.apply(term.cosine), sine));
    }
    return changed;
  }

  private void add(Expr signed, Expr cosine, Expr signedSine) {
    int sign = signed.signum();
    Expr frequency = signed.times(sign);
    Expr sine = signedSine.times(sign);
    for (int i = 0; i < terms.size(); i++) {
      Harmonic old = terms.get(i);
      if (old.frequency.minus(frequency).signum() == 0) {
        terms.set(i, new Harmonic(old.frequency, old.cosine.plus(cosine), old.sine.plus(sine)));
        return;
      }
    }
    terms.add(new Harmonic(frequency, cosine, sine));
  }

  int size() {
    return terms.size();
  }
}
