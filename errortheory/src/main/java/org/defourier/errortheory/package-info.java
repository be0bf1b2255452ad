/**
 * The error of a rule from the poles of f, and the choice of (h, M, N) before sampling.
 *
 * <pre>{@code
 * List<SimplePole> poles = PoleFinder.find(x -> 1 / (1 + x * x), 1);
 * Knowledge known = new Knowledge(Kernel.COS, 5, poles, 1);
 * Rule rule = Planner.of(new ResidueModel(), transform, known).smallestRule(1e-9);
 * }</pre>
 *
 * <p>"The paper" is E. Denich and P. Novati, <i>Some notes on the trapezoidal rule for Fourier type
 * integrals</i>. Every class is immutable and thread-safe.
 */
package org.defourier.errortheory;
