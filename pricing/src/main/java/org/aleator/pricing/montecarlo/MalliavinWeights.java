package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.processes.schemes.SquareRootStep;
import org.aleator.processes.volatility.Heston;

/**
 * The weights of Fournié and others (1999, Applications of Malliavin calculus to Monte Carlo
 * methods in finance). Given all else, the log price on the first date is normal, and the weights
 * are the derivatives of that density over the density.
 *
 * @param score the derivative of the density's logarithm in the log of the spot
 * @param precision the reciprocal of that normal law's variance
 * @param vega the derivative of the whole path's log density in the volatility
 */
record MalliavinWeights(double spot, Amount score, Amount precision, Amount vega)
    implements Serializable {
  static MalliavinWeights of(Underlying underlying, int asset) {
    if (underlying.model() instanceof Heston heston) {
      return ofHeston(heston);
    } else if (!underlying.isLognormal()) {
      throw new IllegalArgumentException(
          "Malliavin weights need lognormal prices or Heston's model, but the process is "
              + underlying.name() + "; use COMMON_RANDOM_NUMBERS");
    }
    double volatility = underlying.volatility(asset);
    Require.positive("for Malliavin weights, the volatility", volatility);
    double[][] factor = factor(underlying);
    double[] row = factor[asset];
    double[] inverse = inverseColumn(factor, asset);
    double norm = DoubleStream.of(inverse).map(x -> x * x).sum();
    return new MalliavinWeights(
        underlying.forward(asset, 0),
        path -> increment(path, inverse, 0) / (volatility * path.time(0)),
        path -> norm / (volatility * volatility * path.time(0)),
        path -> {
          double sum = 0;
          for (int date = 0; date < path.count(); date++) {
            double length = path.time(date) - (date == 0 ? 0 : path.time(date - 1));
            sum += increment(path, inverse, date)
                    * (increment(path, row, date) / (volatility * length) - 1)
                - 1 / volatility;
          }
          return sum;
        });
  }

  /** Returns the lower triangular matrix that correlates the assets' draws. */
  private static double[][] factor(Underlying underlying) {
    int size = underlying.assets();
    Cholesky cholesky = Cholesky.ofCorrelations(
        size,
        underlying.process() instanceof CorrelatedPrices prices
            ? prices.market().correlations()
            : List.of());
    double[][] factor = new double[size][size];
    for (int column = 0; column < size; column++) {
      double[] unit = new double[size];
      unit[column] = 1;
      cholesky.multiply(unit);
      for (int row = 0; row < size; row++) {
        factor[row][column] = unit[row];
      }
    }
    return factor;
  }

  /** Returns the change in the draws that moves this asset's motion by 1, and no other's. */
  private static double[] inverseColumn(double[][] factor, int asset) {
    double[] inverse = new double[factor.length];
    for (int row = 0; row < factor.length; row++) {
      if (factor[row][row] < 1e-6) {
        throw new IllegalArgumentException(
            "Malliavin weights need a correlation matrix that is not singular;"
                + " use COMMON_RANDOM_NUMBERS");
      }
      double rest = row == asset ? 1 : 0;
      for (int column = 0; column < row; column++) {
        rest -= factor[row][column] * inverse[column];
      }
      inverse[row] = rest / factor[row][row];
    }
    return inverse;
  }

  /** Returns the change in a mix of the independent motions over the period that ends on a date. */
  private static double increment(Fixings path, double[] mix, int date) {
    StepGrid grid = path.batch.grid;
    double sum = 0;
    for (int step = date == 0 ? 0 : grid.point(date - 1); step < grid.point(date); step++) {
      double root = Math.sqrt(path.batch.times.step(step));
      for (int factor = 0; factor < mix.length; factor++) {
        sum += mix[factor] * root * path.draw(factor, step);
      }
    }
    return sum;
  }

  /** Uses the part of the price's noise that is independent of the variance: the first factor. */
  private static MalliavinWeights ofHeston(Heston heston) {
    double share = 1 - heston.correlation() * heston.correlation();
    if (share == 0
        || heston.variance() == 0
        || heston.volOfVol() < SquareRootStep.NEGLIGIBLE_VOLATILITY) {
      throw new IllegalArgumentException(
          "Malliavin weights need Heston's variance and volOfVol above 0 and its"
              + " correlation inside (-1, 1); use COMMON_RANDOM_NUMBERS");
    }
    Amount precision = path -> {
      double total = 0;
      for (int step = 0; step < path.batch.grid.point(0); step++) {
        total += share * stepVariance(path, step);
      }
      return 1 / total;
    };
    Amount score = path -> {
      double noise = 0;
      for (int step = 0; step < path.batch.grid.point(0); step++) {
        noise += Math.sqrt(share * stepVariance(path, step)) * path.draw(0, step);
      }
      return noise * precision.of(path);
    };
    return new MalliavinWeights(heston.start(), score, precision, path -> {
      throw new IllegalArgumentException(
          "a Malliavin vega needs lognormal prices; use COMMON_RANDOM_NUMBERS");
    });
  }

  private static double stepVariance(Fixings path, int step) {
    return (path.at(1, step) + path.at(1, step + 1)) / 2 * path.batch.times.step(step);
  }

  /** Returns what a payoff is multiplied by for its mean to be a Greek. */
  Amount of(Greek greek) {
    return switch (greek) {
      case DELTA -> path -> score.of(path) / spot;
      case GAMMA ->
        path -> {
          double u = score.of(path);
          return (u * u - u - precision.of(path)) / (spot * spot);
        };
      case VEGA -> vega;
    };
  }

  /** Returns what a path's delta is multiplied by for its mean to be gamma. */
  Amount deltaToGamma() {
    return path -> (score.of(path) - 1) / spot;
  }
}
