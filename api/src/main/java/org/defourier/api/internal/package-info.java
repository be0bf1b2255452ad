/**
 * What defourier's own modules share. Nothing here is public API, and any release may change it.
 */
@NullMarked
package org.defourier.api.internal;

import org.jspecify.annotations.NullMarked;
