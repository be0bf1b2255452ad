/**
 * The transform of many polynomial pieces at many frequencies, under any kernel.
 *
 * <p>{@link org.defourier.pieces.PieceSum} is the way in. Where the kernel turns little across a
 * piece, it sees only {@code PieceMoments}, which {@code MellinSum} transforms at all frequencies
 * at once, or {@code DirectSum} at each. Where it turns much, {@code Joints} integrates by parts.
 * {@link org.defourier.pieces.PieceFitter} makes pieces of a function that is smooth between known
 * points.
 */
package org.defourier.pieces;
