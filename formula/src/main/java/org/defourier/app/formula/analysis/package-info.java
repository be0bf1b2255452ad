/**
 * What a formula reveals about itself: its features, its waves, and the digits that it loses.
 *
 * <p>Start at {@link org.defourier.app.formula.analysis.Analysis}.
 */
package org.defourier.app.formula.analysis;
