/** What a few samples say of f: the power of the distance that it follows, and its noise. */
@NullMarked
package org.defourier.probe;

import org.jspecify.annotations.NullMarked;
