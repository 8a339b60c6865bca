package org.aleator.pricing.surfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.numerics.Require;
import org.aleator.pricing.surfaces.paths.LeveragedStep;
import org.aleator.pricing.surfaces.paths.Particles;
import org.aleator.pricing.surfaces.paths.SurfaceScheme;
import org.aleator.pricing.surfaces.paths.VarianceRow;
import org.aleator.pricing.surfaces.paths.VarianceTable;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.volatility.Heston;

/**
 * Heston's model with its volatility multiplied by a leverage L(t, S), chosen so that every
 * European option has its price on a surface. It keeps today's smiles, as {@link LocalVolatility}
 * does, but its future smiles are more like Heston's, which matters to barriers and cliquets.
 *
 * <pre>{@code
 * var process = StochasticLocalVolatility.calibrate(LocalVolatility.of(surface, 2), heston, 42);
 * MonteCarloResult price = MonteCarlo.of(process, surface.rates(), 7).price(payoff);
 * }</pre>
 *
 * <p>The components are the price, its variance L² v, and Heston's variance v. The forward is
 * exact. Options have a bias in proportion to the step, and the error of the particles that found
 * L, which no simulation's standard error includes.
 *
 * @since 0.2.0
 */
public final class StochasticLocalVolatility implements StochasticProcess {
  private static final long serialVersionUID = 1;

  private static final int PARTICLES = 1 << 16;
  private static final double PERIOD_GROWTH = 0.02;
  private static final int FEWEST_PERIODS = 256;
  private static final int MOST_PERIODS = 8192;

  private final LocalVolatility local;
  private final Heston heston;
  private final VarianceTable squaredLeverage;

  private StochasticLocalVolatility(
      LocalVolatility local, Heston heston, VarianceTable squaredLeverage) {
    this.local = local;
    this.heston = heston;
    this.squaredLeverage = squaredLeverage;
  }

  /** As {@link #calibrate(LocalVolatility, Heston, long, int)}, with 65,536 particles. */
  public static StochasticLocalVolatility calibrate(
      LocalVolatility local, Heston heston, long seed) {
    return calibrate(local, heston, seed, PARTICLES);
  }

  /**
   * Finds the leverage by the particle method, on the calling thread. Interrupting it ends the
   * work.
   *
   * @param local gives the surface, the forwards and the horizon
   * @param heston gives the variance and its correlation; its start and drift have no effect
   * @param seed fixes the particles' draws
   * @param particles from 1,024 to 16,777,216; four times as many halve their error
   * @throws IllegalArgumentException if fresh paths miss a volatility within one deviation of the
   *     forward by over 2% of itself plus four standard errors, as they do if the variance spends
   *     too long near 0
   */
  public static StochasticLocalVolatility calibrate(
      LocalVolatility local, Heston heston, long seed, int particles) {
    Require.count("particles", particles, 1 << 10, 1 << 24);
    Require.memory(particles + " particles", 56.0 * particles);
    Require.check(
        heston.reversion() * heston.meanVariance() > 0,
        "reversion × meanVariance",
        "be positive, since the leverage cannot scale up a variance that stays at 0",
        heston.reversion() * heston.meanVariance());
    double horizon = local.horizon();
    double longest = Math.min(horizon / FEWEST_PERIODS, heston.longestStep(horizon) / 2);
    if (horizon / longest > MOST_PERIODS) {
      throw new IllegalArgumentException("the variance of " + heston + " moves too fast for "
          + MOST_PERIODS + " steps; lower its volOfVol or reversion, or the horizon");
    }
    double[] times = VarianceTable.periods(
        local.surface().shape().maturities(), horizon, PERIOD_GROWTH, longest);
    // No path of a simulation with the same seed has this stream.
    Generator random = Generators.stream("Xoshiro256pp", seed, Long.MAX_VALUE);
    Particles cloud = new Particles(heston, particles, random);
    List<VarianceRow> rows = new ArrayList<>();
    for (int i = 1; i < times.length; i++) {
      rows.add(
          cloud.advance(local.variances().over(times[i - 1], times[i]), times[i] - times[i - 1]));
    }
    verify(local.surface(), times, rows, new Particles(heston, particles / 2, random));
    return new StochasticLocalVolatility(local, heston, new VarianceTable(times, rows));
  }

  /** A leverage can make up for the bias of its own steps, so fresh paths take shorter ones. */
  private static void verify(
      VolatilitySurface surface, double[] times, List<VarianceRow> rows, Particles fresh) {
    double due = times[rows.size()] / 16;
    for (int i = 1; i < times.length; i++) {
      double half = (times[i] - times[i - 1]) / 2;
      fresh.follow(rows.get(i - 1), half);
      fresh.follow(rows.get(i - 1), half);
      if (times[i] >= due) {
        RepricingCheck.require(surface, times[i], fresh.logMoneyness());
        due *= 2;
      }
    }
  }

  /** Returns the surface that this reprices. */
  public VolatilitySurface surface() {
    return local.surface();
  }

  /** Returns the latest time that a path may reach. */
  public double horizon() {
    return local.horizon();
  }

  /** Returns L. It is near 1 where Heston's model alone gives the surface. */
  public double leverage(double time, double price) {
    Require.within("time", time, 0, horizon());
    Require.positive("price", price);
    return Math.sqrt(
        squaredLeverage.at(time).at(StrictMath.log(price / surface().forward(time))));
  }

  /** Returns "price", "variance" and "hestonVariance". */
  @Override
  public List<String> components() {
    return List.of("price", "variance", "hestonVariance");
  }

  /** Returns the shorter of those of local volatility and of Heston's model. */
  @Override
  public double longestStep(double horizon) {
    return Math.min(local.longestStep(horizon), heston.longestStep(horizon));
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return steps(grid);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return Optional.of(steps(grid));
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 192L * grid.points();
  }

  private SurfaceScheme steps(TimeGrid grid) {
    VarianceRow[] rows = squaredLeverage.over(grid);
    LeveragedStep[] steps = new LeveragedStep[grid.steps()];
    Arrays.setAll(steps, step -> new LeveragedStep(heston, grid.step(step)));
    SurfaceScheme.Step leveraged = (step, block) -> steps[step].take(
        rows[step],
        block[0][step],
        block[SurfaceScheme.HESTON][step],
        block[0][step + 1],
        block[SurfaceScheme.HESTON][step + 1]);
    return new SurfaceScheme(grid, surface()::forward, rows, leveraged, 0, heston.variance());
  }

  @Override
  public String toString() {
    return "StochasticLocalVolatility[" + heston + ", horizon=" + horizon() + "]";
  }
}
