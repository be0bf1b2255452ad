/**
 * Shows, by interval arithmetic over the complex plane, where a formula is analytic. Start at
 * {@link org.defourier.app.formula.plane.HalfPlane}.
 */
package org.defourier.app.formula.plane;
