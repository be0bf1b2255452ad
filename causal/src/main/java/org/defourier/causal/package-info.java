/**
 * Transforms of causal responses: {@link org.defourier.causal.Laplace} inversion and the {@link
 * org.defourier.causal.KramersKronig} relations. They use the public API alone, as a transform of
 * your own would.
 */
package org.defourier.causal;
