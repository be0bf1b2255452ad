/** The step selectors {@code adaptive}, {@code denich-novati} and {@code fixed}. */
@NullMarked
package org.defourier.select;

import org.jspecify.annotations.NullMarked;
