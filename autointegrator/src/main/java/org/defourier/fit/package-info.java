/** Turns samples of f into a piecewise approximation. Start at {@link org.defourier.fit.Fit}. */
@NullMarked
package org.defourier.fit;

import org.jspecify.annotations.NullMarked;
