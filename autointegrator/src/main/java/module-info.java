import org.jspecify.annotations.NullMarked;

/** FourierIntegrator, its step selectors, splitting and sweeps. */
@NullMarked
module org.defourier {
  requires transitive org.defourier.api;
}
