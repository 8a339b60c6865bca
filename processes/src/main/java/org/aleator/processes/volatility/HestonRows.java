package org.aleator.processes.volatility;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.schemes.SquareRootStep;

/**
 * A {@link HestonStep} on a whole row of one block. Every path takes the step's usual branch, in
 * loops short enough for HotSpot to vectorise. The few paths that need another branch are then
 * corrected one by one.
 */
final class HestonRows {
  private final BlockDraws draws;
  private final double[][] prices;
  private final double[][] variances;
  private final int paths;

  private final double[] priceNormals;
  private final double[] varianceNormals;
  private final double[] centres;
  private final double[] scales;
  private final double[] rises;
  private final double[] factors;
  private final double[] exponents;

  /** Positive where the usual branch is the right one. */
  private final double[] margins;

  private final int[] unusual;
  private final double[] lonePrice = new double[2];
  private final double[] loneVariance = new double[2];

  HestonRows(BlockDraws draws, double[][] prices, double[][] variances) {
    this.draws = draws;
    this.prices = prices;
    this.variances = variances;
    paths = prices[0].length;
    priceNormals = new double[paths];
    varianceNormals = new double[paths];
    centres = new double[paths];
    scales = new double[paths];
    rises = new double[paths];
    factors = new double[paths];
    exponents = new double[paths];
    unusual = new int[paths];
    margins = new double[paths];
  }

  /** Replaces the normal values in the rows at which a step ends by the prices and variances. */
  void advance(HestonStep step, int index) {
    double[] last = variances[index];
    double[] next = variances[index + 1];
    System.arraycopy(prices[index + 1], 0, priceNormals, 0, paths);
    System.arraycopy(next, 0, varianceNormals, 0, paths);
    findMargins(step.moments, last);
    fitSquares(step.moments, last);
    drawVariances(next);
    findShocks(step.exposure);
    int alone = drawTails(step, index, listUnusual(step));
    addOwnShocks(step.growth, step.independent, last, next);
    Exp.ofAll(exponents, prices[index + 1]);
    growPrices(prices[index], prices[index + 1]);
    for (int i = 0; i < alone; i++) {
      takeAlone(step, index, unusual[i]);
    }
  }

  private void findMargins(SquareRootStep moments, double[] last) {
    for (int i = 0; i < paths; i++) {
      double mean = moments.mean(last[i]);
      double spread = moments.variance(last[i]);
      margins[i] = (SquareRootStep.CRITICAL_DISPERSION * mean * mean - spread)
          * (spread - HestonStep.CANCELLING_DISPERSION * mean * mean);
    }
  }

  private void fitSquares(SquareRootStep moments, double[] last) {
    for (int i = 0; i < paths; i++) {
      double mean = moments.mean(last[i]);
      double centre = Math.sqrt(mean * mean - moments.variance(last[i]) / 2);
      centres[i] = centre;
      scales[i] = mean - centre;
    }
  }

  private void drawVariances(double[] next) {
    for (int i = 0; i < paths; i++) {
      double z = varianceNormals[i];
      double rise = scales[i] * z * z + 2 * z * Math.sqrt(scales[i] * centres[i]);
      next[i] = Math.abs(centres[i] + rise);
      rises[i] = rise;
    }
  }

  private void findShocks(double exposure) {
    for (int i = 0; i < paths; i++) {
      double room = 1 - 2 * exposure * scales[i];
      exponents[i] = exposure * (rises[i] - 2 * exposure * scales[i] * centres[i] / room);
      factors[i] = Math.sqrt(room);
    }
  }

  private void addOwnShocks(double growth, double independent, double[] last, double[] next) {
    for (int i = 0; i < paths; i++) {
      double rest = independent * (last[i] + next[i]);
      exponents[i] = growth + exponents[i] - rest / 2 + Math.sqrt(rest) * priceNormals[i];
    }
  }

  /** Lists the paths that need another branch, and returns how many there are. */
  private int listUnusual(HestonStep step) {
    if (step.exposure > 0) {
      // Only then can a step be too long, which the path finds out when it takes the step alone.
      Arrays.setAll(margins, i -> factors[i] > 0 ? margins[i] : 0);
    }
    int count = 0;
    for (int i = 0; i < paths; i++) {
      // Counts a margin of 0 or less without a branch, which would often be mispredicted.
      long bits = Double.doubleToRawLongBits(margins[i]);
      unusual[count] = i;
      count += (int) ((bits | (bits - 1)) >>> 63);
    }
    return count;
  }

  /** Redraws the listed variances that are near 0, and keeps the other paths in the list. */
  private int drawTails(HestonStep step, int index, int listed) {
    double[] last = variances[index];
    double[] next = variances[index + 1];
    int kept = 0;
    for (int i = 0; i < listed; i++) {
      int path = unusual[i];
      double mean = step.moments.mean(last[path]);
      double spread = step.moments.variance(last[path]);
      if (spread > 0 && spread >= SquareRootStep.CRITICAL_DISPERSION * mean * mean) {
        double tailMean = SquareRootStep.tailMean(mean, spread);
        next[path] = HestonStep.tailVariance(mean, tailMean, draws.uniform(0, index, path));
        exponents[path] = step.exposure * next[path];
        factors[path] = step.tailFactor(mean, tailMean);
      } else {
        // A NaN here would send the whole row through the slow exponential.
        exponents[path] = 0;
        unusual[kept++] = path;
      }
    }
    return kept;
  }

  private void growPrices(double[] last, double[] next) {
    for (int i = 0; i < paths; i++) {
      next[i] = last[i] * (factors[i] * next[i]);
    }
  }

  private void takeAlone(HestonStep step, int index, int path) {
    lonePrice[0] = prices[index][path];
    lonePrice[1] = priceNormals[path];
    loneVariance[0] = variances[index][path];
    loneVariance[1] = varianceNormals[path];
    step.take(() -> draws.uniform(0, index, path), lonePrice, loneVariance, 1);
    prices[index + 1][path] = lonePrice[1];
    variances[index + 1][path] = loneVariance[1];
  }
}
