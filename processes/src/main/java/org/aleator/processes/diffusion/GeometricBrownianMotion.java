package org.aleator.processes.diffusion;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.NormalBlocks;
import org.aleator.processes.schemes.ProcessChecks;
import org.aleator.processes.schemes.Rows;
import org.apache.commons.numbers.complex.Complex;

/**
 * The Black-Scholes price: dS = drift S dt + volatility S dW. Exact.
 *
 * <pre>{@code
 * double[] prices = new GeometricBrownianMotion(100, 0.05, 0.2).sample(grid, random);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatility the standard deviation of the log return over unit time
 */
public record GeometricBrownianMotion(double start, double drift, double volatility)
    implements PriceModel {
  /** Checks the parameters. */
  public GeometricBrownianMotion {
    ProcessChecks.price(start, drift, volatility);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    IntFunction<MarkovSchemes.Linear> steps = MarkovSchemes.perStep(grid, this::logStep);
    int run = grid.isUniform() ? grid.steps() : 1;
    // One loop, so that the exponentials hide the latency of the running sum.
    return (draws, path) -> {
      double[] prices = path[0];
      draws.gaussians(prices, 1, prices.length);
      prices[0] = start;
      double logReturn = 0;
      for (int from = 0; from < grid.steps(); from += run) {
        MarkovSchemes.Linear step = steps.apply(from);
        for (int i = from + 1; i <= from + run; i++) {
          logReturn += step.offset() + step.deviation() * prices[i];
          prices[i] = start * Exp.of(logReturn);
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    IntFunction<MarkovSchemes.Linear> steps = MarkovSchemes.perStep(grid, this::logStep);
    return NormalBlocks.of(1, (draws, block) -> {
      double[][] prices = block[0];
      Arrays.fill(prices[0], start);
      double[] logReturns = new double[prices[0].length];
      double[] next = new double[logReturns.length];
      for (int step = 0; step < grid.steps(); step++) {
        draws.normals(0, step, next);
        steps.apply(step).advance(logReturns, next);
        System.arraycopy(next, 0, logReturns, 0, next.length);
        Exp.ofAll(logReturns, prices[step + 1]);
        Rows.multiply(prices[step + 1], start);
      }
    });
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return z.multiply(z.subtract(1)).multiply(volatility * volatility * time / 2);
  }

  @Override
  public MomentRange momentRange(double time) {
    return MomentRange.ALL;
  }

  private MarkovSchemes.Linear logStep(double dt) {
    return new MarkovSchemes.Linear(
        (drift - volatility * volatility / 2) * dt, 1, volatility * Math.sqrt(dt));
  }
}
