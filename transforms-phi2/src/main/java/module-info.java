import org.jspecify.annotations.NullMarked;

/** Provides the transform {@code phi2}. */
@NullMarked
module org.defourier.phi2 {
  requires org.defourier.api;

  provides org.defourier.api.DeTransform with
      org.defourier.phi2.Phi2;
}
