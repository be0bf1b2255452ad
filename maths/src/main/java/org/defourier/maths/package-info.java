/**
 * Loops over arrays and special functions, for defourier's own modules. Nothing here is public API,
 * and any release may change it.
 */
@NullMarked
package org.defourier.maths;

import org.jspecify.annotations.NullMarked;
