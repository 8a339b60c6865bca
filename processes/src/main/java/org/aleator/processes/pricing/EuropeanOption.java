package org.aleator.processes.pricing;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.Estimate;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.schemes.BetterSchemes;

/**
 * The right to buy or sell at a fixed price on one date.
 *
 * <pre>{@code
 * PriceModel model = new Heston(100, rate - dividendYield, 0.04, 1.5, 0.04, 0.5, -0.7);
 * EuropeanOption call = EuropeanOption.call(100, 1);
 * double exact = call.fourierPrice(model, rate);
 * Simulation paths = Simulation.of(model, TimeGrid.uniform(1, 50), 42).withAntitheticPaths();
 * Estimate simulated = call.monteCarloPrice(paths, rate, 100_000);
 * }</pre>
 *
 * <p>The rate only discounts. The model keeps its own drift, which for a price free of arbitrage is
 * that rate less the dividend yield. Rates are continuously compounded.
 *
 * @param right to buy or to sell
 * @param strike the price at which
 * @param maturity the time at which
 */
public record EuropeanOption(Right right, double strike, double maturity) implements Serializable {
  /** What the holder may do. */
  public enum Right {
    /** Buy. */
    CALL,
    /** Sell. */
    PUT
  }

  /** Checks the terms. */
  public EuropeanOption {
    Objects.requireNonNull(right, "right");
    Require.positive("strike", strike);
    Require.positive("maturity", maturity);
  }

  /** Returns the right to buy. */
  public static EuropeanOption call(double strike, double maturity) {
    return new EuropeanOption(Right.CALL, strike, maturity);
  }

  /** Returns the right to sell. */
  public static EuropeanOption put(double strike, double maturity) {
    return new EuropeanOption(Right.PUT, strike, maturity);
  }

  /** Returns what the option pays if the asset has this price at maturity. */
  public double payoff(double price) {
    return Math.max(0, right == Right.CALL ? price - strike : strike - price);
  }

  /**
   * Returns the price by Fourier inversion, to about 1e-12 √(forward × strike). A far smaller price
   * still has about nine correct digits, as far as the {@link PriceModel#momentRange} allows and
   * the model's cumulant is accurate.
   *
   * @throws IllegalArgumentException if the integral does not converge
   */
  public double fourierPrice(PriceModel model, double rate) {
    double discount = discount(rate);
    double forward = forward(model);
    double timeValue = LewisIntegral.outOfTheMoney(model, forward, strike, maturity);
    return discount * (payoff(forward) + timeValue);
  }

  /**
   * Returns the mean discounted payoff of a simulation whose grid ends at maturity. A call on a
   * {@link PriceModel} comes from the put, by parity, if its payoff has an infinite variance or one
   * that so many paths cannot measure. If there is a {@link StochasticProcess#biasWarning}, the
   * model's better scheme is used where it has one; otherwise the warning is logged to
   * {@code org.aleator.processes}.
   */
  public Estimate monteCarloPrice(Simulation simulation, double rate, long paths) {
    double horizon = simulation.grid().horizon();
    Require.check(
        Math.abs(horizon - maturity) <= 1e-12 * maturity,
        "the grid's horizon",
        "be the option's maturity, " + maturity,
        horizon);
    double discount = discount(rate);
    Optional<String> warning = simulation.process().biasWarning(simulation.grid());
    StochasticProcess better = BetterSchemes.of(simulation.process());
    if (warning.isPresent() && better.getClass() != simulation.process().getClass()) {
      return monteCarloPrice(
          new Simulation(
              better,
              simulation.grid(),
              simulation.seed(),
              simulation.generator(),
              simulation.antithetic(),
              simulation.threads()),
          rate,
          paths);
    }
    warning.ifPresent(
        text -> System.getLogger("org.aleator.processes").log(System.Logger.Level.WARNING, text));
    if (right == Right.CALL && simulation.process() instanceof PriceModel model) {
      return SimulatedCall.price(this, model, simulation, discount, paths);
    }
    return simulation.estimate(paths, path -> discount * payoff(path.last()));
  }

  double forward(PriceModel model) {
    double forward = model.forward(maturity);
    Require.positive("the forward price", forward);
    return forward;
  }

  private double discount(double rate) {
    Require.within("rate × maturity", rate * maturity, -100, 100);
    return Math.exp(-rate * maturity);
  }
}
