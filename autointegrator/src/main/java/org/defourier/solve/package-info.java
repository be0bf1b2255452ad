/** Reduces one request to half-lines and finite pieces, and adds up what comes back. */
@NullMarked
package org.defourier.solve;

import org.jspecify.annotations.NullMarked;
