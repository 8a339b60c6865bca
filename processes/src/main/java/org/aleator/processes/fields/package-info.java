/** Gaussian processes of any stationary covariance, and fractional fields in the plane. */
@NullMarked
package org.aleator.processes.fields;

import org.jspecify.annotations.NullMarked;
