package org.aleator.processes.schemes;

import org.aleator.generators.lanes.XoshiroStreams;
import org.aleator.processes.BlockDraws;

/**
 * The draws of consecutive paths of a simulation with the default generator, each from that path's
 * own stream. Not thread-safe.
 */
public final class StreamDraws implements BlockDraws {
  private final long seed;
  private final boolean antithetic;
  private XoshiroStreams streams = new XoshiroStreams(0);
  private long first;

  /** Prepares for the paths of a seed, which may come in antithetic pairs. */
  public StreamDraws(long seed, boolean antithetic) {
    this.seed = seed;
    this.antithetic = antithetic;
  }

  /** Begins a block of {@code count} paths, from the one numbered {@code first}. */
  public void start(long first, int count) {
    if (streams.lanes() < count) {
      streams = new XoshiroStreams(count);
    }
    this.first = first;
    for (int path = 0; path < count; path++) {
      streams.start(path, seed, antithetic ? (first + path) / 2 : first + path);
    }
  }

  @Override
  public void normals(int factor, int step, double[] row) {
    streams.nextGaussians(row);
    if (antithetic) {
      for (int path = isMirrored(0) ? 0 : 1; path < row.length; path += 2) {
        row[path] = -row[path];
      }
    }
  }

  @Override
  public double uniform(int which, int step, int path) {
    return uniform(streams.nextLong(path), isMirrored(path));
  }

  /** Turns a word into a value strictly between 0 and 1, or into 1 less that value. */
  public static double uniform(long word, boolean mirrored) {
    return (((mirrored ? ~word : word) >>> 11) | 1) * 0x1p-53;
  }

  private boolean isMirrored(int path) {
    return antithetic && (first + path) % 2 == 1;
  }
}
