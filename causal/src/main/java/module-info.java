import org.jspecify.annotations.NullMarked;

/** Laplace inversion and the Kramers-Kronig relations, as clients of the public API. */
@NullMarked
module org.defourier.causal {
  requires transitive org.defourier;
  requires transitive org.defourier.formula;
  requires org.apache.commons.numbers.gamma;

  exports org.defourier.causal;
}
