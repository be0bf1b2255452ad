/** Interval arithmetic on the real line and in the complex plane. This is not public API. */
@NullMarked
package org.defourier.app.formula.interval;

import org.jspecify.annotations.NullMarked;
