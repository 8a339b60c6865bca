/** Argument checks, quadrature and the Cholesky factor. */
@NullMarked
package org.aleator.numerics;

import org.jspecify.annotations.NullMarked;
