package org.aleator.pricing.montecarlo;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One path as a {@link Payoff} sees it: its values on the payoff's dates, which are numbered from
 * 0. It is valid only during the payoff's call.
 *
 * <pre>{@code
 * Payoff coupons = Payoff.ofPresentValue(new double[] {1, 2}, path ->
 *     (path.value(0) > 100 ? 5 * path.discount(0) : 0) + path.value(1) * path.discount(1));
 * }</pre>
 *
 * <p>{@link #survival}, {@link #maximum}, {@link #minimum} and {@link #average} look at the main
 * component at all times from today to the last date, and need {@link Payoff#watchedContinuously}.
 *
 * @since 0.2.0
 */
public final class Fixings {
  final PathBatch batch;

  /** The same path under the run's other processes. */
  private final List<Fixings> neighbours;

  private final @Nullable PathBetweenSteps between;
  private int lane;
  private int scaledAsset;
  private double scale = 1;

  /** How many dates may be read, which stops an early exercise from looking ahead. */
  private int knownDates;

  Fixings(List<PathBatch> batches, boolean watched) {
    batch = batches.get(0);
    neighbours = batches.stream()
        .skip(1)
        .map(other -> new Fixings(List.of(other), watched))
        .toList();
    between = watched ? new PathBetweenSteps(batch) : null;
    knownDates = batch.grid.dates();
  }

  /** Returns the number of dates. */
  public int count() {
    return batch.grid.dates();
  }

  /** Returns a date, in years from today. */
  public double time(int date) {
    return batch.times.time(batch.grid.point(date));
  }

  /** Returns today's value of 1 paid on a date. */
  public double discount(int date) {
    return batch.discounts[batch.grid.point(date)];
  }

  /** Returns the main component on a date. */
  public double value(int date) {
    return value(0, date);
  }

  /** Returns a component on a date. Of several assets, each is a component. */
  public double value(int component, int date) {
    if (date < 0 || date >= knownDates) {
      throw new IllegalArgumentException(
          "date must lie in [0, " + (knownDates - 1) + "], but was " + date
              + (knownDates < count() ? "; an early exercise cannot depend on later dates" : ""));
    }
    return at(component, batch.grid.point(date));
  }

  /** Returns the main component on the last date. */
  public double last() {
    return value(0, count() - 1);
  }

  /**
   * Returns the chance, given the simulated steps, that the path stayed strictly between two
   * levels. Either may be infinite. Multiply by it what is paid only then; do not compare it or
   * take its powers.
   */
  public double survival(double lower, double upper) {
    return between().survival(lower, upper);
  }

  /** Returns the highest value, drawn between the steps too. */
  public double maximum() {
    return between().extreme(1);
  }

  /** Returns the lowest value, drawn between the steps too. */
  public double minimum() {
    return between().extreme(-1);
  }

  /** Returns the mean value over time. */
  public double average() {
    return between().average(false);
  }

  PathBetweenSteps between() {
    if (between == null || knownDates < count()) {
      throw new IllegalArgumentException(
          knownDates < count()
              ? "an early exercise cannot depend on the whole path"
              : "this payoff reads the path between its dates, so call watchedContinuously() on it");
    }
    return between.of(this);
  }

  Fixings select(int path) {
    lane = path;
    return this;
  }

  Fixings neighbour(int which) {
    return neighbours.get(which).select(lane);
  }

  /** Returns a component at any point of the grid. */
  double at(int component, int point) {
    double value = batch.values[component][point][lane];
    return component == scaledAsset ? value * scale : value;
  }

  /** Returns the main component on every date. */
  double[] values() {
    double[] values = new double[count()];
    Arrays.setAll(values, this::value);
    return values;
  }

  /** Returns the first components on the last date. */
  double[] lastPrices(int assets) {
    double[] prices = new double[assets];
    Arrays.setAll(prices, asset -> value(asset, count() - 1));
    return prices;
  }

  /** Returns one of the standard normal values behind the path. */
  double draw(int factor, int step) {
    return batch.draws.values()[factor][step][lane];
  }

  /** Returns an asset's price on a date less its expectation. */
  double surprise(int asset, int date) {
    return value(asset, date) - batch.forward(asset, date) * (asset == scaledAsset ? scale : 1);
  }

  /** Evaluates a function as if one asset had started at a multiple of its price. */
  double scaled(int asset, double factor, Payoff.Amount function) {
    scaledAsset = asset;
    scale = factor;
    double value = function.of(this);
    scale = 1;
    return value;
  }

  /** Returns today's value of exercising on a date, with the later dates hidden. */
  double exercise(Payoff.Exercise exercise, int date) {
    knownDates = date + 1;
    double amount = exercise.of(this, date);
    knownDates = count();
    return amount * discount(date);
  }
}
