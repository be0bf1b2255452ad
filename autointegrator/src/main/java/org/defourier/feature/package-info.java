/** The search for what the panels miss: jumps, kinks, peaks, singularities, poles and holes. */
@NullMarked
package org.defourier.feature;

import org.jspecify.annotations.NullMarked;
