/** Prices of contracts. A contract, its market and the method of pricing it are separate types. */
@NullMarked
package org.aleator.pricing;

import org.jspecify.annotations.NullMarked;
