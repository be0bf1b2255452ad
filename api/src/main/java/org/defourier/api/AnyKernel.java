package org.defourier.api;

/** The oscillating factor K(ωx) of an integral: a Fourier {@link Kernel}, or a Bessel function. */
public sealed interface AnyKernel permits Kernel, BesselKernel {}
