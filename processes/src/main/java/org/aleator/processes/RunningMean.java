package org.aleator.processes;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * A mean and its standard error, gathered value by value in constant memory and merged across
 * threads or machines. It is what {@link Simulation#estimate} keeps for each block. Not
 * thread-safe.
 *
 * <pre>{@code
 * Estimate highest = simulation.reduce(
 *         100_000,
 *         () -> new RunningMean(1),
 *         (mean, path) -> mean.add(Arrays.stream(path.values()).max().orElseThrow()),
 *         RunningMean::merge)
 *     .estimate();
 * }</pre>
 */
public final class RunningMean implements Serializable {
  private static final long serialVersionUID = 1;

  /** How many consecutive values are averaged into one independent sample. */
  private final int groupSize;

  /** How many values the unfinished group has. */
  private int pending;

  /** Their sum. */
  private double pendingSum;

  /** How many groups are finished. */
  private long groups;

  /** The mean of their averages. */
  private double mean;

  /** The sum of their averages' squared distances from that mean. */
  private double squares;

  /**
   * Starts with no values. The group size is 1 for independent paths, and 2 for antithetic pairs.
   */
  public RunningMean(int groupSize) {
    Require.count("groupSize", groupSize, 1, Integer.MAX_VALUE);
    this.groupSize = groupSize;
  }

  /** Refuses a number of paths that would give no estimate, for use before they are drawn. */
  public void checkCount(long paths) {
    Require.count("paths", paths, 2L * groupSize, Long.MAX_VALUE);
    if (paths % groupSize != 0) {
      throw new IllegalArgumentException("paths must be a multiple of " + groupSize
          + ", the size of their groups, but was " + paths);
    }
  }

  /** Adds a path's value, which must be finite. */
  public void add(double value) {
    Require.finite("the function's value on a path", value);
    pendingSum += value;
    if (++pending == groupSize) {
      include(1, pendingSum / groupSize, 0);
      pending = 0;
      pendingSum = 0;
    }
  }

  /** Adds all the values of another, which must hold whole groups of the same size. */
  public void merge(RunningMean other) {
    if (other.groupSize != groupSize || other.pending != 0) {
      throw new IllegalArgumentException("only whole groups of " + groupSize + " can be merged");
    }
    if (other.groups > 0) {
      include(other.groups, other.mean, other.squares);
    }
  }

  /** Returns the estimate, which needs at least two groups and no unfinished one. */
  public Estimate estimate() {
    checkCount(groups * groupSize + pending);
    Require.finite("the function's variance over the paths", squares);
    return new Estimate(mean, Math.sqrt(squares / (groups - 1) / groups), groups * groupSize);
  }

  /** The update of Chan, Golub and LeVeque, which does not cancel. */
  private void include(long otherGroups, double otherMean, double otherSquares) {
    double gap = otherMean - mean;
    double share = (double) otherGroups / (groups + otherGroups);
    mean += gap * share;
    squares += otherSquares + gap * share * groups * gap;
    groups += otherGroups;
  }
}
