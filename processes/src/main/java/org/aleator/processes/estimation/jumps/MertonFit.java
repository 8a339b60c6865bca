package org.aleator.processes.estimation.jumps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.functions.Logs;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.FitSummary;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;
import org.aleator.processes.estimation.likelihood.LikelihoodSearch;
import org.aleator.processes.estimation.likelihood.Unknown;
import org.aleator.processes.estimation.samples.PredictionErrors;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.estimation.samples.SeriesChecks;
import org.aleator.processes.estimation.samples.StandardisedSeries;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;

/**
 * The jump diffusion of Merton that best explains a series of prices.
 *
 * <pre>{@code
 * Parameter jumpsAYear = MertonFit.of(dailyPrices, 1.0 / 252).parameters().get("intensity");
 * }</pre>
 *
 * <p>The parameters are those of {@link Merton}. Its likelihood has no maximum: it grows without
 * limit as the volatility shrinks about any one return. So the deviation of a step without jumps is
 * kept above a tenth of the returns' typical size, and the jumps to 3 a step on average. The fit is
 * the highest peak found within those bounds, and warns if it lies on one.
 *
 * <p>The likelihood is that of the log returns, and standard errors come from its Hessian.
 *
 * @since 0.2.0
 */
public final class MertonFit implements LikelihoodFit<Merton> {
  private static final int FEWEST = 100;
  private static final double LEAST_DEVIATION = 0.1;
  private static final double MOST_JUMPS_A_STEP = 3;

  /** The median size of a standard normal value. */
  private static final double MEDIAN_SIZE = 0.6744897501960817;

  /** Starts are compared on this many returns, and only the best is taken to the whole series. */
  private static final int GLANCE = 10_000;

  /** The gain in log-likelihood over a normal law that normal returns seldom reach. */
  private static final double CLEAR_GAIN = 6;

  /** Fewer jumps than this say little about their law. */
  private static final double FEW_JUMPS = 10;

  private static final double MOST_ZEROS = 0.05;

  private final FitSummary summary;

  private MertonFit(double[] returns, double dt) {
    double median = median(returns);
    double unit =
        median(Arrays.stream(returns).map(value -> Math.abs(value - median)).toArray())
            / MEDIAN_SIZE;
    if (unit < 1e-13) {
      throw new IllegalArgumentException(
          "over half of the returns are equal, so there is no diffusion"
              + " to estimate; leave out the days without trading, or take longer steps");
    }
    StandardisedSeries series = StandardisedSeries.scaled(returns, median, unit);
    LikelihoodMaximum peak = maximise(series.values());

    Map<String, Parameter> estimates = new LinkedHashMap<>();
    estimates.put(
        "drift",
        peak.symmetric(x -> (series.restore(x[0])
                + unit * unit * StrictMath.exp(2 * x[1]) / 2
                + StrictMath.exp(x[2]) * StrictMath.expm1(unit * x[3] + unit * unit * x[4] / 2))
            / dt));
    estimates.put("volatility", peak.positive(x -> unit * StrictMath.exp(x[1]) / Math.sqrt(dt)));
    estimates.put("intensity", peak.positive(x -> StrictMath.exp(x[2]) / dt));
    estimates.put("jumpMean", peak.symmetric(x -> unit * x[3]));
    estimates.put("jumpDeviation", peak.positive(x -> unit * Math.sqrt(x[4])));
    summary = FitSummary.of(peak, series.logUnit(), estimates, warnings(returns, peak, series));
  }

  /**
   * Maximises the exact likelihood within the bounds.
   *
   * @param prices at least 100 positive values
   * @param dt the time between two of them
   * @throws IllegalArgumentException if the series is too short, not positive or mostly constant
   */
  public static MertonFit of(double[] prices, double dt) {
    SeriesChecks.check(prices, FEWEST);
    SeriesChecks.checkPositive(prices);
    SeriesChecks.checkStep(dt);
    return new MertonFit(
        IntStream.range(1, prices.length)
            .mapToDouble(t -> StrictMath.log(prices[t] / prices[t - 1]))
            .toArray(),
        dt);
  }

