/** The limits of an integral, and the places between them where f may not be smooth. */
@NullMarked
package org.defourier.range;

import org.jspecify.annotations.NullMarked;
