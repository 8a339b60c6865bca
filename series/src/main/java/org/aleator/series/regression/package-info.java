/**
 * Least squares on lagged series, and the checks and sums that the statistics share. Not exported.
 */
@NullMarked
package org.aleator.series.regression;

import org.jspecify.annotations.NullMarked;
