/** Variance and volatility swaps, and smiles of implied volatility. */
@NullMarked
package org.aleator.pricing.volatility;

import org.jspecify.annotations.NullMarked;
