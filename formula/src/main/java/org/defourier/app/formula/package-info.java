/**
 * Integrands written as text. {@link org.defourier.app.formula.Formula} is the way in.
 *
 * <p>Text becomes tokens, then an expression as it was typed, then a simplified one, then a program
 * of steps over registers. An expression is a flat list, so nothing after the parser recurses.
 */
@NullMarked
package org.defourier.app.formula;

import org.jspecify.annotations.NullMarked;
