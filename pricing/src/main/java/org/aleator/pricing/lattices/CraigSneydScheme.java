package org.aleator.pricing.lattices;

import java.util.Arrays;
import java.util.List;
import org.aleator.processes.volatility.Heston;

/**
 * Steps Heston's equation back from maturity by alternating directions: the modified Craig-Sneyd
 * scheme (in 't Hout and Foulon 2010), with the splitting of Ikonen and Toivanen for American
 * exercise (Haentjens and in 't Hout 2015).
 */
final class CraigSneydScheme {
  /** The least weight of the implicit parts that is stable at every correlation. */
  private static final double THETA = 1.0 / 3;

  private final PriceGrid grid;
  private final AxisOperator alongPrice;
  private final AxisOperator alongVariance;

  /** The coefficient of the mixed derivative is this times price and variance. */
  private final double covariance;

  private final double[] values;

  /** The rate at which American exercise adds value at each node. */
  private final double[] support;

  private final double[] change;
  private final double[] predicted;
  private final double[] varianceSlopes;

  CraigSneydScheme(PriceGrid grid, Heston model, double rate) {
    this.grid = grid;
    int columns = grid.prices.size();
    alongPrice = new AxisOperator(grid.size(), 1);
    alongVariance = new AxisOperator(grid.size(), columns);
    covariance = model.correlation() * model.volOfVol();
    values = grid.finalValues();
    support = new double[grid.size()];
    change = new double[grid.size()];
    predicted = new double[grid.size()];
    varianceSlopes = new double[columns];
    for (int node = 0; node < grid.size(); node++) {
      int column = node % columns;
      int row = node / columns;
      if (!grid.isBarrier(column)) {
        double s = grid.prices.point(column);
        double v = grid.variances.point(row);
        double diffusion = model.volOfVol() * model.volOfVol() * v / 2;
        double pull = model.reversion() * (model.meanVariance() - v);
        alongPrice.set(node, grid.prices, column, v * s * s / 2, model.drift() * s, rate);
        alongVariance.set(node, grid.variances, row, diffusion, pull, 0);
      }
    }
  }

  /** Returns the claim's value after about so many steps. */
  double price(GridClaim claim, int steps) {
    double[] payoffs = grid.payoffs();
    List<Double> dates = claim.dates();
    for (int k = dates.size() - 1; k >= 0; k--) {
      double period = dates.get(k) - (k == 0 ? 0 : dates.get(k - 1));
      int count = steps * (int) Math.ceil(25 * Math.sqrt(period / claim.maturity())) / 25;
      // Steps start short and lengthen, since the value is least smooth just before a date.
      for (int i = 0; i < count; i++) {
        double dt = period * (2 * i + 1) / count / count;
        step(dt);
        if (claim.american()) {
          exercise(payoffs, dt);
        }
      }
      if (k > 0) {
        Arrays.setAll(values, n -> Math.max(values[n], payoffs[n]));
      }
    }
    return grid.today(values);
  }

  private void step(double dt) {
    alongPrice.factorise(THETA * dt);
    alongVariance.factorise(THETA * dt);
    for (int n = 0; n < change.length; n++) {
      change[n] = dt * support[n];
    }
    addToChange(values, dt, dt);
    System.arraycopy(change, 0, predicted, 0, change.length);
    alongPrice.solve(predicted);
    alongVariance.solve(predicted);
    addToChange(predicted, (0.5 - THETA) * dt, dt / 2);
    alongPrice.solve(change);
    alongVariance.solve(change);
    for (int n = 0; n < change.length; n++) {
      values[n] += change[n];
    }
  }

  private void exercise(double[] payoffs, double dt) {
    for (int n = 0; n < values.length; n++) {
      double held = values[n] - dt * support[n];
      values[n] = Math.max(held, payoffs[n]);
      support[n] = (values[n] - held) / dt;
    }
  }

  /**
   * Adds the equation's terms in u, with one weight for those along an axis and one for the rest.
   */
  private void addToChange(double[] u, double axisWeight, double mixedWeight) {
    alongPrice.addProduct(axisWeight, u, change);
    alongVariance.addProduct(axisWeight, u, change);
    GridAxis prices = grid.prices;
    GridAxis variances = grid.variances;
    int columns = prices.size();
    double[] slopes = varianceSlopes;
    for (int row = 1; row < variances.size() - 1; row++) {
      int first = row * columns;
      for (int i = 0, n = first; i < columns; i++, n++) {
        slopes[i] = variances.slopeBelow[row] * (u[n - columns] - u[n])
            + variances.slopeAbove[row] * (u[n + columns] - u[n]);
      }
      double scale = mixedWeight * covariance * variances.point(row);
      for (int i = 1; i < columns - 1; i++) {
        double mixed = prices.slopeBelow[i] * (slopes[i - 1] - slopes[i])
            + prices.slopeAbove[i] * (slopes[i + 1] - slopes[i]);
        change[first + i] += scale * prices.point(i) * mixed;
      }
    }
  }
}
