/**
 * Prices of contracts on lognormal assets by formula, their Greeks, and implied volatility. Start
 * with {@link org.aleator.pricing.formulas.BlackScholes}.
 */
@NullMarked
package org.aleator.pricing.formulas;

import org.jspecify.annotations.NullMarked;
