/** Means, control variates and standard errors, gathered in constant memory. */
@NullMarked
package org.aleator.pricing.montecarlo.tallies;

import org.jspecify.annotations.NullMarked;
