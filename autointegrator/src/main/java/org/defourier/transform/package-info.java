/** Exact transforms of the parts of an approximation, at one frequency or at many. */
@NullMarked
package org.defourier.transform;

import org.jspecify.annotations.NullMarked;
