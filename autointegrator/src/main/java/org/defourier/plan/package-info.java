/**
 * Chooses the route of a request, and adds up its terms. Start at {@link
 * org.defourier.plan.Router}.
 */
@NullMarked
package org.defourier.plan;

import org.jspecify.annotations.NullMarked;
