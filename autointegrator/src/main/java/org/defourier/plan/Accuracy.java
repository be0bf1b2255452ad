package org.defourier.plan;

import org.defourier.Precision;
import org.defourier.api.Part;

/**
 * What is asked of a result besides its tolerance.
 *
 * @param digits the significant digits wanted, or 0 to go by the tolerance
 */
public record Accuracy(Precision precision, int digits, Part part) {}
