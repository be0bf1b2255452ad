package org.defourier.app.plot;

import org.jspecify.annotations.Nullable;

/**
 * What measured data leave uncertain in a {@link ResultCurve}, at each of its frequencies.
 *
 * @param dataError what interpolation and extension may have cost, or null if that is not wanted
 * @param sigma the standard deviation, or null if the data have none
 */
@SuppressWarnings("ArrayRecordComponent") // Margins are never compared.
public record Margins(double @Nullable [] dataError, double @Nullable [] sigma) {}
