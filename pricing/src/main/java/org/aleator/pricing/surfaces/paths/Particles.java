package org.aleator.pricing.surfaces.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.aleator.generators.Generator;
import org.aleator.pricing.surfaces.shapes.MoneynessAxis;
import org.aleator.processes.volatility.Heston;

/**
 * Finds a leverage function by the particle method (Guyon and Henry-Labordère 2012, "Being
 * particular about calibration"). All paths take each step together, and before it the squared
 * leverage is set to the local variance over the mean variance of the paths at that price.
 */
public final class Particles {
  /** The fewest paths whose variances are averaged, as they are in the far tails. */
  private static final int SMALLEST_GROUP = 32;

  /** Near the forward, a group needs this share of the paths. */
  private static final double CENTRAL_SHARE = 1.0 / 64;

  private final Heston model;
  private final Generator random;
  private double[] logMoneyness;
  private double[] variances;
  private double[] spareLogMoneyness;
  private double[] spareVariances;

  /** Starts every path at the forward. */
  public Particles(Heston model, int count, Generator random) {
    this.model = model;
    this.random = random;
    logMoneyness = new double[count];
    variances = new double[count];
    spareLogMoneyness = new double[count];
    spareVariances = new double[count];
    Arrays.fill(variances, model.variance());
  }

  /** Takes a step, and returns the squared leverage that gave it this local variance. */
  public VarianceRow advance(VarianceRow localVariance, double dt) {
    LeveragedStep step = new LeveragedStep(model, dt);
    // Paths at a variance of 0 gain this much during the step.
    double least = step.meanVariance(0);
    // The local variance is that of the step's middle, so the variances drift there together.
    double overall = Arrays.stream(variances).sum() / variances.length;
    double drift = step.meanVariance(overall) / Math.max(least, overall);
    List<Group> groups = groups(localVariance.axis);
    double[] centres = groups.stream().mapToDouble(Group::centre).toArray();
    double[] means = groups.stream()
        .mapToDouble(group -> drift * Math.max(least, group.meanVariance()))
        .toArray();
    VarianceRow squaredLeverage = new VarianceRow(
        localVariance.axis, k -> localVariance.at(k) / interpolate(centres, means, k));
    follow(squaredLeverage, dt);
    return squaredLeverage;
  }

  /** Takes a step with a given leverage. */
  public void follow(VarianceRow squaredLeverage, double dt) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calibration was interrupted");
    }
    double[] nextLogMoneyness = spareLogMoneyness;
    double[] nextVariances = spareVariances;
    random.fillGaussian(nextLogMoneyness, 0, variances.length);
    random.fillGaussian(nextVariances, 0, variances.length);
    new LeveragedStep(model, dt)
        .take(squaredLeverage, logMoneyness, variances, nextLogMoneyness, nextVariances);
    spareLogMoneyness = logMoneyness;
    spareVariances = variances;
    logMoneyness = nextLogMoneyness;
    variances = nextVariances;
  }

  /** Returns each path's log moneyness. */
  public double[] logMoneyness() {
    return logMoneyness.clone();
  }

  /** Bins the paths by the axis, and joins neighbouring bins until each group is large enough. */
  private List<Group> groups(MoneynessAxis axis) {
    Group[] bins = new Group[axis.nodes()];
    Arrays.setAll(bins, i -> new Group());
    for (int path = 0; path < variances.length; path++) {
      bins[(int) axis.position(logMoneyness[path])].add(1, logMoneyness[path], variances[path]);
    }
    List<Group> groups = new ArrayList<>();
    Group open = new Group();
    int after = variances.length;
    for (Group bin : bins) {
      open.add(bin.paths, bin.sumOfLogMoneyness, bin.sumOfVariances);
      after -= bin.paths;
      int beyond = Math.min(after, variances.length - after - open.paths);
      double needed = Math.min(beyond / 2.0, CENTRAL_SHARE * variances.length);
      if (open.paths >= Math.max(SMALLEST_GROUP, needed) && after >= SMALLEST_GROUP) {
        groups.add(open);
        open = new Group();
      }
    }
    groups.add(open);
    return groups;
  }

  private static double interpolate(double[] centres, double[] means, double logMoneyness) {
    int found = Arrays.binarySearch(centres, logMoneyness);
    int next = found < 0 ? -found - 1 : found;
    if (next == 0 || next == centres.length) {
      return means[Math.max(0, next - 1)];
    }
    double share = (logMoneyness - centres[next - 1]) / (centres[next] - centres[next - 1]);
    return (1 - share) * means[next - 1] + share * means[next];
  }

  private static final class Group {
    int paths;
    double sumOfLogMoneyness;
    double sumOfVariances;

    void add(int count, double logMoneyness, double variance) {
      paths += count;
      sumOfLogMoneyness += logMoneyness;
      sumOfVariances += variance;
    }

    double centre() {
      return sumOfLogMoneyness / paths;
    }

    double meanVariance() {
      return sumOfVariances / paths;
    }
  }
}
