/** Interest rates with several factors, and models of the whole forward curve. */
@NullMarked
package org.aleator.processes.rates;

import org.jspecify.annotations.NullMarked;
