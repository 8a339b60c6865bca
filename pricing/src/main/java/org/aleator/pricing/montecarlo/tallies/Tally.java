package org.aleator.pricing.montecarlo.tallies;

import java.io.Serializable;
import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.processes.Estimate;

/**
 * What a run keeps of its paths. Column 0 is the quantity sought, and the next ones are controls of
 * mean 0. Errors come from the scatter of independent groups of paths, so they hold however the
 * paths within a group depend on each other.
 */
public final class Tally {
  private static final int PATHS = 0;
  private static final int GROUPS = 1;
  private static final int LOWEST = 2;
  private static final int HIGHEST = 3;

  /**
   * How paths fall into independent groups.
   *
   * @param size how many consecutive paths belong together
   * @param replicates if not 0, each part has this many runs of that size, and run i of every part
   *     belongs to group i
   */
  public record Grouping(int size, int replicates) implements Serializable {
    /** Returns what the number of paths must be a multiple of. */
    public int multiple() {
      return size * Math.max(1, replicates);
    }

    /** Sums up the first rows of {@code columns[column][path]} as a part for {@link Tally#add}. */
    public double[][] summarise(double[][] columns, int paths) {
      int lowest = 0;
      int highest = 0;
      for (int path = 1; path < paths; path++) {
        lowest = columns[0][path] < columns[0][lowest] ? path : lowest;
        highest = columns[0][path] > columns[0][highest] ? path : highest;
      }
      double[] moments = Moments.of(columns, paths).sums();
      return new double[][] {
        moments,
        size == 1 ? moments : groups(columns, paths),
        row(columns, lowest),
        row(columns, highest)
      };
    }

    private double[] groups(double[][] columns, int paths) {
      double[][] means = new double[columns.length][paths / size];
      for (int i = 0; i < columns.length; i++) {
        double[] column = columns[i];
        Arrays.setAll(means[i], group -> Moments.mean(column, group * size, size));
      }
      return replicates == 0
          ? Moments.of(means, paths / size).sums()
          : Arrays.stream(means).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[] row(double[][] columns, int path) {
      return Arrays.stream(columns).mapToDouble(column -> column[path]).toArray();
    }
  }

  private final int controls;
  private final Moments paths;
  private final Moments groups;

  /** The mean so far of each {@code [column][replicate]}. */
  private final double[][] replicates;

  private long parts;
  private double[] lowest = {Double.POSITIVE_INFINITY};
  private double[] highest = {Double.NEGATIVE_INFINITY};

  /** Starts with no paths. Columns after the controls are only averaged. */
  public Tally(Grouping grouping, int columns, int controls) {
    this.controls = controls;
    paths = new Moments(columns);
    groups = new Moments(columns);
    replicates = new double[columns][grouping.replicates];
  }

  /** Adds a part. The order of the parts affects the rounding. */
  public void add(double[][] part) {
    paths.merge(part[PATHS]);
    Require.finite("the payoff's variance over the paths", paths.products(0, 0));
    parts++;
    int count = replicates[0].length;
    if (count == 0) {
      groups.merge(part[GROUPS]);
    }
    for (int column = 0; column < replicates.length; column++) {
      double[] means = replicates[column];
      for (int i = 0; i < count; i++) {
        means[i] += (part[GROUPS][column * count + i] - means[i]) / parts;
      }
    }
    lowest = part[LOWEST][0] < lowest[0] ? part[LOWEST] : lowest;
    highest = part[HIGHEST][0] > highest[0] ? part[HIGHEST] : highest;
  }

  private Moments groups() {
    return replicates[0].length == 0 ? groups : Moments.of(replicates, replicates[0].length);
  }

  /** Returns the number of paths so far. */
  public long paths() {
    return (long) paths.count();
  }

  /** Returns the degrees of freedom of {@link #estimate()}'s standard error. */
  public double freedom() {
    return groups().count() - 1 - controls;
  }

  /** Returns the multiples of the controls that leave the least variance. */
  public double[] slopes() {
    return groups().slopes(controls);
  }

  /** Returns the regression's value where every control is 0. Its error allows for the fitting. */
  public Estimate estimate() {
    Moments moments = groups();
    double[] slopes = moments.slopes(controls);
    double[] misses = new double[controls];
    Arrays.setAll(misses, i -> moments.mean(1 + i));
    double[] scaled = moments.solve(misses);
    double leverage = 1 / moments.count();
    for (int i = 0; i < controls; i++) {
      leverage += misses[i] * scaled[i];
    }
    double variance = moments.residualSquares(slopes) / freedom() * leverage;
    return new Estimate(moments.residualMean(slopes), Math.sqrt(variance), paths());
  }

  /** Returns the mean of column 0 less given multiples of the controls. */
  public Estimate estimate(double[] slopes) {
    Moments moments = groups();
    return estimate(moments, moments.residualMean(slopes), moments.residualSquares(slopes));
  }

  private Estimate estimate(Moments moments, double mean, double squares) {
    return new Estimate(
        mean, Math.sqrt(squares / (moments.count() - 1) / moments.count()), paths());
  }

  /** Returns the plain mean of a column. */
  public Estimate column(int column) {
    Moments moments = groups();
    return estimate(moments, moments.mean(column), moments.products(column, column));
  }

  /** Returns whether nothing but rounding varies from path to path, once the controls are off. */
  public boolean isConstant() {
    double rounding = 1e-28 * paths.count() * paths.mean(0) * paths.mean(0);
    return paths.residualSquares(paths.slopes(controls)) <= 1e-13 * paths.products(0, 0) + rounding;
  }

  /** Returns the share of the paths' variance that is due to the highest or the lowest alone. */
  public double largestShare() {
    double[] slopes = paths.slopes(controls);
    double largest = 0;
    for (double[] path : new double[][] {lowest, highest}) {
      double residual = path[0] - paths.residualMean(slopes);
      for (int i = 0; i < controls; i++) {
        residual -= slopes[i] * path[1 + i];
      }
      largest = Math.max(largest, residual * residual);
    }
    return largest == 0 ? 0 : largest / paths.residualSquares(slopes);
  }
}
