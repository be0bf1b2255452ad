package org.defourier.panel;

/**
 * What one panel contributes to the error of the integral at one ω.
 *
 * @param mass the size of its integral, before cancellation
 * @param misfit the error that more samples would reduce
 * @param noise the error from rounding in f, which is independent from panel to panel
 */
public record Estimate(double mass, double misfit, double noise) {}
