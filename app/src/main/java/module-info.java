import org.jspecify.annotations.NullMarked;

/** Every module together, with formulas and the command line. */
@NullMarked
module org.defourier.app {
  requires transitive org.defourier.api;
  requires org.apache.commons.numbers.gamma;
}
