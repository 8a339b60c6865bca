/** Fits models whose variance moves at random: Heston's, AR(1) and rough log variance. */
@NullMarked
package org.aleator.processes.estimation.volatility;

import org.jspecify.annotations.NullMarked;
