package org.aleator.processes.volatility;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.NormalBlocks;

/**
 * Takes {@link HestonStep}s on many paths at once. Factor 0 drives the part of the price that is
 * independent of the variance, and factor 1 the variance. A variance near 0 takes the uniform value
 * in place of factor 1.
 */
final class HestonBlocks implements BlockScheme {
  private final Heston model;
  private final IntFunction<HestonStep> steps;

  HestonBlocks(Heston model, TimeGrid grid) {
    this.model = model;
    steps = MarkovSchemes.perStep(grid, dt -> new HestonStep(model, dt));
  }

  @Override
  public int normals() {
    return 2;
  }

  @Override
  public int uniforms() {
    return 1;
  }

  @Override
  public void fill(BlockDraws draws, double[][][] block) {
    double[][] prices = block[0];
    double[][] variances = block[1];
    NormalBlocks.drawAll(draws, 0, prices);
    NormalBlocks.drawAll(draws, 1, variances);
    Arrays.fill(prices[0], model.start());
    Arrays.fill(variances[0], model.variance());
    HestonRows rows = new HestonRows(draws, prices, variances);
    for (int step = 0; step + 1 < prices.length; step++) {
      rows.advance(steps.apply(step), step);
    }
  }
}
