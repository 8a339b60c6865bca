package org.aleator.processes.volatility;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.CausalFilter;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * The rough Bergomi model: dS = drift S dt + √v S dW, where v = variance exp(volOfVol Y - volOfVol²
 * t<sup>2 hurst</sup>/2) and Y = √(2 hurst) ∫ (t - s)<sup>hurst - 1/2</sup> dZ. Its components are
 * the price and the variance. It needs equal steps, at most 2^24.
 *
 * <pre>{@code
 * double[] prices = new RoughBergomi(100, 0, 0.055, 1.9, 0.07, -0.9).sample(grid, random);
 * }</pre>
 *
 * <p>Y follows the hybrid scheme of Bennedsen, Lunde and Pakkanen, exact over the latest step, and
 * the log price takes Euler steps. The expected price and variance are exact. Option prices have a
 * bias that falls more slowly than the step, so use a few hundred steps.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param variance xi, the expected variance at every time
 * @param volOfVol eta, the standard deviation of ln v at time 1
 * @param hurst in (0, 1); markets suggest about 0.1
 * @param correlation rho, that of W and Z
 */
public record RoughBergomi(
    double start, double drift, double variance, double volOfVol, double hurst, double correlation)
    implements StochasticProcess {
  /** Checks the parameters. */
  public RoughBergomi {
    Require.positive("start", start);
    Require.finite("drift", drift);
    Require.nonNegative("variance", variance);
    Require.nonNegative("volOfVol", volOfVol);
    ProcessChecks.hurst(hurst);
    Require.within("correlation", correlation, -1, 1);
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return CausalFilter.workingBytes(grid.steps()) + 24L * grid.steps();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double dt = ProcessChecks.transformableStep("rough Bergomi", grid);
    double power = hurst + 0.5;
    double unit = volOfVol * Math.pow(dt, hurst);
    // The part of the latest step's integral that its Brownian increment does not explain.
    double residual = unit * Math.abs(hurst - 0.5) / power;
    double[] weights = new double[grid.steps()];
    double[] halfVariances = new double[grid.steps()];
    double logVariance = residual * residual;
    for (int k = 0; k < weights.length; k++) {
      double kernelMean =
          Math.pow(k + 1, power) * -Math.expm1(power * Math.log1p(-1.0 / (k + 1))) / power;
      weights[k] = unit * Math.sqrt(2 * hurst) * kernelMean;
      logVariance += weights[k] * weights[k];
      halfVariances[k] = logVariance / 2;
    }
    CausalFilter filter = new CausalFilter(weights);
    double[] shocks = new double[grid.steps()];
    double independent = Math.sqrt(1 - correlation * correlation);
    double growth = Math.exp(drift * dt);
    return (draws, path) -> {
      double[] prices = path[0];
      double[] variances = path[1];
      draws.gaussians(shocks, 0, shocks.length);
      draws.gaussians(prices, 1, prices.length);
      draws.gaussians(variances, 1, variances.length);
      for (int i = 0; i < shocks.length; i++) {
        prices[i + 1] = correlation * shocks[i] + independent * prices[i + 1];
      }
      filter.apply(shocks);
      prices[0] = start;
      variances[0] = variance;
      for (int i = 0; i < shocks.length; i++) {
        prices[i + 1] =
            prices[i] * growth * Exp.martingale(Math.sqrt(variances[i] * dt), prices[i + 1]);
        variances[i + 1] =
            variance * Exp.of(shocks[i] + residual * variances[i + 1] - halfVariances[i]);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
