/**
 * Prices and Greeks by simulation, for any process and any payoff. Start at
 * {@link org.aleator.pricing.montecarlo.MonteCarlo}.
 */
@NullMarked
package org.aleator.pricing.montecarlo;

import org.jspecify.annotations.NullMarked;
