/**
 * What users and plugins share: the description of an {@link org.defourier.api.Integral}, its
 * {@link org.defourier.api.Result}, and the three plugin interfaces {@link
 * org.defourier.api.DeTransform}, {@link org.defourier.api.StepSelector} and {@link
 * org.defourier.api.ErrorModel}.
 */
@NullMarked
package org.defourier.api;

import org.jspecify.annotations.NullMarked;
