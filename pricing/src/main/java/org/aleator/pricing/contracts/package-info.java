/**
 * The terms of contracts on one or several assets. A contract knows its dates and what it pays, and
 * no model. Times are years from today, and a contract is on one unit unless it has a notional.
 */
@NullMarked
package org.aleator.pricing.contracts;

import org.jspecify.annotations.NullMarked;
