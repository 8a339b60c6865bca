package org.aleator.processes.rates;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.numerics.Cholesky;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.FactorLists;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.Periods;

/**
 * The market model of Brace, Gatarek and Musiela (1997): lognormal simple forward rates under the
 * spot measure. Forward i is the rate from date i to date i + 1, where date i is at time i ×
 * accrual. It moves until date i and then keeps its value. Forward 0 is already fixed, so the
 * components are "forward1", "forward2" and so on.
 *
 * <pre>{@code
 * LiborMarketModel model =
 *     new LiborMarketModel(0.5, List.of(0.03, 0.032, 0.034), List.of(0.2), List.of(0.9));
 * SamplePath path = model.samplePath(TimeGrid.uniform(1, 4), random);
 * double caplet = 0.5 * Math.max(0, path.component(1)[4] - 0.03) * model.deflator(path, 3);
 * }</pre>
 *
 * <p>Steps are cut at the dates, and taken in logarithms with the drift averaged over a predictor
 * and a corrector. The bias is of the order of the step. A step's time grows as the square of the
 * number of forwards.
 *
 * @param accrual the time between dates
 * @param forwards today's rates from forward 0 on, all positive; from 2 to 1,000 of them
 * @param volatilities one for each forward from 1 on, or one that they share
 * @param correlations those of the forwards from 1 on, above the matrix's diagonal and row by row,
 *     or one that all pairs share
 * @since 0.2.0
 */
public record LiborMarketModel(
    double accrual, List<Double> forwards, List<Double> volatilities, List<Double> correlations)
    implements StochasticProcess {
  private static final int MAX_FORWARDS = 1000;

  /** Checks the parameters. */
  public LiborMarketModel {
    Require.positive("accrual", accrual);
    Require.count("the number of forwards", forwards.size(), 2, MAX_FORWARDS);
    forwards = FactorLists.checked("forwards", forwards, forwards.size(), Require::positive);
    int moving = forwards.size() - 1;
    volatilities = FactorLists.checked("volatilities", volatilities, moving, Require::nonNegative);
    correlations =
        FactorLists.correlations("correlations", correlations, moving * (moving - 1) / 2);
    Cholesky.ofCorrelations(moving, correlations);
  }

  /** Returns today's price of a bond that pays 1 at a date, from 0 to the number of forwards. */
  public double bondPrice(int date) {
    Require.count("date", date, 0, forwards.size());
    return forwards.stream().limit(date).reduce(1.0, (price, rate) -> price / (1 + accrual * rate));
  }

  /**
   * Returns what a payment at a date is multiplied by on one path, so that the mean over paths is
   * its price. The path is of this model or of a {@link WuZhang} on it, and reaches the date
   * before.
   */
  public double deflator(SamplePath path, int date) {
    Require.count("date", date, 0, forwards.size());
    TimeGrid grid = path.grid();
    double lastFixing = (date - 1) * accrual;
    Require.check(
        grid.horizon() * (1 + Periods.ROUNDING) >= lastFixing,
        "the path's horizon",
        "reach the last fixing, at " + Require.plain(lastFixing),
        grid.horizon());
    double deflator = bondPrice(Math.min(date, 1));
    for (int i = 1; i < date; i++) {
      deflator /= 1 + accrual * path.component(i - 1)[grid.steps()];
    }
    return deflator;
  }

  @Override
  public List<String> components() {
    return FactorLists.numbered("forward", volatilities.size()).toList();
  }

  /**
   * Returns the step in which a forward's logarithm gains a variance of 0.1, if periods are longer.
   */
  @Override
  public double longestStep(double horizon) {
    return longestStepAt(1);
  }

  /** Returns the longest step when the variances are multiplied by {@code level}. */
  double longestStepAt(double level) {
    double greatest = Collections.max(volatilities);
    double step = 0.1 / (level * greatest * greatest);
    return step < accrual ? step : Double.POSITIVE_INFINITY;
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 12L * volatilities.size() * volatilities.size();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Periods periods = periods(grid);
    Cholesky factor = Cholesky.ofCorrelations(volatilities.size(), correlations);
    LiborStep step = new LiborStep(this);
    double[] shocks = new double[volatilities.size()];
    return (draws, path) -> {
      Periods.Piece piece = (fixed, dt) -> {
        draws.gaussians(shocks, 0, shocks.length);
        factor.multiply(shocks);
        double root = Math.sqrt(dt);
        Arrays.setAll(shocks, i -> root * shocks[i]);
        step.take(fixed, dt, shocks);
      };
      step.begin(path);
      for (int i = 1; i < grid.points(); i++) {
        periods.cut(i - 1, piece);
        step.write(path, i);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /** Returns the periods between the dates on which the moving forwards are fixed. */
  Periods periods(TimeGrid grid) {
    return new Periods(
        grid,
        IntStream.range(1, forwards.size()).mapToObj(date -> date * accrual).toList());
  }
}
