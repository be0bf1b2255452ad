/** The one place where f is called, counted and held to its budget. */
@NullMarked
package org.defourier.sample;

import org.jspecify.annotations.NullMarked;
