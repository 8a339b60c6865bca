/** Tests for unit roots, stationarity and cointegration. */
@NullMarked
package org.aleator.series.stationarity;

import org.jspecify.annotations.NullMarked;
