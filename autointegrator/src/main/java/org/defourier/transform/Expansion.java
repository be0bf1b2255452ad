package org.defourier.transform;

import java.util.List;

/**
 * An approximation to f(sign × x) for x ≥ 0, as parts that add up.
 *
 * @param sign 1, or −1 for the mirror image of the negative axis
 * @param parts f, under a smooth window if it oscillates for ever
 * @param steps then what is added each time that window widens by √2; else none
 */
public record Expansion(int sign, List<Portion> parts, List<List<Portion>> steps) {}
