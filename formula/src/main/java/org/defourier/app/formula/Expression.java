package org.defourier.app.formula;

import java.util.List;

/**
 * A formula as a list in which every operation follows its operands.
 *
 * @param root the index of the node that is the formula's value
 * @param complex whether the arithmetic is complex
 */
record Expression(List<Node> nodes, int root, boolean complex) {
  Node node(int index) {
    return nodes.get(index);
  }
}
