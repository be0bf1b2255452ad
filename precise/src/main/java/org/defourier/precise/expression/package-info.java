/** The integrand as a graph of operations, which can be shifted, split into waves and evaluated. */
package org.defourier.precise.expression;
