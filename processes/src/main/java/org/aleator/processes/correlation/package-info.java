/** Correlations that move at random between -1 and 1. */
@NullMarked
package org.aleator.processes.correlation;

import org.jspecify.annotations.NullMarked;
