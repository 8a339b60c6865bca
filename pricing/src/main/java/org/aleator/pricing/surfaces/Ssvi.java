package org.aleator.pricing.surfaces;

import java.io.Serializable;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.pricing.volatility.SviSmile;

/**
 * The parameters of a whole surface in Gatheral and Jacquier's SSVI form. At k = ln(strike /
 * forward) the total variance is ½ θ (1 + rho φ k + √((φ k + rho)² + 1 - rho²)), where θ is that at
 * the money and φ = eta / (θ<sup>gamma</sup> (1 + θ)<sup>1 - gamma</sup>).
 *
 * <pre>{@code
 * Ssvi ssvi = new Ssvi(-0.6, 1.1, 0.45, List.of(0.5, 1.0), List.of(0.02, 0.045));
 * VolatilitySurface surface = VolatilitySurface.of(ssvi, 100, rates, dividends);
 * }</pre>
 *
 * @param rho the tilt, strictly between -1 and 1
 * @param eta how far the smiles are from flat, at least 0
 * @param gamma how fast they flatten as θ grows, from 0 to 1
 * @param maturities positive, increasing times
 * @param thetas θ at each maturity: the squared volatility at the money times the maturity
 * @since 0.2.0
 */
public record Ssvi(
    double rho, double eta, double gamma, List<Double> maturities, List<Double> thetas)
    implements Serializable {
  /** Checks the parameters, but not for arbitrage. */
  public Ssvi {
    Require.check(Math.abs(rho) < 1, "rho", "lie in (-1, 1)", rho);
    Require.nonNegative("eta", eta);
    Require.within("gamma", gamma, 0, 1);
    maturities = List.copyOf(maturities);
    thetas = List.copyOf(thetas);
    VolatilitySurface.requireMaturities(maturities, thetas.size(), "thetas");
    thetas.forEach(theta -> Require.positive("each theta", theta));
  }

  /** Returns, in raw SVI's parameters, the smile whose total variance at the money is theta. */
  public SviSmile smile(double theta) {
    Require.positive("theta", theta);
    double phi = eta * StrictMath.pow(1 + 1 / theta, gamma) / (1 + theta);
    if (phi < 1e-100) {
      return new SviSmile(theta, 0, rho, 0, 1);
    }
    double rest = (1 - rho) * (1 + rho);
    return new SviSmile(theta * rest / 2, theta * phi / 2, rho, -rho / phi, Math.sqrt(rest) / phi);
  }
}
