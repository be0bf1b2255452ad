package org.defourier.app.plot;

import java.util.function.IntFunction;
import org.defourier.api.Result;
import org.jspecify.annotations.Nullable;

/**
 * The results of one f at some frequencies.
 *
 * @param series the name of its series of data, or an empty string
 * @param parameters the values of the parameters that are swept, if any are
 * @param results the result at each frequency, by its index
 * @param complex whether the results have an imaginary part
 * @param margins what the data leave uncertain, or null if f has no data
 */
@SuppressWarnings("ArrayRecordComponent") // Curves are never compared, and share their frequencies.
public record ResultCurve(
    String series,
    double[] parameters,
    double[] omegas,
    IntFunction<Result> results,
    boolean complex,
    @Nullable Margins margins) {}
