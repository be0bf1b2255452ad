/** Many frequencies from one set of samples. */
@NullMarked
package org.defourier.sweep;

import org.jspecify.annotations.NullMarked;
