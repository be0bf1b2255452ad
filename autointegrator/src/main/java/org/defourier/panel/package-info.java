/**
 * One stretch of f as a polynomial: how it is sampled, how far it is trusted, and how it is
 * improved.
 */
@NullMarked
package org.defourier.panel;

import org.jspecify.annotations.NullMarked;
