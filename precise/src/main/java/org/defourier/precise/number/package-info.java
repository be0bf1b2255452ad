/**
 * Numbers of any precision. {@link org.defourier.precise.number.Ball} is the one to compute with,
 * as it knows its own error. The others are its midpoints.
 */
package org.defourier.precise.number;
