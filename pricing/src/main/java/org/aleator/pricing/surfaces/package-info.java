/** Surfaces of implied volatility: their fits, their arbitrage, and processes that reprice them. */
@NullMarked
package org.aleator.pricing.surfaces;

import org.jspecify.annotations.NullMarked;
