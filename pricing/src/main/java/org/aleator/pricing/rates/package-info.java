/** Options on bonds and interest rates, and their prices under short-rate models. */
@NullMarked
package org.aleator.pricing.rates;

import org.jspecify.annotations.NullMarked;
