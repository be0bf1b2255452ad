import org.jspecify.annotations.NullMarked;

/** Provides the transform {@code phi1}. */
@NullMarked
module org.defourier.phi1 {
  requires org.defourier.api;

  provides org.defourier.api.DeTransform with
      org.defourier.phi1.Phi1;
}
