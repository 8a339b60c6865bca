package org.aleator.pricing.montecarlo;

import org.aleator.pricing.montecarlo.draws.NormalSource;
import org.aleator.pricing.montecarlo.tallies.Tally.Grouping;
import org.aleator.processes.TimeGrid;

/**
 * How a {@link MonteCarlo} engine spreads its paths. All but the first two need a process with a
 * {@linkplain org.aleator.processes.BlockScheme block scheme}.
 *
 * @since 0.2.0
 */
public enum Sampling {
  /** Independent paths. */
  PLAIN,
  /** Pairs of paths with opposite draws. */
  ANTITHETIC,
  /** Groups of 64 paths, whose Brownian motions end in 64 equally likely slices. */
  STRATIFIED,
  /**
   * 64 independent scramblings of Sobol's sequence, through a Brownian bridge. Usually the best.
   * The points give a path's first 128 draws.
   */
  SOBOL,
  /** The same with Halton's sequence. */
  HALTON;

  boolean needsBlockScheme() {
    return this != PLAIN && this != ANTITHETIC;
  }

  /** A shift treats a batch's lanes unalike, so then only whole batches have the same law. */
  Grouping grouping(boolean shifted) {
    return switch (this) {
      case PLAIN -> new Grouping(shifted ? NormalSource.LANES : 1, 0);
      case ANTITHETIC -> new Grouping(shifted ? NormalSource.LANES : 2, 0);
      case STRATIFIED -> new Grouping(NormalSource.LANES, 0);
      case SOBOL, HALTON -> new Grouping(NormalSource.LANES, NormalSource.SCRAMBLINGS);
    };
  }

  NormalSource source(long seed, TimeGrid grid, int factors) {
    return switch (this) {
      case PLAIN, ANTITHETIC -> NormalSource.pseudorandom(seed, this == ANTITHETIC);
      case STRATIFIED -> NormalSource.stratified(seed, grid, factors);
      case SOBOL -> NormalSource.sobol(seed, grid);
      case HALTON -> NormalSource.halton(seed, grid);
    };
  }
}
