package org.defourier.app.input;

/**
 * One row of a batch table, as text with decimal points. A cell that is absent is empty.
 *
 * @param line the line that the row starts on
 * @param fault why the row could not be read, or an empty string if it could
 */
public record BatchRow(
    long line,
    String id,
    String kernel,
    String f,
    String omega,
    String from,
    String to,
    String fault) {
  static BatchRow faulty(long line, String id, String fault) {
    return new BatchRow(line, id, "", "", "", "", "", fault);
  }
}
