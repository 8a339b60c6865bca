/** Variance measured from frequent returns, its forecast, and its link with returns. */
@NullMarked
package org.aleator.series.volatility;

import org.jspecify.annotations.NullMarked;
