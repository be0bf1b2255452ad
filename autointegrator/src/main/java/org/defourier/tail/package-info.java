/** Accounts for f beyond the last panel. Start at {@link org.defourier.tail.Tail}. */
@NullMarked
package org.defourier.tail;

import org.jspecify.annotations.NullMarked;
