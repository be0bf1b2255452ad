package org.defourier.maths;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;

class ScratchTest {
  @Test
  void borrowingNestsAndReusesTheArraysThroughACollection() {
    try (Scratch outer = Scratch.borrow()) {
      double[] first;
      try (Scratch inner = Scratch.borrow()) {
        first = inner.first;
      }
      System.gc();
      try (Scratch again = Scratch.borrow()) {
        assertThat(again.first).isSameAs(first).isNotSameAs(outer.first);
      }
    }
  }

  @Test
  void aThreadThatLivesOnLetsTheClassLoaderGo() throws Exception {
    WeakReference<ClassLoader> loader = borrowInALoaderOfItsOwn();
    for (int i = 0; i < 10 && !loader.refersTo(null); i++) {
      System.gc();
    }
    assertThat(loader.get()).isNull();
  }

  private static WeakReference<ClassLoader> borrowInALoaderOfItsOwn() throws Exception {
    URL[] classes = {Scratch.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader loader = new URLClassLoader(classes, null)) {
      Class<?> copy = loader.loadClass(Scratch.class.getName());
      ((AutoCloseable) copy.getMethod("borrow").invoke(null)).close();
      return new WeakReference<>(loader);
    }
  }
}
