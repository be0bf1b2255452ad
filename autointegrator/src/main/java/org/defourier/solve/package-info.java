/**
 * Solves a plan: the one {@link org.defourier.solve.Loop} over its terms, and the solvers that it
 * hands them to.
 */
@NullMarked
package org.defourier.solve;

import org.jspecify.annotations.NullMarked;
