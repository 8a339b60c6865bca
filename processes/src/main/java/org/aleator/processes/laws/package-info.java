/** Probability laws with density, quantiles, moments and characteristic function. */
@NullMarked
package org.aleator.processes.laws;

import org.jspecify.annotations.NullMarked;
