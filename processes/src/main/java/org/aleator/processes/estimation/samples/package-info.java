/** Checks and arithmetic on a series, which every fit needs. Not exported. */
@NullMarked
package org.aleator.processes.estimation.samples;

import org.jspecify.annotations.NullMarked;
