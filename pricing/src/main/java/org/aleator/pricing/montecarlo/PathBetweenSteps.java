package org.aleator.pricing.montecarlo;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.montecarlo.draws.NormalTable;
import org.aleator.processes.TimeGrid;

/**
 * Treats the main component between two points as a Brownian bridge with the local variance
 * (Glasserman 2004, Monte Carlo methods in financial engineering, section 6.4). For a price, that
 * is done to its logarithm.
 */
final class PathBetweenSteps {
  /** How many steps to each side go into an estimate of the local variance. */
  private static final int WINDOW = 8;

  /** A chance below e to the minus this is lost in rounding. */
  private static final double NEGLIGIBLE = 40;

  private final PathBatch batch;
  private final TimeGrid times;
  private final int steps;
  private final boolean logarithmic;
  private final boolean varianceComponent;
  private final double volatility;
  private final double leverage;
  private final double[] values;
  private final double[] levels;
  private final double[] rates;
  private final double[] variances;
  private final double[] bipowerSums;
  private final double[] extremeDraws;

  PathBetweenSteps(PathBatch batch) {
    this.batch = batch;
    times = batch.times;
    steps = batch.grid.point(batch.grid.dates() - 1);
    logarithmic = batch.underlying.isPrice() || batch.underlying.hasVarianceComponent();
    varianceComponent = batch.underlying.hasVarianceComponent();
    volatility = batch.underlying.volatility(0);
    values = new double[steps + 1];
    levels = new double[steps + 1];
    rates = new double[steps + 1];
    variances = new double[steps];
    leverage = batch.underlying.leverage();
    bipowerSums = new double[steps + 1];
    extremeDraws = new double[steps];
  }

  /** Reads a path, to which the other methods then refer. */
  PathBetweenSteps of(Fixings path) {
    for (int point = 0; point <= steps; point++) {
      values[point] = path.at(0, point);
      levels[point] = level(values[point]);
      rates[point] = varianceComponent ? path.at(1, point) : volatility * volatility;
    }
    int lastFactor = batch.draws.values().length - 1;
    for (int step = 0; step < steps; step++) {
      variances[step] = (rates[step] + rates[step + 1]) / 2 * times.step(step);
      extremeDraws[step] = lastFactor < 0 ? 0 : path.draw(lastFactor, step);
    }
    if (!varianceComponent && Double.isNaN(volatility)) {
      estimateVariances();
    }
    return this;
  }

  private double level(double value) {
    return logarithmic && Double.isFinite(value)
        ? StrictMath.log(Math.max(value, Double.MIN_NORMAL))
        : value;
  }

  /** By bipower variation (Barndorff-Nielsen and Shephard 2004), which a lone jump barely moves. */
  private void estimateVariances() {
    for (int step = 0; step < steps; step++) {
      int neighbour = step > 0 ? step - 1 : Math.min(1, steps - 1);
      bipowerSums[step + 1] = bipowerSums[step] + speed(step) * speed(neighbour) * Math.PI / 2;
    }
    for (int step = 0; step < steps; step++) {
      int from = Math.max(0, step - WINDOW);
      int to = Math.min(steps, step + WINDOW + 1);
      variances[step] = (bipowerSums[to] - bipowerSums[from]) / (to - from) * times.step(step);
    }
  }

  private double speed(int step) {
    return Math.abs(levels[step + 1] - levels[step]) / Math.sqrt(times.step(step));
  }

  double survival(double lower, double upper) {
    Require.check(lower < upper, "upper", "be above lower", upper);
    double low = logarithmic && lower <= 0 ? Double.NEGATIVE_INFINITY : level(lower);
    double high = level(upper);
    double chance = values[0] > lower && values[0] < upper ? 1 : 0;
    for (int step = 0; step < steps && chance > 0; step++) {
      chance *= stepSurvival(step, low, high);
    }
    return chance;
  }

  /** Returns today's value of 1 paid when the path first leaves a range with one infinite end. */
  double touchValue(double lower, double upper) {
    double low = level(lower);
    double high = level(upper);
    double alive = values[0] > lower && values[0] < upper ? 1 : 0;
    double value = 1 - alive;
    for (int step = 0; step < steps && alive > 0; step++) {
      double lost = alive * (1 - stepSurvival(step, low, high));
      value += lost == 0 ? 0 : lost * touchDiscount(step, Double.isFinite(low) ? low : high);
      alive -= lost;
    }
    return value;
  }

