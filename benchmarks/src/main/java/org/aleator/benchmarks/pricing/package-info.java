/** Prices and implied volatilities, beside finmath-lib. */
@NullMarked
package org.aleator.benchmarks.pricing;

import org.jspecify.annotations.NullMarked;
