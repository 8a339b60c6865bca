package org.aleator.processes.diffusion;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * The G2++ short rate: r = x + y + φ(t), where x and y are correlated Ornstein-Uhlenbeck processes
 * that start at and revert to 0, and φ makes bond prices match today's curve. Exact.
 *
 * <pre>{@code
 * var model = new TwoFactorGaussian(0.5, 0.01, 0.05, 0.008, -0.7, ForwardCurve.flat(0.03));
 * double[] rates = model.sample(grid, random);
 * }</pre>
 *
 * @param firstReversion x's rate of mean reversion, at least 0; Brigo and Mercurio's a
 * @param firstVolatility the scale of x's noise, σ
 * @param secondReversion y's rate of mean reversion, b
 * @param secondVolatility the scale of y's noise, η
 * @param correlation that of the two noises, ρ
 * @param curve today's forward rates
 * @since 0.2.0
 */
public record TwoFactorGaussian(
    double firstReversion,
    double firstVolatility,
    double secondReversion,
    double secondVolatility,
    double correlation,
    ForwardCurve curve)
    implements StochasticProcess {
  /** Checks the parameters. */
  public TwoFactorGaussian {
    Require.nonNegative("firstReversion", firstReversion);
    Require.nonNegative("firstVolatility", firstVolatility);
    Require.nonNegative("secondReversion", secondReversion);
    Require.nonNegative("secondVolatility", secondVolatility);
    Require.within("correlation", correlation, -1, 1);
    Objects.requireNonNull(curve, "curve");
  }

  @Override
  public List<String> components() {
    return List.of("rate", "x", "y");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    GaussianPairScheme factors = new GaussianPairScheme(grid, this::step);
    double[] means = GaussianPairScheme.tabulate(grid, this::meanRate);
    return (draws, path) -> {
      factors.fill(draws, path);
      Arrays.setAll(path[0], i -> path[1][i] + path[2][i] + means[i]);
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    double[] means = GaussianPairScheme.tabulate(grid, this::meanRate);
    return new GaussianPairScheme(grid, this::step)
        .inBlocks((block, i) ->
            Arrays.setAll(block[0][i], path -> block[1][i][path] + block[2][i][path] + means[i]));
  }

  private GaussianPairScheme.Step step(double length) {
    double first = Math.sqrt(Exp.decayIntegral(2 * firstReversion, length));
    double second = Math.sqrt(Exp.decayIntegral(2 * secondReversion, length));
    double joint = Exp.decayIntegral(firstReversion + secondReversion, length);
    return GaussianPairScheme.Step.of(
        Math.exp(-firstReversion * length),
        firstVolatility * first,
        Math.exp(-secondReversion * length),
        0,
        secondVolatility * second,
        correlation * joint / first / second);
  }

  private double meanRate(double time) {
    double first = firstVolatility * Exp.decayIntegral(firstReversion, time);
    double second = secondVolatility * Exp.decayIntegral(secondReversion, time);
    return curve.at(time) + (first * first + second * second) / 2 + correlation * first * second;
  }
}
