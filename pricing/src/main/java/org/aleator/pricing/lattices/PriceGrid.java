package org.aleator.pricing.lattices;

import java.util.Arrays;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.volatility.Heston;

/**
 * The prices and variances at which a claim is valued. Values are stored by rows of equal variance.
 * Prices crowd around the spot, and end at a barrier; variances crowd towards 0.
 */
final class PriceGrid {
  /** How many standard deviations the grid reaches. */
  private static final double REACH = 5;

  /** The most that the log price may span on each side. */
  private static final double MAX_REACH = 100;

  final GridAxis prices;
  final GridAxis variances;
  private final GridClaim claim;
  private final Heston model;

  PriceGrid(GridClaim claim, Heston model, int priceSteps, int varianceSteps) {
    this.claim = claim;
    this.model = model;
    double time = claim.maturity();
    double memory = Exp.decayIntegral(model.reversion(), time);
    double total = model.variance() * memory + model.meanVariance() * Math.max(0, time - memory);
    Require.within("the variance until maturity, for finite differences,", total, 1e-16, 100);
    // The variance's law has an exponential tail of this scale.
    double tail = model.volOfVol() * model.volOfVol() * memory / 2;
    double travel = Math.abs(model.drift()) * time;
    double reach =
        Math.min(MAX_REACH, REACH * Math.sqrt(total + 2 * tail * time) + total / 2 + travel);
    double spot = model.start();
    double low = Math.log(claim.lowBarrier() / spot);
    double high = Math.log(claim.highBarrier() / spot);
    double width = Math.hypot(Math.sqrt(total), travel) / 2;
    double[] points =
        GridAxis.crowded(Math.max(low, -reach), Math.min(high, reach), width, priceSteps);
    Arrays.setAll(points, i -> spot * Math.exp(points[i]));
    points[0] = low >= -reach ? claim.lowBarrier() : points[0];
    points[priceSteps] = high <= reach ? claim.highBarrier() : points[priceSteps];
    prices = new GridAxis(points);
    if (hasSteadyVariance(model)) {
      variances = new GridAxis(model.variance());
    } else {
      double usual = Math.max(model.variance(), model.meanVariance());
      double top = 1.2 * Math.sqrt(usual) + REACH * Math.sqrt(tail / 2);
      double[] roots = GridAxis.crowded(0, top, Math.sqrt(total / time), varianceSteps);
      variances = new GridAxis(Arrays.stream(roots).map(root -> root * root).toArray());
    }
  }

  static boolean hasSteadyVariance(Heston model) {
    return model.volOfVol() == 0
        && (model.reversion() == 0 || model.variance() == model.meanVariance());
  }

  int size() {
    return prices.size() * variances.size();
  }

  boolean isBarrier(int column) {
    return claim.endsAt(prices.point(column));
  }

  /** Returns what exercise pays at each node. */
  double[] payoffs() {
    double[] payoffs = new double[size()];
    Arrays.setAll(payoffs, n -> claim.payoff().applyAsDouble(prices.point(n % prices.size())));
    return payoffs;
  }

  /**
   * Returns the values at maturity. The cell that holds the strike gets its mean payoff, so that
   * the error does not depend on where in the cell the strike falls, and can be extrapolated away.
   */
  double[] finalValues() {
    int last = prices.size() - 1;
    double[] row = new double[last + 1];
    for (int i = 0; i <= last; i++) {
      double price = prices.point(i);
      row[i] = isBarrier(i) ? claim.rebate() : claim.payoff().applyAsDouble(price);
      double radius = i == 0 || i == last ? 0 : (prices.point(i + 1) - prices.point(i - 1)) / 4;
      double overlap = radius - Math.abs(price - claim.strike());
      row[i] += overlap > 0 ? overlap * overlap / (4 * radius) : 0;
    }
    double[] values = new double[size()];
    Arrays.setAll(values, n -> row[n % row.length]);
    return values;
  }

  /** Returns the value at the model's starting price and variance. */
  double today(double[] values) {
    return variances.interpolate(
        model.variance(),
        row -> prices.interpolate(model.start(), column -> values[row * prices.size() + column]));
  }
}
