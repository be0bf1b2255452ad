package org.defourier.app.cli;

import ch.qos.logback.classic.spi.LogbackServiceProvider;
import java.util.Optional;
import java.util.ServiceLoader;
import org.slf4j.ILoggerFactory;
import org.slf4j.IMarkerFactory;
import org.slf4j.helpers.NOP_FallbackServiceProvider;
import org.slf4j.spi.MDCAdapter;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * The SLF4J back end that the runnable jar registers, for programs that put the jar on their class
 * path. It hands over to the program's own back end, or else to the jar's Logback if the program
 * has configured that, or else to nothing. Left unconfigured, Logback would print every debug line.
 */
public final class FallbackLogging implements SLF4JServiceProvider {
  static final String LOGBACK = "ch.qos.logback.classic.spi.LogbackServiceProvider";

  private final SLF4JServiceProvider chosen;

  /** Chooses the back end. */
  public FallbackLogging() {
    ClassLoader loader = SLF4JServiceProvider.class.getClassLoader();
    Optional<SLF4JServiceProvider> own =
        ServiceLoader.load(SLF4JServiceProvider.class, loader).stream()
            .filter(provider -> provider.type() != FallbackLogging.class)
            .findFirst()
            .map(ServiceLoader.Provider::get);
    if (own.isPresent()) {
      // SLF4J is about to warn of two back ends, though either leads to the same one.
      System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }
    chosen =
        own.orElseGet(
            () ->
                configuresLogback(loader)
                    ? new LogbackServiceProvider()
                    : new NOP_FallbackServiceProvider());
  }

  private static boolean configuresLogback(ClassLoader loader) {
    return System.getProperty("logback.configurationFile") != null
        || loader.getResource("logback.xml") != null
        || loader.getResource("logback-test.xml") != null
        || loader.getResource("META-INF/services/ch.qos.logback.classic.spi.Configurator") != null;
  }

  @Override
  public void initialize() {
    chosen.initialize();
  }

  @Override
  public ILoggerFactory getLoggerFactory() {
    return chosen.getLoggerFactory();
  }

  @Override
  public IMarkerFactory getMarkerFactory() {
    return chosen.getMarkerFactory();
  }

  @Override
  public MDCAdapter getMDCAdapter() {
    return chosen.getMDCAdapter();
  }

  @Override
  public String getRequestedApiVersion() {
    return chosen.getRequestedApiVersion();
  }
}
