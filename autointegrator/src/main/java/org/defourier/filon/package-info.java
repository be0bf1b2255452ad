/**
 * Exact Fourier transforms of polynomial pieces, at a cost that does not grow with the frequency.
 */
@NullMarked
package org.defourier.filon;

import org.jspecify.annotations.NullMarked;
