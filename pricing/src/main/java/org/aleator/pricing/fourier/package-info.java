/** European prices at many strikes, from a model's characteristic function. */
@NullMarked
package org.aleator.pricing.fourier;

import org.jspecify.annotations.NullMarked;
