/** Double exponential rules in any precision, and their sums. */
package org.defourier.precise.rule;
