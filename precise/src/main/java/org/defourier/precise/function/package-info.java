/**
 * The functions of the formula language, in any precision. Each is written in the arithmetic of
 * balls, in its textbook form, and owes only a bound on the terms that its series leaves out.
 */
package org.defourier.precise.function;
