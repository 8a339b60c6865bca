package org.aleator.processes.rates;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.schemes.FactorLists;
import org.aleator.processes.schemes.PathByPath;

/**
 * The Gaussian model of Heath, Jarrow and Morton (1992) for the whole curve of instantaneous
 * forward rates: df(t, T) = Σ (σ ∫σ dt + σ dW) over independent factors, whose volatilities are σ =
 * (volatility + slope u) exp(-decay u) at u = T - t. That drift, with the integral from 0 to u,
 * makes discounted bonds martingales. Exact.
 *
 * <pre>{@code
 * StochasticProcess curves = new HeathJarrowMorton(List.of(0.0, 1.0, 10.0), List.of(0.01),
 *     List.of(0.004), List.of(0.5), ForwardCurve.flat(0.03));
 * }</pre>
 *
 * <p>Its components, "forward1", "forward2" and so on, are f(t, t + tenor) for each tenor. A tenor
 * of 0 gives the short rate. With one factor and no slope that is Hull and White's, and with no
 * decay either it is Ho and Lee's. The last three lists have a value for each factor, or one that
 * they share.
 *
 * @param tenors the times to maturity to report, at least one
 * @param volatilities each factor's volatility of the short rate
 * @param slopes each factor's slope, which makes a hump or changes the sign along the curve
 * @param decays each factor's rate of decay along the curve
 * @param curve the forward rates at time 0
 * @since 0.2.0
 */
public record HeathJarrowMorton(
    List<Double> tenors,
    List<Double> volatilities,
    List<Double> slopes,
    List<Double> decays,
    ForwardCurve curve)
    implements StochasticProcess {
  /** Checks the parameters. */
  public HeathJarrowMorton {
    tenors =
        FactorLists.checked("tenors", tenors, FactorLists.longest(tenors), Require::nonNegative);
    int count = FactorLists.longest(volatilities, slopes, decays);
    volatilities = FactorLists.checked("volatilities", volatilities, count, Require::nonNegative);
    slopes = FactorLists.checked("slopes", slopes, count, Require::finite);
    decays = FactorLists.checked("decays", decays, count, Require::nonNegative);
    Objects.requireNonNull(curve, "curve");
  }

  @Override
  public List<String> components() {
    return FactorLists.numbered("forward", tenors.size()).toList();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * (tenors.size() + 2) * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    List<HumpedFactor> factors = IntStream.range(0, decays.size())
        .mapToObj(i -> new HumpedFactor(volatilities.get(i), slopes.get(i), decays.get(i), grid))
        .toList();
    double[][] means = new double[tenors.size()][grid.points()];
    for (int k = 0; k < means.length; k++) {
      double tenor = tenors.get(k);
      Arrays.setAll(means[k], i -> curve.at(grid.time(i) + tenor));
      for (HumpedFactor factor : factors) {
        factor.addDrift(tenor, means[k]);
      }
    }
    double[][] states = new double[2][grid.points()];
    return (draws, path) -> {
      for (int k = 0; k < path.length; k++) {
        System.arraycopy(means[k], 0, path[k], 0, grid.points());
      }
      for (HumpedFactor factor : factors) {
        factor.fill(draws, states);
        for (int k = 0; k < path.length; k++) {
          factor.addNoise(tenors.get(k), states, path[k]);
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
