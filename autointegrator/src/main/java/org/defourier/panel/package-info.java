/** Polynomials that stand for f, and their errors. Start at {@link org.defourier.panel.Panel}. */
@NullMarked
package org.defourier.panel;

import org.jspecify.annotations.NullMarked;
