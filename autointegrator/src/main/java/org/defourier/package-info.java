/** The integrator that users call: {@link org.defourier.FourierIntegrator}. */
@NullMarked
package org.defourier;

import org.jspecify.annotations.NullMarked;
