package org.defourier.app.input;

import java.util.Map;

/**
 * One row of a batch table, as text with decimal points. A cell that is absent is empty.
 *
 * @param line the line that the row starts on
 * @param order the order, which is read only for a Bessel kernel
 * @param parameters the cells that give values to names, each of which may use those before it
 * @param fault why the row could not be read, or an empty string if it could
 */
public record BatchRow(
    long line,
    String id,
    String kernel,
    String order,
    String f,
    String omega,
    String from,
    String to,
    Map<String, String> parameters,
    String fault) {
  static BatchRow faulty(long line, String id, String fault) {
    return new BatchRow(line, id, "", "", "", "", "", "", Map.of(), fault);
  }
}
