package org.aleator.processes.rates;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.schemes.PathByPath;

/**
 * Duffie and Kan's affine model (1996) of a short rate r and a second factor x, which are its
 * components. Each follows (constant + onRate r + onFactor x) dt + volatility √v dW, with the
 * shared variance v = offset + rate.weight r + factor.weight x. The rate may also jump.
 *
 * <pre>{@code
 * DuffieKan model = new DuffieKan(new DuffieKan.Equation(0.03, 0, -0.5, 0.25, 0.05, 0),
 *     new DuffieKan.Equation(0.06, 0.021, 0, -0.3, 0.1, 1), 0, 0.3, 0, new NormalJumps(0, 0));
 * double bond = model.bondPrice(5);
 * }</pre>
 *
 * <p>The scheme is Euler's, with a bias of the order of the step. A negative v counts as 0. If the
 * equations themselves can take v below 0, the model is not affine, and {@link #bondPrice} refuses
 * it.
 *
 * @param rate the equation of r
 * @param factor the equation of x
 * @param offset gamma, the constant in v
 * @param correlation that of the two noises
 * @param intensity the mean number of the rate's jumps in unit time, or 0 for none
 * @param jumps the law of a jump, which the drift does not compensate
 * @since 0.2.0
 */
public record DuffieKan(
    Equation rate,
    Equation factor,
    double offset,
    double correlation,
    double intensity,
    NormalJumps jumps)
    implements StochasticProcess {
  /**
   * The coefficients of one of the two variables.
   *
   * @param start its value at time 0
   * @param constant the constant in its drift
   * @param onRate the coefficient of r in its drift
   * @param onFactor the coefficient of x in its drift
   * @param volatility the scale of its noise
   * @param weight its coefficient in the shared variance
   */
  public record Equation(
      double start,
      double constant,
      double onRate,
      double onFactor,
      double volatility,
      double weight)
      implements Serializable {
    /** Checks the parameters. */
    public Equation {
      Require.finite("start", start);
      Require.finite("constant", constant);
      Require.finite("onRate", onRate);
      Require.finite("onFactor", onFactor);
      Require.nonNegative("volatility", volatility);
      Require.finite("weight", weight);
    }

    private double drift(double r, double x) {
      return constant + onRate * r + onFactor * x;
    }

    private double speed() {
      return Math.abs(onRate) + Math.abs(onFactor);
    }
  }

  /** Checks the parameters. */
  public DuffieKan {
    Objects.requireNonNull(rate, "rate");
    Objects.requireNonNull(factor, "factor");
    Require.finite("offset", offset);
    Require.within("correlation", correlation, -1, 1);
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
    Require.nonNegative(
        "the shared variance at time 0",
        offset + rate.weight * rate.start + factor.weight * factor.start);
  }

  /**
   * Returns the price of a bond that pays 1 at {@code maturity}, from the Riccati equations.
   *
   * @throws IllegalArgumentException if the shared variance can fall below 0, or the price is
   *     infinite
   */
  public double bondPrice(double maturity) {
    Require.nonNegative("maturity", maturity);
    return new DuffieKanBonds(this).price(maturity);
  }

  @Override
  public List<String> components() {
    return List.of("rate", "factor");
  }

  /** Returns a tenth of the time in which the drift acts, so that variances err by about 5%. */
  @Override
  public double longestStep(double horizon) {
    return 0.1 / Math.max(rate.speed(), factor.speed());
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    double own = Math.sqrt(1 - correlation * correlation);
    return (draws, path) -> {
      double[] rates = path[0];
      double[] factors = path[1];
      draws.gaussians(rates, 1, rates.length);
      draws.gaussians(factors, 1, rates.length);
      rates[0] = rate.start;
      factors[0] = factor.start;
      for (int i = 1; i < rates.length; i++) {
        double dt = grid.step(i - 1);
        double r = rates[i - 1];
        double x = factors[i - 1];
        double root = Math.sqrt(Math.max(0, offset + rate.weight * r + factor.weight * x) * dt);
        double shock = correlation * rates[i] + own * factors[i];
        factors[i] = x + factor.drift(r, x) * dt + factor.volatility * root * shock;
        rates[i] =
            r + rate.drift(r, x) * dt + rate.volatility * root * rates[i] + jumped(dt, draws);
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return intensity == 0 ? PathByPath.of(this, grid) : Optional.empty();
  }

  private double jumped(double dt, Draws draws) {
    double count = intensity == 0 ? 0 : draws.poisson(intensity * dt);
    return count == 0
        ? 0
        : count * jumps.jumpMean() + Math.sqrt(count) * jumps.jumpDeviation() * draws.gaussian();
  }
}
