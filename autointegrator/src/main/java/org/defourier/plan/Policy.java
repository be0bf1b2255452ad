package org.defourier.plan;

import org.defourier.SweepMode;
import org.defourier.api.Tolerance;
import org.defourier.rule.Strategy;

/**
 * All that an integrator was built with, which each of its requests runs under.
 *
 * @param strategy how rules are chosen
 * @param tolerance the accuracy asked for
 * @param budget the most evaluations of f for one integral
 * @param sweep how the frequencies of a sweep are computed
 */
public record Policy(Strategy strategy, Tolerance tolerance, long budget, SweepMode sweep) {}
