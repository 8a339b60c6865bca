/** Value at risk and expected shortfall, with confidence intervals. */
@NullMarked
package org.aleator.pricing.risk;

import org.jspecify.annotations.NullMarked;
