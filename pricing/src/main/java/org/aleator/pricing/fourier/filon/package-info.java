/** Filon's method for oscillating integrals. It is not exported. */
@NullMarked
package org.aleator.pricing.fourier.filon;

import org.jspecify.annotations.NullMarked;
