package org.defourier.app.plot;

/**
 * What the chart of a transform says.
 *
 * @param variable the symbol of what the transform is a function of, such as ω
 * @param value the name of the vertical axis
 */
public record Labels(String title, String variable, String value) {
  /** Returns those of an integral against ω. */
  public static Labels ofIntegral(String title) {
    return new Labels(title, "ω", "integral");
  }
}
