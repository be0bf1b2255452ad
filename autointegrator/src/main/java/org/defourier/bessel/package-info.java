/** What a Bessel kernel needs that a Fourier kernel does not: its values, rules and moments. */
package org.defourier.bessel;
