package org.aleator.processes.jump;

import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.complex.Complex;

/**
 * A price whose jumps come in clusters: its logarithm has normal jumps at the events of a Hawkes
 * process. Exact. Between jumps it drifts against their expected effect at the present intensity,
 * so the discounted price is a martingale. Its components are the price and that intensity.
 *
 * <pre>{@code
 * PriceModel model =
 *     new HawkesJumpDiffusion(100, 0.05, 0.15, new Hawkes(1, 3, 5), new NormalJumps(-0.05, 0.05));
 * }</pre>
 *
 * <p>The cumulant solves a differential equation, and the model states no {@link #momentRange}.
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price, jumps included
 * @param volatility that of the returns between jumps
 * @param arrivals the times of the jumps
 * @param jumps the law of a jump of the log price
 * @since 0.2.0
 */
public record HawkesJumpDiffusion(
    double start, double drift, double volatility, Hawkes arrivals, NormalJumps jumps)
    implements PriceModel {
  private static final int TAYLOR_ORDER = 16;
  private static final int MOST_TAYLOR_STEPS = 100_000;

  /** Checks the parameters. */
  public HawkesJumpDiffusion {
    ProcessChecks.price(start, drift, volatility);
    Objects.requireNonNull(arrivals, "arrivals");
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public List<String> components() {
    return List.of("price", "intensity");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    // The excess's integral below is a difference over the decay, which magnifies its rounding.
    double branching = arrivals.excitation() / arrivals.decay();
    Require.check(branching <= 1e9, "excitation / decay", "be at most 1E9", branching);
    Scheme counting = arrivals.scheme(grid);
    double meanJump = LogPrices.compensator(jumps::exponent);
    double logDrift = drift - volatility * volatility / 2 - meanJump * arrivals.baseline();
    return (draws, path) -> {
      counting.fill(draws, path);
      double counted = 0;
      double noise = 0;
      path[0][0] = start;
      for (int i = 1; i < grid.points(); i++) {
        double count = path[0][i] - counted;
        counted = path[0][i];
        double variance = volatility * volatility * grid.step(i - 1)
            + count * jumps.jumpDeviation() * jumps.jumpDeviation();
        noise += count * jumps.jumpMean() + Math.sqrt(variance) * draws.gaussian();
        // What the events have added to the intensity and is gone again, over the decay.
        double excessIntegral =
            (arrivals.excitation() * counted - (path[1][i] - arrivals.baseline()))
                / arrivals.decay();
        path[0][i] = start * Math.exp(logDrift * grid.time(i) + noise - meanJump * excessIntegral);
      }
    };
  }

  /**
   * With f = E[exp(z J)] exp(excitation B) - 1 - z E[exp(J) - 1], the jumps contribute baseline ∫f,
   * where B' = f - decay B from B = 0. Taylor series solve that to rounding, so that the result is
   * smooth enough in z to integrate.
   */
  @Override
  public Complex cumulant(Complex z, double time) {
    Complex logTransform = LogPrices.brownianExponent(z, jumps.jumpMean(), jumps.jumpDeviation());
    Complex compensation = z.multiply(LogPrices.compensator(jumps::exponent)).add(1);
    Complex b = Complex.ZERO;
    Complex integral = Complex.ZERO;
    double left = time;
    for (int steps = 0; left > 0; steps++) {
      Require.count(
          "the number of steps of the cumulant's solver (it grows with decay × time)",
          steps,
          0,
          MOST_TAYLOR_STEPS);
      Complex[] series = taylorSeries(b, logTransform, compensation);
      double step = Math.min(left, 2 / arrivals.decay());
      for (int n = TAYLOR_ORDER - 1; n <= TAYLOR_ORDER; n++) {
        step = Math.min(step, Math.pow(1e-16 * (1 + b.abs()) / series[n].abs(), 1.0 / n));
      }
      Require.positive(
          "the step of the cumulant's solver (it is 0 if this moment of the price is infinite)",
          step);
      b = Complex.ZERO;
      Complex mean = Complex.ZERO;
      for (int n = TAYLOR_ORDER; n >= 0; n--) {
        b = b.multiply(step).add(series[n]);
        mean = mean.multiply(step).add(series[n].divide(n + 1));
      }
      integral = integral.add(mean.multiply(step));
      left -= step;
    }
    return b.add(integral.multiply(arrivals.decay()))
        .multiply(arrivals.baseline())
        .add(z.multiply(z.subtract(1)).multiply(volatility * volatility * time / 2));
  }

  private Complex[] taylorSeries(Complex b, Complex logTransform, Complex compensation) {
    Complex[] series = new Complex[TAYLOR_ORDER + 1];
    Complex[] excited = new Complex[TAYLOR_ORDER + 1]; // Of E[exp(z J)] exp(excitation B).
    series[0] = b;
    excited[0] = logTransform.add(b.multiply(arrivals.excitation())).exp();
    for (int n = 1; n <= TAYLOR_ORDER; n++) {
      Complex slope = excited[n - 1].subtract(series[n - 1].multiply(arrivals.decay()));
      series[n] = (n == 1 ? slope.subtract(compensation) : slope).divide(n);
      Complex sum = Complex.ZERO;
      for (int k = 1; k <= n; k++) {
        sum = sum.add(series[k].multiply(excited[n - k]).multiply(k));
      }
      excited[n] = sum.multiply(arrivals.excitation() / n);
    }
    return series;
  }
}
