package org.aleator.processes.timeseries;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;

/**
 * A seasonal ARIMA series: Φ(B<sup>s</sup>) φ(B) (y - mean) = Θ(B<sup>s</sup>) θ(B) e, where B is
 * the lag, s the period and y = (1 - B)<sup>d</sup> (1 - B<sup>s</sup>)<sup>D</sup> X. The signs
 * are {@link Arima}'s. Exact: y is stationary from its first value, and each seasonal summation
 * starts from a period of zeros.
 *
 * <pre>{@code
 * Arima monthly = new Arima(List.of(), 1, List.of(-0.4), 0, 1);
 * double[] airline = new SeasonalArima(monthly, 12, List.of(), 1, List.of(-0.6)).sample(grid, random);
 * }</pre>
 *
 * @param arima φ, d, θ, the mean of y and the standard deviation of e
 * @param period the steps in a season; no lag of the multiplied polynomials may exceed 1,000
 * @param seasonalAr the autoregressive coefficients from one period back, which must be stationary
 * @param seasonalDifferences D, up to 10
 * @param seasonalMa the moving-average coefficients from one period back
 * @since 0.2.0
 */
public record SeasonalArima(
    Arima arima,
    int period,
    List<Double> seasonalAr,
    int seasonalDifferences,
    List<Double> seasonalMa)
    implements StochasticProcess {
  /** Checks the parameters. */
  public SeasonalArima {
    Objects.requireNonNull(arima, "arima");
    Require.count("period", period, 1, LagCoefficients.MAX_ORDER);
    seasonalAr = LagCoefficients.checked("seasonalAr", seasonalAr);
    seasonalMa = LagCoefficients.checked("seasonalMa", seasonalMa);
    Require.count("seasonalDifferences", seasonalDifferences, 0, 10);
    Require.count(
        "the longest lag of the seasonal and ordinary coefficients together",
        Math.max(
            longestLag(arima.ar(), period, seasonalAr), longestLag(arima.ma(), period, seasonalMa)),
        0,
        LagCoefficients.MAX_ORDER);
    LagCoefficients.predictors("seasonalAr", seasonalAr, "for a unit root use seasonalDifferences");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    long order = longestLag(arima.ar(), period, seasonalAr);
    return arima.workingBytes(grid)
        + 4 * order * order
        + 16L * longestLag(arima.ma(), period, seasonalMa);
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme multiplied = new Arima(
            product(arima.ar(), seasonalAr, -1),
            arima.differences(),
            product(arima.ma(), seasonalMa, 1),
            arima.mean(),
            arima.volatility())
        .scheme(grid);
    return (draws, path) -> {
      multiplied.fill(draws, path);
      double[] values = path[0];
      for (int pass = 0; pass < seasonalDifferences; pass++) {
        for (int i = 0; i < values.length; i++) {
          values[i] = i < period ? 0 : values[i] + values[i - period];
        }
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  private static int longestLag(List<Double> ordinary, int period, List<Double> seasonal) {
    return ordinary.size() + period * seasonal.size();
  }

  /** Multiplies two polynomials of the form 1 + sign Σ c[i] B^lag, and returns the product's c. */
  private List<Double> product(List<Double> ordinary, List<Double> seasonal, int sign) {
    double[] product =
        Arrays.copyOf(LagCoefficients.toArray(ordinary), longestLag(ordinary, period, seasonal));
    for (int season = 0; season < seasonal.size(); season++) {
      int lag = (season + 1) * period;
      product[lag - 1] += seasonal.get(season);
      for (int i = 0; i < ordinary.size(); i++) {
        product[lag + i] += sign * seasonal.get(season) * ordinary.get(i);
      }
    }
    return Arrays.stream(product).boxed().toList();
  }
}
