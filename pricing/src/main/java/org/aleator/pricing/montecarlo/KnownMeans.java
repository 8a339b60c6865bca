package org.aleator.pricing.montecarlo;

import java.util.Optional;
import java.util.OptionalDouble;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.surfaces.LocalVolatility;
import org.aleator.pricing.surfaces.StochasticLocalVolatility;
import org.aleator.pricing.surfaces.VolatilitySurface;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.ConstantElasticity;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.DynamicSabr;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.aleator.processes.volatility.MultiAssetHeston;
import org.aleator.processes.volatility.NormalSabr;
import org.aleator.processes.volatility.RoughBergomi;
import org.aleator.processes.volatility.ShiftedSabr;

/** The processes whose expected prices are known, with or without a characteristic function. */
final class KnownMeans {
  private KnownMeans() {}

  /**
   * Returns a model with an asset's forward and about its spread, if that asset's price is a
   * positive multiple of its start.
   */
  static Optional<PriceModel> likeness(StochasticProcess process, int asset) {
    if (process instanceof PriceModel price) {
      return Optional.of(price);
    } else if (process instanceof CorrelatedPrices prices) {
      BlackScholesMarket one = prices.market().asset(asset);
      return lognormal(one.spot(), one.drift(), one.volatility());
    } else if (process instanceof RoughBergomi rough) {
      return lognormal(rough.start(), rough.drift(), Math.sqrt(rough.variance()));
    } else if (process instanceof Bergomi smooth) {
      return lognormal(smooth.start(), smooth.drift(), Math.sqrt(smooth.variance()));
    } else if (process instanceof HestonStochasticCorrelation moving) {
      return Optional.of(moving.heston());
    }
    return process instanceof MultiAssetHeston many
        ? Optional.of(many.assets().get(asset))
        : Optional.empty();
  }

  /** Returns an asset's expected price, if that is known. */
  static OptionalDouble forward(StochasticProcess process, int asset, double time) {
    if (process instanceof ShiftedSabr sabr) {
      return OptionalDouble.of(sabr.start());
    } else if (process instanceof NormalSabr sabr) {
      return OptionalDouble.of(sabr.start());
    } else if (process instanceof DynamicSabr sabr) {
      return OptionalDouble.of(sabr.start());
    } else if (process instanceof ConstantElasticity cev && cev.elasticity() <= 1) {
      return OptionalDouble.of(cev.start() * StrictMath.exp(cev.drift() * time));
    }
    Optional<VolatilitySurface> surface = surface(process);
    return surface.isPresent()
        ? OptionalDouble.of(surface.get().forward(time))
        : likeness(process, asset).stream()
            .mapToDouble(price -> price.forward(time))
            .findAny();
  }

  /** Returns the surface that a process was made to reprice, if it was. */
  static Optional<VolatilitySurface> surface(StochasticProcess process) {
    if (process instanceof LocalVolatility local) {
      return Optional.of(local.surface());
    }
    return process instanceof StochasticLocalVolatility mixed
        ? Optional.of(mixed.surface())
        : Optional.empty();
  }

  private static Optional<PriceModel> lognormal(double start, double drift, double volatility) {
    return Optional.of(new GeometricBrownianMotion(start, drift, volatility));
  }
}
