import org.jspecify.annotations.NullMarked;

/** The whole library, with settings files and the command line. */
@NullMarked
module org.defourier.app {
  requires transitive org.defourier.library;
  requires com.google.common;
  requires org.slf4j;

  // For the command line alone, which runs from the class path of the runnable jar.
  requires static org.apache.xmlgraphics.batik.svggen;
  requires static ch.qos.logback.classic;
  requires static ch.qos.logback.core;
  requires static com.fasterxml.jackson.core;
  requires static de.siegmar.fastcsv;
  requires static info.picocli;
  requires static java.desktop;
  requires static me.tongfei.progressbar;
  requires static org.knowm.xchart;

  exports org.defourier.app;
}
