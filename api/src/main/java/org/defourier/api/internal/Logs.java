package org.defourier.api.internal;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** Hands out loggers, and spares a program with no SLF4J back end the warning about that. */
public final class Logs {
  private static final boolean HAS_BACK_END = hasBackEnd();

  private Logs() {}

  private static boolean hasBackEnd() {
    ClassLoader loader = Logger.class.getClassLoader();
    try {
      return System.getProperty("slf4j.provider") != null
          || ServiceLoader.load(SLF4JServiceProvider.class, loader).iterator().hasNext();
    } catch (NoClassDefFoundError e) {
      // The program has pinned SLF4J 1.7, which finds its back end by this class.
      return Logger.class.getResource("/org/slf4j/impl/StaticLoggerBinder.class") != null;
    } catch (ServiceConfigurationError e) {
      // The back end is broken, which SLF4J itself reports and survives.
      return true;
    }
  }

  /** Returns the logger of a class. The library logs at debug level only. */
  public static Logger of(Class<?> type) {
    return HAS_BACK_END ? LoggerFactory.getLogger(type) : NOPLogger.NOP_LOGGER;
  }
}
