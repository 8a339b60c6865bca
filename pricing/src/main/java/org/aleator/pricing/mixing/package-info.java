/**
 * Whole surfaces of Black volatilities for Bergomi's models by the mixing formula: only the
 * variance is simulated, since the price is lognormal given its path.
 */
@NullMarked
package org.aleator.pricing.mixing;

import org.jspecify.annotations.NullMarked;
