package org.defourier.api;

/**
 * One setting that a plugin declares.
 *
 * @param name its name without the plugin's, such as {@code n1}
 * @param defaultValue its default as text, or an empty string if it has none
 * @param description one line on what it means
 */
public record Setting(String name, String defaultValue, String description) {}