  /**
   * Draws the discount factor at a touch within a step. The time before it over the time after it
   * is inverse Gaussian, and this averages over the two roots of Michael, Schucany and Haas's
   * sampler.
   */
  private double touchDiscount(int step, double barrier) {
    double distance = levels[step] - barrier;
    double ratio = Math.abs((levels[step + 1] - barrier) / distance);
    double noise =
        extremeDraws[step] * extremeDraws[step] * variances[step] / (2 * distance * distance);
    double early = ratio + noise + Math.sqrt(noise * (noise + 2 * ratio));
    if (!(early > 0 && Double.isFinite(early))) {
      return batch.discounts[distance == 0 ? step : step + 1];
    }
    DiscountCurve curve = batch.underlying.curve();
    double first = curve.discount(times.time(step) + times.step(step) / (1 + early));
    double second =
        curve.discount(times.time(step) + times.step(step) / (1 + ratio * ratio / early));
    return (early * first + ratio * second) / (early + ratio);
  }

  /** By reflection in one barrier, or the series of images in two. The step starts inside. */
  private double stepSurvival(int step, double low, double high) {
    double from = levels[step];
    double to = levels[step + 1];
    double variance = variances[step];
    double width = high - low;
    if (to <= low || to >= high || variance > NEGLIGIBLE * width * width) {
      return 0;
    }
    if (variance == 0) {
      return 1;
    }
    double chance = 1 - touch(step, low) - touch(step, high);
    for (double gap = width; 2 * (gap - width) * gap < NEGLIGIBLE * variance; gap += width) {
      chance += image(gap * (gap + to - from), variance)
          + image(gap * (gap - to + from), variance)
          - image((from - low + gap) * (to - low + gap), variance)
          - image((high - from + gap) * (high - to + gap), variance);
    }
    return Math.max(0, chance);
  }

  private double touch(int step, double barrier) {
    double product = (levels[step] - barrier) * (levels[step + 1] - barrier);
    return Double.isFinite(barrier) ? image(product, varianceTowards(step, barrier)) : 0;
  }

  /**
   * Returns a step's variance on the paths that reach a level. Where the variance moves with the
   * price, each end's distance is measured in the volatility along the way.
   */
  private double varianceTowards(int step, double level) {
    return leverage == 0
        ? variances[step]
        : times.step(step) * meanVolatility(step, level) * meanVolatility(step + 1, level);
  }

  private double meanVolatility(int point, double level) {
    double there = Math.max(0, rates[point] + leverage * (level - levels[point]));
    return (Math.sqrt(rates[point]) + Math.sqrt(there)) / 2;
  }

  private static double image(double product, double variance) {
    return 2 * product < NEGLIGIBLE * variance ? Exp.of(-2 * product / variance) : 0;
  }

  /** Draws the highest value if {@code sign} is 1, and the lowest if it is -1. */
  double extreme(int sign) {
    double start = sign * levels[0];
    double best = start;
    for (int point = 1; point <= steps; point++) {
      best = Math.max(best, sign * levels[point]);
    }
    for (int step = 0; step < steps; step++) {
      double from = sign * levels[step];
      double to = sign * levels[step + 1];
      if (2 * (best - from) * (best - to) < NEGLIGIBLE * variances[step]) {
        double exponential = -StrictMath.log(NormalTable.probability(sign * extremeDraws[step]));
        double roughly = peak(from, to, variances[step] * exponential);
        best = Math.max(best, peak(from, to, varianceTowards(step, sign * roughly) * exponential));
      }
    }
    return logarithmic ? values[0] * Exp.of(sign * (best - start)) : sign * best;
  }

  /** Returns the level whose distances from both ends have a product of half of {@code area}. */
  private static double peak(double from, double to, double area) {
    return (from + to + Math.sqrt((to - from) * (to - from) + 2 * area)) / 2;
  }

  /** Returns the mean over time by the trapezium rule, of the logarithm if {@code geometric}. */
  double average(boolean geometric) {
    double sum = 0;
    for (int point = 0; point <= steps; point++) {
      double span =
          (point > 0 ? times.step(point - 1) : 0) + (point < steps ? times.step(point) : 0);
      sum += span / 2 * (geometric ? logarithm(point) : values[point]);
    }
    double mean = sum / times.horizon();
    return steps == 0 ? values[0] : geometric ? Exp.of(mean) : mean;
  }

  /** Returns the sum of squared log returns, in the limit of short steps where that is known. */
  double quadraticVariation() {
    boolean known = batch.underlying.isDiffusion();
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      double change = logarithm(step + 1) - logarithm(step);
      sum += known ? variances[step] : change * change;
    }
    return sum;
  }

  private double logarithm(int point) {
    return logarithmic ? levels[point] : StrictMath.log(values[point]);
  }
}
