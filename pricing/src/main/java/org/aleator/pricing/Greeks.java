package org.aleator.pricing;

import java.io.Serializable;

/**
 * A price and its derivatives. Each is per unit, not per cent: a volatility that rises from 0.20 to
 * 0.21 adds about vega / 100.
 *
 * <pre>{@code
 * Greeks greeks = BlackScholes.greeks(EuropeanOption.call(100, 1), market);
 * double sharesToSell = greeks.delta();
 * }</pre>
 *
 * @param price the present value
 * @param delta ∂/∂spot
 * @param gamma ∂²/∂spot²
 * @param vega ∂/∂volatility
 * @param theta the change per year as time passes and every date comes nearer
 * @param rho ∂/∂rate
 * @param dividendRho ∂/∂dividend
 * @param vanna ∂²/∂spot∂volatility
 * @param volga ∂²/∂volatility²
 * @since 0.2.0
 */
public record Greeks(
    double price,
    double delta,
    double gamma,
    double vega,
    double theta,
    double rho,
    double dividendRho,
    double vanna,
    double volga)
    implements Serializable {}
