/** Fourier transforms. */
@NullMarked
package org.aleator.numerics.fourier;

import org.jspecify.annotations.NullMarked;
