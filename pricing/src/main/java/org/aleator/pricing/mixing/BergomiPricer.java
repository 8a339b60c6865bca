package org.aleator.pricing.mixing;

import static org.aleator.pricing.montecarlo.draws.NormalSource.LANES;
import static org.aleator.pricing.montecarlo.draws.NormalSource.SCRAMBLINGS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.montecarlo.draws.NormalSource;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Simulates the Black volatilities of many options on {@code Bergomi} or {@code RoughBergomi}. The
 * draws are fixed, so a volatility changes smoothly with the parameters. Threads may share a
 * pricer.
 *
 * <pre>{@code
 * BergomiPricer pricer = new BergomiPricer(42, 8192, 64);
 * double[] volatilities = pricer.volatilities(model, new double[] {0.5, 1}, new double[] {-0.1, 0});
 * }</pre>
 *
 * <p>An option's price is the mean of Black's price given the variance's path (Romano and Touzi
 * 1997), over scrambled Sobol points. Every maturity is rescaled to 1, so it has all the steps, and
 * shares the draws. Each option also has its own importance sampling, which keeps its volatility
 * accurate however small its price is. That multiplies the shared paths by a fixed curve, so it
 * needs no new ones.
 */
public final class BergomiPricer {
  /** The number of paths is a multiple of this. */
  public static final int BLOCK = 512;

  /** The most paths × steps, whose draws take 512 MB. */
  private static final int MAX_DRAWS = 1 << 26;

  private final int steps;
  private final double[][] waves;
  private final List<Block> blocks = new ArrayList<>();

  /** Standard normal shocks, {@code [step][path]}, and their amplitudes, {@code [wave][path]}. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Block(double[][] shocks, double[][] amplitudes) {}

  /**
   * Makes the draws.
   *
   * @param paths a multiple of {@link #BLOCK}, at best a power of two
   * @param steps the number up to each maturity, from 8 to 4,096
   */
  public BergomiPricer(long seed, int paths, int steps) {
    Require.count("steps", steps, 8, 4096);
    Require.count("paths", paths, BLOCK, MAX_DRAWS / steps);
    Require.check(paths % BLOCK == 0, "paths", "be a multiple of " + BLOCK, paths);
    this.steps = steps;
    waves = ShockShift.waves(steps);
    NormalSource source = NormalSource.sobol(seed, TimeGrid.uniform(1, steps));
    double[][][] batch = new double[1][steps][LANES];
    for (int first = 0; first < paths; first += BLOCK) {
      double[][] shocks = new double[steps][BLOCK];
      for (int lane = 0; lane < BLOCK; lane += LANES) {
        // These batches are consecutive points of one scrambling.
        source.fill((long) (first + lane) / LANES * SCRAMBLINGS, batch);
        for (int step = 0; step < steps; step++) {
          System.arraycopy(batch[0][step], 0, shocks[step], lane, LANES);
        }
      }
      blocks.add(new Block(
          shocks,
          Arrays.stream(waves).map(wave -> Rows.combine(wave, shocks)).toArray(double[][]::new)));
    }
  }

  /**
   * Returns each option's volatility. The model's start and drift play no part.
   *
   * @param maturities one for each option
   * @param logMoneyness ln(strike / forward) for each option
   * @throws IllegalArgumentException if a price underflows or is not below its upper bound
   */
  public double[] volatilities(
      StochasticProcess model, double[] maturities, double[] logMoneyness) {
    Require.check(
        logMoneyness.length == maturities.length,
        "the number of strikes",
        "be that of the maturities, " + maturities.length,
        logMoneyness.length);
    Map<Double, Smile> smiles = new TreeMap<>();
    List<Option> options = new ArrayList<>();
    for (int i = 0; i < maturities.length; i++) {
      Require.positive("maturity", maturities[i]);
      Require.within("ln(strike / forward)", logMoneyness[i], -100, 100);
      options.add(smiles
          .computeIfAbsent(
              maturities[i], maturity -> new Smile(UnitModel.of(model, maturity, steps)))
          .add(logMoneyness[i]));
    }
    double[][] factor = new double[steps][BLOCK];
    double[][] deviations = new double[steps][BLOCK];
    for (Block block : blocks) {
      VarianceKernel inFactor = null;
      for (Smile smile : smiles.values()) {
        if (!smile.model.kernel().equals(inFactor)) {
          inFactor = smile.model.kernel();
          smile.model.fillFactor(block.shocks, factor);
        }
        smile.model.fillDeviations(factor, deviations);
        smile.options.forEach(option -> option.accumulate(block, deviations));
      }
    }
    double[] volatilities = new double[maturities.length];
    Arrays.setAll(volatilities, i -> options.get(i).volatility(maturities[i]));
    return volatilities;
  }

  /** The options of one maturity. */
  private final class Smile {
    final UnitModel model;
    final List<Option> options = new ArrayList<>();
    private final ShockShift shift;

    Smile(UnitModel model) {
      this.model = model;
      shift = new ShockShift(model, waves);
    }

    Option add(double logStrike) {
      Option option = new Option(model, logStrike, shift);
      options.add(option);
      return option;
    }
  }

  /** One option, its importance sampling, and the sum of its prices so far. */
  private final class Option {
    private final UnitModel model;
    private final double logStrike;
    private final double[] amplitudes;
    private final double[] shifts;
    private final double[] gains;
    private double sum;

    Option(UnitModel model, double logStrike, ShockShift shift) {
      this.model = model;
      this.logStrike = logStrike;
      amplitudes = shift.amplitudes(logStrike);
      shifts = shift.shocks(amplitudes);
      gains = shift.gains(amplitudes);
    }

    void accumulate(Block block, double[][] deviations) {
      double[] integrals = new double[BLOCK];
      double[] martingales = new double[BLOCK];
      for (int step = 0; step < steps; step++) {
        Rows.addSquares(gains[step] * gains[step], deviations[step], integrals);
        Rows.addProducts(
            gains[step],
            deviations[step],
            block.shocks[step],
            shifts[step] + model.itoShift(),
            martingales);
      }
      double[] alongShift = Rows.combine(amplitudes, block.amplitudes);
      double halfSquare = Rows.dot(amplitudes, amplitudes) / 2;
      for (int path = 0; path < BLOCK; path++) {
        sum += model.conditionalPrice(
            logStrike, integrals[path], martingales[path], -alongShift[path] - halfSquare);
      }
    }

    double volatility(double maturity) {
      double strike = Exp.of(logStrike);
      double price = strike * sum / (blocks.size() * BLOCK);
      if (!(price >= Double.MIN_NORMAL && price < Math.min(1, strike))) {
        throw new IllegalArgumentException(
            "at maturity " + Require.plain(maturity) + " and a strike of "
                + (float) strike + " forwards, the simulated price " + price
                + " gives no volatility; the model's variance or volOfVol is too extreme for that option");
      }
      return Black76.impliedVolatility(
          logStrike < 0 ? Right.PUT : Right.CALL, 1, strike, maturity, 0, price);
    }
  }
}
