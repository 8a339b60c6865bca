package org.aleator.pricing.montecarlo;

import java.util.List;
import java.util.function.UnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.jspecify.annotations.Nullable;

/** Turns a payoff into a function of the path whose mean is one of its Greeks. */
final class GreekEstimators {
  /** A relative change so small that a difference quotient is the path's derivative. */
  private static final double TINY = 1e-7;

  private final Underlying underlying;
  private final Payoff payoff;
  private final int asset;
  private final double spot;

  GreekEstimators(Underlying underlying, Payoff payoff, int asset) {
    if (!underlying.isPrice()) {
      throw new IllegalArgumentException(
          "Greeks need a process whose paths scale with the spot, such as a PriceModel,"
              + " but the process is "
              + underlying.name()
              + "; use difference() with a second process that has the parameter changed");
    }
    Require.count("asset", asset, 0, underlying.assets() - 1);
    Require.positive("for a Greek, the last date", payoff.horizon());
    this.underlying = underlying;
    this.payoff = payoff;
    this.asset = asset;
    spot = underlying.forward(asset, 0);
  }

  Quantity of(Greek greek, Greek.Method method) {
    if (method == Greek.Method.PATHWISE && payoff.is(Trait.JUMPS)) {
      throw new IllegalArgumentException(
          "pathwise Greeks need a continuous payoff, but this one jumps; use COMMON_RANDOM_NUMBERS or MALLIAVIN");
    }
    return switch (method) {
      case COMMON_RANDOM_NUMBERS -> greek == Greek.VEGA ? bumpedVega() : alone(bumped(greek), null);
      case PATHWISE -> pathwise(greek);
      case MALLIAVIN -> alone(weighted(greek), null);
    };
  }

  /** Tells whether a kink lies within the largest bump, which is 5% of the spot. */
  boolean isNearKink() {
    return asset == 0
        && payoff.kinks.stream().anyMatch(level -> Math.abs(level - spot) < 0.05 * spot);
  }

  private Quantity alone(
      UnaryOperator<Amount> estimator, @Nullable UnaryOperator<Amount> crossCheck) {
    return new Quantity(List.of(underlying), estimator, crossCheck);
  }

  private UnaryOperator<Amount> bumped(Greek greek) {
    double deviation = Math.max(1e-3, Math.min(1, underlying.deviation(asset, payoff.horizon())));
    return greek == Greek.DELTA
        ? slope(asset, spot, 0.02 * deviation)
        : bend(asset, spot, 0.05 * deviation);
  }

  private static UnaryOperator<Amount> slope(int asset, double spot, double bump) {
    return value ->
        path -> (path.scaled(asset, 1 + bump, value) - path.scaled(asset, 1 - bump, value))
            / (2 * bump * spot);
  }

  private static UnaryOperator<Amount> bend(int asset, double spot, double bump) {
    return value -> path -> (path.scaled(asset, 1 + bump, value)
            - 2 * value.of(path)
            + path.scaled(asset, 1 - bump, value))
        / (bump * spot * bump * spot);
  }

  private Quantity bumpedVega() {
    return new Quantity(
        List.of(underlying, moved(0.01), moved(-0.01)), across(0, 0.01 * volatility()), null);
  }

  private double volatility() {
    double volatility = underlying.vegaVolatility(asset);
    Require.positive("for vega, the volatility", volatility);
    return volatility;
  }

  private Underlying moved(double share) {
    return underlying.withVolatility(asset, volatility() * (1 + share));
  }

  /** Returns the central difference between this neighbour and the next. */
  private static UnaryOperator<Amount> across(int neighbour, double change) {
    return value ->
        path -> (value.of(path.neighbour(neighbour)) - value.of(path.neighbour(neighbour + 1)))
            / (2 * change);
  }

  private Quantity pathwise(Greek greek) {
    UnaryOperator<Amount> delta = slope(asset, spot, TINY);
    if (greek == Greek.DELTA) {
      return alone(delta, bumped(greek));
    } else if (greek == Greek.GAMMA) {
      Amount weight = weights().deltaToGamma();
      return alone(value -> product(delta.apply(value), weight), bumped(greek));
    } else if (!underlying.isLognormal()) {
      throw new IllegalArgumentException(
          "a pathwise vega needs lognormal prices, but the process is " + underlying.name()
              + "; use COMMON_RANDOM_NUMBERS");
    }
    return new Quantity(
        List.of(underlying, moved(TINY), moved(-TINY), moved(0.01), moved(-0.01)),
        across(0, TINY * volatility()),
        across(2, 0.01 * volatility()));
  }

  private UnaryOperator<Amount> weighted(Greek greek) {
    Amount weight = weights().of(greek);
    return value -> product(value, weight);
  }

  private MalliavinWeights weights() {
    if (payoff.is(Trait.WATCHED) || payoff.dates[0] == 0) {
      throw new IllegalArgumentException(
          "Malliavin weights need a payoff that depends only on prices at fixed dates"
              + " after today; use COMMON_RANDOM_NUMBERS");
    }
    return MalliavinWeights.of(underlying, asset);
  }

  private static Amount product(Amount first, Amount second) {
    return path -> first.of(path) * second.of(path);
  }
}
