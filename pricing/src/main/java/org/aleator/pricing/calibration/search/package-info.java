/** The bounded least squares that every calibration shares. It is not exported. */
@NullMarked
package org.aleator.pricing.calibration.search;

import org.jspecify.annotations.NullMarked;
