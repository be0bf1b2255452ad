package org.defourier.api;

import java.util.List;

/**
 * What every plugin has: a name, and settings.
 *
 * <p>A plugin is found by {@link java.util.ServiceLoader}, so it needs a public constructor without
 * parameters, which gives it its default settings. It must be immutable or otherwise thread-safe.
 */
public interface Plugin {
  /** Returns the name that users choose it by: lower-case letters, digits and hyphens. */
  String name();

  /** Returns one line on what it does, for {@code defourier plugins}. */
  default String description() {
    return "";
  }

  /** Returns the settings that it reads. Users write them as {@code NAME.SETTING}. */
  default List<Setting> settings() {
    return List.of();
  }
}
