/** Bulk variates beside Commons RNG's samplers. A score is the time for 4,096 values. */
@NullMarked
package org.aleator.benchmarks.distributions;

import org.jspecify.annotations.NullMarked;
