/** Fits hidden Markov models, and finds the regimes in a series. */
@NullMarked
package org.aleator.processes.estimation.regimes;

import org.jspecify.annotations.NullMarked;
