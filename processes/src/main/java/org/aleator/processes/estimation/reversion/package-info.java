/** Regressions and likelihoods for a series that reverts to a mean. Not exported. */
@NullMarked
package org.aleator.processes.estimation.reversion;

import org.jspecify.annotations.NullMarked;
