package org.aleator.processes.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.Rows;

/**
 * The {@link HullWhite} rate together with its integral from time 0, which discounts along a path.
 * Jointly exact, so a payment needs a point at its own date and none before.
 *
 * <pre>{@code
 * var model = new IntegratedHullWhite(new HullWhite(0.1, 0.01, ForwardCurve.flat(0.03)));
 * double discount = Math.exp(-model.samplePath(TimeGrid.of(0, 10), random).component(1)[1]);
 * }</pre>
 *
 * @param rate the short rate; with reversion 0 it is Ho and Lee's
 * @since 0.2.0
 */
public record IntegratedHullWhite(HullWhite rate) implements StochasticProcess {
  /** Checks the parameters. */
  public IntegratedHullWhite {
    Objects.requireNonNull(rate, "rate");
  }

  @Override
  public List<String> components() {
    return List.of("rate", "integral");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 16L * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    GaussianPairScheme deviations = new GaussianPairScheme(grid, this::step);
    double[][] means = means(grid);
    return (draws, path) -> {
      deviations.fill(draws, path);
      Arrays.setAll(path[0], i -> path[0][i] + means[0][i]);
      Arrays.setAll(path[1], i -> path[1][i] + means[1][i]);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    double[][] means = means(grid);
    return new GaussianPairScheme(grid, this::step).inBlocks((block, i) -> {
      Rows.add(block[0][i], means[0][i]);
      Rows.add(block[1][i], means[1][i]);
    });
  }

  private GaussianPairScheme.Step step(double length) {
    double memory = Exp.decayIntegral(rate.reversion(), length);
    double ofRate = Math.sqrt(Exp.decayIntegral(2 * rate.reversion(), length));
    double ofIntegral = Math.sqrt(integralVariance(length));
    return GaussianPairScheme.Step.of(
        Math.exp(-rate.reversion() * length),
        rate.volatility() * ofRate,
        1,
        memory,
        rate.volatility() * ofIntegral,
        ofIntegral == 0 ? 0 : memory / ofRate * memory / ofIntegral / 2);
  }

  /** Returns the expected rate and the expected integral at each point. */
  private double[][] means(TimeGrid grid) {
    double halfVariance = rate.volatility() * rate.volatility() / 2;
    double[] rates = GaussianPairScheme.tabulate(grid, time -> {
      double memory = Exp.decayIntegral(rate.reversion(), time);
      return rate.curve().at(time) + halfVariance * memory * memory;
    });
    double[] integrals = curveIntegrals(grid);
    Arrays.setAll(integrals, i -> integrals[i] + halfVariance * integralVariance(grid.time(i)));
    return new double[][] {rates, integrals};
  }

  /** The curve is straight between its maturities, so trapezoids that end on them are exact. */
  private double[] curveIntegrals(TimeGrid grid) {
    ForwardCurve curve = rate.curve();
    List<Double> corners = curve.maturities();
    double[] integrals = new double[grid.points()];
    double from = 0;
    double sum = 0;
    for (int point = 1, corner = 0; point < integrals.length; ) {
      boolean atCorner = corner < corners.size() && corners.get(corner) < grid.time(point);
      double to = atCorner ? Math.max(0, corners.get(corner++)) : grid.time(point);
      sum += (to - from) * (curve.at(from) + curve.at(to)) / 2;
      from = to;
      if (!atCorner) {
        integrals[point++] = sum;
      }
    }
    return integrals;
  }

  /** Returns the variance of the integral over this long, for a volatility of 1. */
  private double integralVariance(double length) {
    double reversion = rate.reversion();
    double x = reversion * length;
    if (x > 0.5) {
      double memory = Exp.decayIntegral(reversion, length);
      return (length - memory - reversion * memory * memory / 2) / reversion / reversion;
    }
    // That form cancels for a small x. Its series has the terms (-x)^n (2^(n + 2) - 2) / (n + 3)!.
    double sum = 0;
    double term = 1.0 / 6;
    for (int n = 0; n < 18; n++) {
      sum += term * ((4 << n) - 2);
      term *= -x / (n + 4);
    }
    return sum * length * length * length;
  }
}
