package org.aleator.processes.volatility;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * The SABR model of a forward price: dF = a F<sup>elasticity</sup> dW, and da = volOfVol a dZ. Its
 * components are the forward and the volatility a. A forward that reaches 0 stays there.
 *
 * <pre>{@code
 * double[] forwards = new Sabr(0.05, 0.04, 0.5, 0.4, -0.3).sample(grid, random);
 * }</pre>
 *
 * <p>The volatility is exact. The forward takes Euler steps, in its logarithm if the elasticity is
 * 1, with a bias of the order of the step. Where paths often reach 0 the bias is upward and can be
 * of the order of √step. {@link ShiftedSabr} keeps the expected forward exactly, and
 * {@link NormalSabr} lets it take either sign.
 *
 * @param start the forward at time 0
 * @param volatility alpha, a at time 0
 * @param elasticity beta, in [0, 1]
 * @param volOfVol nu, the volatility of a
 * @param correlation rho, that of W and Z
 */
public record Sabr(
    double start, double volatility, double elasticity, double volOfVol, double correlation)
    implements StochasticProcess {
  private static final double SAFE_DEVIATIONS = 3;

  /** Checks the parameters. */
  public Sabr {
    Require.positive("start", start);
    Require.positive("volatility", volatility);
    Require.within("elasticity", elasticity, 0, 1);
    Require.nonNegative("volOfVol", volOfVol);
    Require.within("correlation", correlation, -1, 1);
  }

  @Override
  public List<String> components() {
    return List.of("forward", "volatility");
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double independent = Math.sqrt(1 - correlation * correlation);
    return (draws, path) -> {
      double[] forwards = path[0];
      double[] volatilities = path[1];
      draws.gaussians(forwards, 1, forwards.length);
      draws.gaussians(volatilities, 1, volatilities.length);
      forwards[0] = start;
      volatilities[0] = volatility;
      for (int i = 1; i < forwards.length; i++) {
        double root = Math.sqrt(grid.step(i - 1));
        double z = volatilities[i];
        forwards[i] = step(
            forwards[i - 1],
            volatilities[i - 1] * root,
            correlation * z + independent * forwards[i]);
        volatilities[i] = volatilities[i - 1] * Exp.martingale(volOfVol * root, z);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    double independent = Math.sqrt(1 - correlation * correlation);
    return NormalBlocks.of(2, (draws, block) -> {
      double[][] forwards = block[0];
      double[][] volatilities = block[1];
      NormalBlocks.drawAll(draws, 0, forwards);
      NormalBlocks.drawAll(draws, 1, volatilities);
      Arrays.fill(forwards[0], start);
      Arrays.fill(volatilities[0], volatility);
      for (int i = 1; i < forwards.length; i++) {
        double root = Math.sqrt(grid.step(i - 1));
        for (int path = 0; path < forwards[i].length; path++) {
          double z = volatilities[i][path];
          double last = volatilities[i - 1][path];
          forwards[i][path] = step(
              forwards[i - 1][path],
              last * root,
              correlation * z + independent * forwards[i][path]);
          volatilities[i][path] = last * Exp.martingale(volOfVol * root, z);
        }
      }
    });
  }

  /** Warns if paths can be expected to reach 0, where each Euler step adds to the mean. */
  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    double gap = 1 - elasticity;
    double deviation =
        volatility * Math.sqrt(Exp.decayIntegral(-volOfVol * volOfVol, grid.horizon()));
    // The forward to the power gap, over gap, has that deviation. So has one step, at most.
    double reach = Math.max(gap, 1 / Math.sqrt(grid.steps())) * SAFE_DEVIATIONS * deviation;
    return gap > 0 && Math.pow(start, gap) < reach
        ? Optional.of("paths of " + this + " often reach 0, which makes the mean forward too high;"
            + " use ShiftedSabr (shifted-sabr), which keeps it")
        : Optional.empty();
  }

  private double step(double forward, double deviation, double z) {
    if (elasticity == 1) {
      return forward * Exp.martingale(deviation, z);
    }
    return forward == 0 ? 0 : Math.max(0, forward + deviation * Math.pow(forward, elasticity) * z);
  }
}
