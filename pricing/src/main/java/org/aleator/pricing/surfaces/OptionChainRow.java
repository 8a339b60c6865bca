package org.aleator.pricing.surfaces;

import java.io.Serializable;
import org.aleator.pricing.Greeks;

/**
 * The call and the put of one strike and maturity on a surface. The Greeks are Black and Scholes's,
 * which hold the option's volatility fixed.
 *
 * <pre>{@code
 * for (OptionChainRow row : surface.chain(new double[] {0.5, 1}, 90, 100, 110)) {
 *   System.out.println(row.strike() + " " + row.call().price() + " " + row.put().delta());
 * }
 * }</pre>
 *
 * @param maturity the time to expiry
 * @param strike the strike
 * @param volatility the Black volatility
 * @param call the call's price and Greeks
 * @param put the put's price and Greeks
 * @since 0.2.0
 */
public record OptionChainRow(
    double maturity, double strike, double volatility, Greeks call, Greeks put)
    implements Serializable {}
