package org.aleator.pricing.surfaces;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.pricing.surfaces.paths.SurfaceScheme;
import org.aleator.pricing.surfaces.paths.VarianceRow;
import org.aleator.pricing.surfaces.paths.VarianceTable;
import org.aleator.pricing.surfaces.shapes.ModelShape;
import org.aleator.pricing.surfaces.shapes.MoneynessAxis;
import org.aleator.pricing.surfaces.shapes.Smile;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * Dupire's price process, whose volatility is the function of time and price that gives every
 * European option its price on a surface.
 *
 * <pre>{@code
 * LocalVolatility process = LocalVolatility.of(surface, 2); // for paths of up to two years
 * MonteCarloResult price = MonteCarlo.of(process, surface.rates(), 42).price(payoff);
 * }</pre>
 *
 * <p>The components are the price and its local variance. {@link VolatilitySurface#localVolatility}
 * is tabulated within six implied deviations of the forward, and is flat beyond. Each step is
 * lognormal, with the local variance at its first price averaged over its time. The forward is
 * exact, and options have a bias in proportion to the step.
 *
 * <p>Tabulating takes a fraction of a second for a fitted surface, and several seconds for a
 * model's.
 *
 * @since 0.2.0
 */
public final class LocalVolatility implements StochasticProcess {
  private static final long serialVersionUID = 1;

  private static final int NODES = 257;

  /** A model's smiles are smooth, and each node takes five Fourier prices. */
  private static final int MODEL_NODES = 97;

  private static final double PERIOD_GROWTH = 0.08;
  private static final int FEWEST_PERIODS = 16;
  private static final int FEWEST_STEPS = 64;

  private final VolatilitySurface surface;
  private final VarianceTable variances;

  private LocalVolatility(VolatilitySurface surface, VarianceTable variances) {
    this.surface = surface;
    this.variances = variances;
  }

  /**
   * Returns the process for paths up to a horizon of at most 100 years.
   *
   * @throws IllegalArgumentException if the surface has {@link Arbitrage} by then, saying where
   */
  public static LocalVolatility of(VolatilitySurface surface, double horizon) {
    Require.check(horizon > 0 && horizon <= 100, "horizon", "lie in (0, 100] years", horizon);
    List<Arbitrage> found = Arbitrage.in(surface, horizon);
    if (!found.isEmpty()) {
      throw SurfaceArbitrage.refusal(found.get(0).description()
          + (found.size() > 1 ? " (Arbitrage.in lists " + (found.size() - 1) + " more)" : ""));
    }
    double[] times = VarianceTable.periods(
        surface.shape().maturities(), horizon, PERIOD_GROWTH, horizon / FEWEST_PERIODS);
    List<VarianceRow> rows = IntStream.range(1, times.length)
        .mapToObj(i -> row(surface, (times[i - 1] + times[i]) / 2))
        .toList();
    return new LocalVolatility(surface, new VarianceTable(times, rows));
  }

  private static VarianceRow row(VolatilitySurface surface, double time) {
    Smile smile = surface.shape().at(time);
    int nodes = surface.shape() instanceof ModelShape ? MODEL_NODES : NODES;
    return new VarianceRow(
        MoneynessAxis.across(smile, nodes), k -> surface.localVariance(smile, time, k));
  }

  /** Returns the surface that this reprices. */
  public VolatilitySurface surface() {
    return surface;
  }

  /** Returns the latest time that a path may reach. */
  public double horizon() {
    return variances.horizon();
  }

  VarianceTable variances() {
    return variances;
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  /** Returns a 64th of the paths' horizon. */
  @Override
  public double longestStep(double horizon) {
    Require.positive("horizon", horizon);
    return horizon / FEWEST_STEPS;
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
    return 80L * grid.points();
  }

  private SurfaceScheme steps(TimeGrid grid) {
    VarianceRow[] rows = variances.over(grid);
    SurfaceScheme.Step euler = (step, block) -> {
      double[] last = block[0][step];
      double[] next = block[0][step + 1];
      double dt = grid.step(step);
      for (int path = 0; path < next.length; path++) {
        double variance = rows[step].at(last[path]) * dt;
        next[path] = last[path] - variance / 2 + Math.sqrt(variance) * next[path];
      }
    };
    return new SurfaceScheme(grid, surface::forward, rows, euler, 0);
  }

  @Override
  public String toString() {
    return "LocalVolatility[horizon=" + horizon() + "]";
  }
}
