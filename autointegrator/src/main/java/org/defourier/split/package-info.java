/** Fits f by panels, and integrates the fit exactly against the kernel. */
@NullMarked
package org.defourier.split;

import org.jspecify.annotations.NullMarked;
