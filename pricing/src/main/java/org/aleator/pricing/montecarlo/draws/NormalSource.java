package org.aleator.pricing.montecarlo.draws;

import org.aleator.generators.Generator;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.StreamDraws;

/** Gives each numbered batch of paths its standard normal values. Used by one thread at a time. */
public interface NormalSource {
  /** The number of paths in a batch. */
  int LANES = 64;

  /**
   * The number of independent scramblings of a point set. Consecutive batches take them in turn.
   */
  int SCRAMBLINGS = 64;

  /** Overwrites {@code normals[factor][step][lane]} with values set by the batch's number alone. */
  void fill(long batch, double[][][] normals);

  /** Returns values from each path's own stream. Paths may come in antithetic pairs. */
  static NormalSource pseudorandom(long seed, boolean antithetic) {
    StreamDraws streams = new StreamDraws(seed, antithetic);
    return (batch, normals) -> {
      streams.start(batch * LANES, LANES);
      for (int factor = 0; factor < normals.length; factor++) {
        for (int step = 0; step < normals[factor].length; step++) {
          streams.normals(factor, step, normals[factor][step]);
        }
      }
    };
  }

  /** Returns values whose batches end each factor's motion once in each equally likely slice. */
  static NormalSource stratified(long seed, TimeGrid grid, int factors) {
    return new BridgedPoints(seed, grid, new LatinHypercube(), factors);
  }

  /** Returns values from scrambled Sobol points. */
  static NormalSource sobol(long seed, TimeGrid grid) {
    return new BridgedPoints(seed, grid, new SobolPoints(), PointSet.DIMENSIONS);
  }

  /** Returns values from scrambled Halton points. */
  static NormalSource halton(long seed, TimeGrid grid) {
    return new BridgedPoints(seed, grid, new HaltonPoints(), PointSet.DIMENSIONS);
  }

  /** Returns one of a seed's independent streams. */
  static Generator stream(long seed, long index) {
    return Generators.stream("Xoshiro256pp", seed, index);
  }
}
