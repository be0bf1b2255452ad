/**
 * Turns a request into a {@link org.defourier.plan.Plan}: terms that add up to it, each with the
 * solvers to try. Nothing here calls f. Start at {@link org.defourier.plan.Planner}.
 */
@NullMarked
package org.defourier.plan;

import org.jspecify.annotations.NullMarked;
