/** Likelihoods and scaling laws for the Hurst exponent. Not exported. */
@NullMarked
package org.aleator.processes.estimation.hurst;

import org.jspecify.annotations.NullMarked;
