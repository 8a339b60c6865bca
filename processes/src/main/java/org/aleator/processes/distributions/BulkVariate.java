package org.aleator.processes.distributions;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.aleator.processes.Draws;

/** A variate that fills arrays by a faster method than that of its single draws. */
record BulkVariate(Variate single, Filler filler) implements Variate {
  /** Fills a range that lies inside the array. */
  interface Filler {
    void fill(double[] values, int from, int to, RandomGenerator random);
  }

  @Override
  public double draw(Draws draws) {
    return single.draw(draws);
  }

  @Override
  public void fill(double[] values, int from, int to, RandomGenerator random) {
    Objects.checkFromToIndex(from, to, values.length);
    filler.fill(values, from, to, random);
  }
}
