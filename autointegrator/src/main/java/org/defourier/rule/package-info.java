/** Presents the infinite tails of a request to the step selector, as real half-lines. */
@NullMarked
package org.defourier.rule;

import org.jspecify.annotations.NullMarked;
