/** The whole library, without the command line. It holds no code of its own. */
module org.defourier.library {
  requires transitive org.defourier;
  requires transitive org.defourier.causal;
  requires transitive org.defourier.errortheory;
  requires transitive org.defourier.formula;
  requires org.defourier.phi1;
  requires org.defourier.phi2;
  requires org.defourier.precise;
}
