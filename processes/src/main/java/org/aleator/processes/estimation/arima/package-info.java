/** Fits ARIMA series by their exact likelihood. */
@NullMarked
package org.aleator.processes.estimation.arima;

import org.jspecify.annotations.NullMarked;