  @Override
  public Merton process(double start) {
    return new Merton(
        start,
        summary.value("drift"),
        summary.value("volatility"),
        summary.value("intensity"),
        new NormalJumps(summary.value("jumpMean"), summary.value("jumpDeviation")));
  }

  @Override
  public Map<String, Parameter> parameters() {
    return summary.parameters();
  }

  @Override
  public double logLikelihood() {
    return summary.logLikelihood();
  }

  @Override
  public boolean converged() {
    return summary.converged();
  }

  @Override
  public List<String> warnings() {
    return summary.warnings();
  }

  @Override
  public String toString() {
    return summary.toString();
  }

  private static LikelihoodMaximum maximise(double[] returns) {
    int n = returns.length;
    double rough = 1 / Math.sqrt(n);
    List<Unknown> unknowns = List.of(
        Unknown.free("drift", 0, rough),
        Unknown.between(
            "volatility", StrictMath.log(LEAST_DEVIATION), Double.POSITIVE_INFINITY, rough),
        Unknown.between(
            "intensity", StrictMath.log(0.1 / n), StrictMath.log(MOST_JUMPS_A_STEP), 3 * rough),
        Unknown.free("jumpMean", 0, 10 * rough),
        Unknown.between("jumpDeviation", 0, Double.POSITIVE_INFINITY, 30 * rough));
    // Each start gives the jumps the variance that the typical returns leave unexplained.
    double unexplained = Math.max(0.1, SeriesArithmetic.dot(returns, returns) / n - 1);
    List<double[]> starts = DoubleStream.of(0.05, 0.005, 0.4)
        .mapToObj(jumps ->
            new double[] {0, -jumps / 2, StrictMath.log(jumps), 0, 1 + unexplained / jumps})
        .toList();
    MertonLikelihood whole = new MertonLikelihood(returns);
    if (n > GLANCE) {
      double[] glanced = LikelihoodSearch.maximise(
              new MertonLikelihood(Arrays.copyOf(returns, GLANCE)), unknowns, starts)
          .point();
      // Rare jumps may all come later.
      starts = List.of(Stream.concat(Stream.of(glanced), starts.stream())
          .max(Comparator.comparingDouble(whole::at))
          .orElseThrow());
    }
    return LikelihoodSearch.maximise(whole, unknowns, starts);
  }

  private static List<String> warnings(
      double[] returns, LikelihoodMaximum peak, StandardisedSeries series) {
    List<String> warnings = new ArrayList<>();
    StandardisedSeries normal = StandardisedSeries.of(series.values());
    int n = returns.length;
    if (peak.logLikelihood() + n * (Logs.ROOT_TWO_PI + 0.5) + normal.logUnit() < CLEAR_GAIN) {
      warnings.add("the returns show no clear jumps, so the jumps' parameters are poorly determined"
          + " and their intervals do not hold; geometric Brownian motion may do as well");
    } else if (n * StrictMath.exp(peak.point()[2]) < FEW_JUMPS) {
      warnings.add(
          "the series holds fewer than 10 jumps, so the intervals of their parameters are too narrow");
    }
    if (Arrays.stream(returns).filter(value -> value == 0).count() > MOST_ZEROS * n) {
      warnings.add(
          "the price is unchanged in over 5% of the steps, which draws the volatility towards"
              + " 0; leave out the days without trading, or take longer steps");
    }
    if (PredictionErrors.areCorrelated(normal.values())) {
      warnings.add(
          "successive returns are correlated, which this model does not allow; check that the"
              + " values are prices");
    }
    if (PredictionErrors.areClustered(normal.values())) {
      warnings.add(
          "large returns come in clusters, which this model takes for jumps; a GARCH model may"
              + " suit them");
    }
    return warnings;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
