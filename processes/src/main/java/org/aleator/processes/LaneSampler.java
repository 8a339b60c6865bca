package org.aleator.processes;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.aleator.generators.Generators;
import org.aleator.generators.lanes.XoshiroStreams;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.Rows;
import org.aleator.processes.schemes.StreamDraws;

/** Draws a simulation's paths side by side with a {@link BlockScheme}. Not thread-safe. */
final class LaneSampler {
  /** Fewer paths than this gain nothing from vector instructions. */
  static final int FEWEST_LANES = 16;

  /** Blocks that are all smaller than this gain too little to repay their rows' overhead. */
  static final int FEWEST_PAYING_LANES = 32;

  /** On a shorter grid, starting each path's stream takes most of the time either way. */
  static final int FEWEST_STEPS = 4;

  /** With more, a block of a few hundred steps would not stay in the second-level cache. */
  static final int MOST_LANES = 300;

  /** The steps that repay the compiler's work on a block scheme. Until then lanes are slower. */
  static final long WARM_UP_STEPS = 1L << 24;

  /** The steps that this JVM has been asked for, counted up to {@link #WARM_UP_STEPS}. */
  private static final AtomicLong STEPS_SO_FAR = new AtomicLong();

  private final BlockScheme scheme;
  private final StreamDraws draws;
  private final SamplePath path;
  private double[][][] block = new double[0][][];

  LaneSampler(Simulation simulation, BlockScheme scheme) {
    this.scheme = scheme;
    draws = new StreamDraws(simulation.seed(), simulation.antithetic());
    path = new SamplePath(simulation.grid(), simulation.process().components().size());
  }

  /** Tells whether lanes would make so many of a simulation's paths sooner. */
  static boolean pays(Simulation simulation, long paths) {
    if (Math.min(paths, simulation.blockSize()) < FEWEST_PAYING_LANES
        || simulation.grid().steps() < FEWEST_STEPS) {
      return false;
    }
    long steps = Math.min(paths, WARM_UP_STEPS) * simulation.grid().steps();
    // The count comes first, since asking the JVM about its vectors would delay a short run.
    return STEPS_SO_FAR.updateAndGet(sum -> Math.min(WARM_UP_STEPS, sum + steps)) == WARM_UP_STEPS
        && XoshiroStreams.areFast()
        && Generators.find(simulation.generator())
            .orElseThrow()
            .name()
            .equals(XoshiroStreams.ALGORITHM);
  }

  /** Returns the sampler, if the process has a block scheme that steps paths side by side. */
  static Optional<LaneSampler> of(Simulation simulation) {
    return simulation
        .process()
        .blockScheme(simulation.grid())
        .filter(scheme -> !(scheme instanceof PathByPath))
        .map(scheme -> new LaneSampler(simulation, scheme));
  }

  /**
   * Hands over paths in order from index {@code from}, and returns the index at which it stopped.
   * That is short of {@code to} if too few paths are left, or if one of the next paths fails: the
   * plain scheme then reports the failure at the right path.
   */
  long forEach(long from, long to, Consumer<SamplePath> action) {
    int parts = (int) ((to - from + MOST_LANES - 1) / MOST_LANES);
    int lanes = (int) ((to - from + parts - 1) / parts);
    long first = from;
    while (to - first >= FEWEST_LANES && fill(first, lanes)) {
      for (int lane = 0; lane < lanes && first < to; lane++) {
        path.show(block, lane, first++);
        action.accept(path);
      }
    }
    return first;
  }

  private boolean fill(long first, int lanes) {
    if (block.length == 0 || block[0][0].length != lanes) {
      block = new double[path.components.length][path.grid().points()][lanes];
    }
    draws.start(first, lanes);
    try {
      scheme.fill(draws, block);
    } catch (RuntimeException refused) {
      return false;
    }
    return Rows.areFinite(block);
  }
}
