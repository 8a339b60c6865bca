package org.aleator.processes.rates;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.schemes.FactorLists;

/**
 * The moving forwards of a {@link LiborMarketModel} along one path, and their predictor-corrector
 * step (Hunter, Jäckel and Joshi 2001).
 */
final class LiborStep {
  private final LiborMarketModel model;

  /** The lower triangle of the log forwards' covariances in unit time. */
  private final double[][] covariances;

  private final double[] rates;
  private final double[] weights;
  private final double[] nextWeights;

  LiborStep(LiborMarketModel model) {
    this.model = model;
    List<Double> volatilities = model.volatilities();
    int count = volatilities.size();
    covariances = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j <= i; j++) {
        covariances[i][j] = volatilities.get(i)
            * volatilities.get(j)
            * FactorLists.entry(model.correlations(), count, i, j);
      }
    }
    rates = new double[count];
    weights = new double[count];
    nextWeights = new double[count];
  }

  /** Returns to today's forwards, and writes them at a path's first point. */
  void begin(double[][] path) {
    Arrays.setAll(rates, i -> model.forwards().get(i + 1));
    write(path, 0);
  }

  void write(double[][] path, int point) {
    for (int i = 0; i < rates.length; i++) {
      path[i][point] = rates[i];
    }
  }

  /**
   * Moves all but the first {@code fixed} forwards, which are also left out of the drift.
   *
   * @param elapsed the step's length, times any multiplier of the variances
   * @param shocks begins with each forward's Brownian increment over that time
   */
  void take(int fixed, double elapsed, double[] shocks) {
    for (int i = fixed; i < rates.length; i++) {
      weights[i] = weight(rates[i]);
      double drift = drift(i, fixed, weights);
      double predicted = rates[i]
          * Exp.of(
              (drift - covariances[i][i] / 2) * elapsed + model.volatilities().get(i) * shocks[i]);
      nextWeights[i] = weight(predicted);
      rates[i] = predicted * Exp.of((drift(i, fixed, nextWeights) - drift) * elapsed / 2);
    }
  }

  private double weight(double rate) {
    double interest = model.accrual() * rate;
    return interest / (1 + interest);
  }

  private double drift(int forward, int fixed, double[] by) {
    double sum = 0;
    for (int j = fixed; j <= forward; j++) {
      sum += covariances[forward][j] * by[j];
    }
    return sum;
  }
}
