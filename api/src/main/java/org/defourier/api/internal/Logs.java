package org.defourier.api.internal;

import java.util.ServiceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;
import org.slf4j.spi.SLF4JServiceProvider;

/** Hands out loggers, and spares a program with no SLF4J back end the warning about that. */
public final class Logs {
  private static final boolean HAS_BACK_END =
      System.getProperty("slf4j.provider") != null
          || ServiceLoader.load(SLF4JServiceProvider.class, Logger.class.getClassLoader())
              .iterator()
              .hasNext();

  private Logs() {}

  /** Returns the logger of a class. The library logs at debug level only. */
  public static Logger of(Class<?> type) {
    return HAS_BACK_END ? LoggerFactory.getLogger(type) : NOPLogger.NOP_LOGGER;
  }
}
