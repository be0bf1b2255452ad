package org.defourier.app.formula.tree;

import java.util.List;

/**
 * A formula as a list in which every operation follows its operands. Any number of operations may
 * share an operand, so a named part is there once however often it is used.
 *
 * @param spans for each node, the piece of the text that it stands for
 * @param root the index of the node that is the formula's value
 * @param complex whether the arithmetic is complex
 * @param variable the name of the variable, or x if the formula has none
 */
public record Expression(
    List<Node> nodes, List<Span> spans, int root, boolean complex, String text, String variable) {
  public Node node(int index) {
    return nodes.get(index);
  }

  public Span span(int index) {
    return spans.get(index);
  }

  /** Returns the text of a node in quotes, for a message. */
  public String quote(int index) {
    return Quotes.quote(text.substring(span(index).start(), span(index).end()));
  }
}
