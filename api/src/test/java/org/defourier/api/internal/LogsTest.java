package org.defourier.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.NOPLogger;

class LogsTest {
  @Test
  void worksWhereSlf4jIsTooOldToHaveProviders() throws Exception {
    URL[] ours = {Logs.class.getProtectionDomain().getCodeSource().getLocation()};
    ClassLoader oldSlf4j =
        new ClassLoader(getClass().getClassLoader()) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.endsWith(".SLF4JServiceProvider") || name.equals(Logs.class.getName())) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };

    try (URLClassLoader loader = new URLClassLoader(ours, oldSlf4j)) {
      Class<?> logs = loader.loadClass(Logs.class.getName());

      assertThat(logs.getMethod("of", Class.class).invoke(null, logs))
          .isSameAs(NOPLogger.NOP_LOGGER);
    }
  }
}
