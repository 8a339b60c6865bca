package org.aleator.pricing.surfaces;

import java.io.Serializable;

/**
 * The figures by which traders describe one maturity's smile. Volatilities are fractions.
 *
 * <pre>{@code
 * double riskReversal = surface.measures(1, 0.25).riskReversal(); // one year, 25 delta
 * }</pre>
 *
 * @param level the volatility at the forward
 * @param skew its slope in ln(strike) there
 * @param riskReversal the volatility at {@code callStrike} less that at {@code putStrike}
 * @param butterfly the mean of those two volatilities, less the level
 * @param putStrike the strike of the put with the chosen delta
 * @param callStrike the strike of the call with that delta
 * @since 0.2.0
 */
public record SmileMeasures(
    double level,
    double skew,
    double riskReversal,
    double butterfly,
    double putStrike,
    double callStrike)
    implements Serializable {}
