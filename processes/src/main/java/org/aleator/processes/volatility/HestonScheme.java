package org.aleator.processes.volatility;

import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.MarkovSchemes;
import org.aleator.processes.schemes.PairedScheme;

/**
 * Takes {@link HestonStep}s along a grid. A step cannot start until the previous step's two square
 * roots finish, so two paths are interleaved to keep the CPU busy.
 */
final class HestonScheme implements PairedScheme {
  private final Heston model;
  private final IntFunction<HestonStep> steps;

  HestonScheme(Heston model, TimeGrid grid) {
    this.model = model;
    steps = MarkovSchemes.perStep(grid, dt -> new HestonStep(model, dt));
  }

  @Override
  public void fill(Draws draws, double[][] path) {
    begin(draws, path);
    DoubleSupplier uniform = draws::uniform;
    double[] prices = path[0];
    double[] variances = path[1];
    for (int i = 1; i < prices.length; i++) {
      steps.apply(i - 1).take(uniform, prices, variances, i);
    }
  }

  @Override
  public void fillPair(Draws draws, double[][] path, Draws otherDraws, double[][] otherPath) {
    begin(draws, path);
    begin(otherDraws, otherPath);
    DoubleSupplier uniform = draws::uniform;
    DoubleSupplier otherUniform = otherDraws::uniform;
    for (int i = 1; i < path[0].length; i++) {
      HestonStep step = steps.apply(i - 1);
      step.take(uniform, path[0], path[1], i);
      step.take(otherUniform, otherPath[0], otherPath[1], i);
    }
  }

  /** Writes the start, and at every later point the normal values that its step will use. */
  private void begin(Draws draws, double[][] path) {
    draws.gaussians(path[0], 1, path[0].length);
    draws.gaussians(path[1], 1, path[1].length);
    path[0][0] = model.start();
    path[1][0] = model.variance();
  }
}
