import org.jspecify.annotations.NullMarked;

/** The JUnit 5 contract test that authors of transforms extend. */
@NullMarked
module org.defourier.testkit {
  requires transitive org.defourier.api;
  requires transitive org.junit.jupiter.api;

  exports org.defourier.testkit;
}
