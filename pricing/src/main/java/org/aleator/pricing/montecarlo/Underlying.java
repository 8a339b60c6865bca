package org.aleator.pricing.montecarlo;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalInverseGaussian;
import org.aleator.processes.jump.VarianceGamma;
import org.aleator.processes.volatility.Bates;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.HestonKou;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.aleator.processes.volatility.MultifactorHeston;
import org.aleator.processes.volatility.RoughBergomi;
import org.apache.commons.numbers.complex.Complex;

/** A process and a discount curve, and all that the engine knows about particular processes. */
record Underlying(StochasticProcess process, DiscountCurve curve) implements Serializable {
  Underlying {
    Objects.requireNonNull(process, "process");
    Objects.requireNonNull(curve, "curve");
  }

  /** Returns the process without any curves in its drift. */
  StochasticProcess model() {
    return process instanceof CurveDriftModel curved ? curved.model() : process;
  }

  String name() {
    return model().getClass().isRecord() ? model().getClass().getSimpleName() : "this process";
  }

  /** Returns how many leading components are prices of assets. The main one always counts. */
  int assets() {
    return (int) Math.max(
        1,
        process.components().stream()
            .takeWhile(name -> name.startsWith("price"))
            .count());
  }

  /** Tells whether the assets' prices are positive multiples of their starts, with known means. */
  boolean isPrice() {
    return KnownMeans.likeness(process, 0).isPresent();
  }

  /** Tells whether the assets' expected prices are known. */
  boolean hasForward() {
    return KnownMeans.forward(process, 0, 0).isPresent();
  }

  boolean isLognormal() {
    return model() instanceof GeometricBrownianMotion || process instanceof CorrelatedPrices;
  }

  /** Tells whether the main price's logarithm is a Brownian motion with a constant drift. */
  boolean isBrownian() {
    return isLognormal() && !(process instanceof CurveDriftModel);
  }

  /** Tells whether the main price is known never to jump, and to have a known local variance. */
  boolean isDiffusion() {
    return isLognormal()
        || model() instanceof Heston
        || model() instanceof MultifactorHeston
        || process instanceof HestonStochasticCorrelation
        || KnownMeans.surface(process).isPresent()
        || process instanceof Bergomi
        || process instanceof RoughBergomi;
  }

  /**
   * Tells whether the second component is the variance of the first one's logarithm. Its name alone
   * does not settle that for a process of the user's own.
   */
  boolean hasVarianceComponent() {
    return (isPrice() && process.components().equals(List.of("price", "variance")))
        || process instanceof HestonStochasticCorrelation
        || KnownMeans.surface(process).isPresent();
  }

  /** Returns how much the local variance rises with the log price, or 0 if that is unknown. */
  double leverage() {
    StochasticProcess smooth = model() instanceof Bates bates
        ? bates.heston()
        : model() instanceof HestonKou kou ? kou.heston() : model();
    return smooth instanceof Heston heston ? heston.correlation() * heston.volOfVol() : 0;
  }

  /** Returns the constant volatility between jumps, or NaN if none is known. */
  double volatility(int asset) {
    StochasticProcess model = model();
    if (model instanceof GeometricBrownianMotion price) {
      return price.volatility();
    } else if (model instanceof CorrelatedPrices prices) {
      return prices.market().asset(asset).volatility();
    } else if (model instanceof Merton merton) {
      return merton.volatility();
    } else if (model instanceof VarianceGamma || model instanceof NormalInverseGaussian) {
      return 0;
    }
    return model instanceof Kou kou ? kou.volatility() : Double.NaN;
  }

  /** Returns an asset's expected price, if {@link #hasForward}. */
  double forward(int asset, double time) {
    return KnownMeans.forward(process, asset, time).orElseThrow();
  }

  /** Returns about the standard deviation of an asset's log return, if {@link #isPrice}. */
  double deviation(int asset, double time) {
    PriceModel price = KnownMeans.likeness(process, asset).orElseThrow();
    // A lognormal price's cumulant at 1/2 is an eighth of the variance, negated.
    return Math.sqrt(Math.max(
        0, -8 * price.cumulant(Complex.ofCartesian(0.5, 0), time).real()));
  }

  /** Tells whether the moments that the model states leave out a price's variance at this time. */
  boolean hasInfiniteVariance(double time) {
    return time > 0
        && IntStream.range(0, assets())
            .mapToObj(asset -> KnownMeans.likeness(process, asset))
            .flatMap(Optional::stream)
            .map(price -> price.momentRange(time))
            .anyMatch(moments -> !moments.equals(MomentRange.UNSTATED) && !moments.contains(2));
  }

  /** Returns the volatility that vega refers to: for Heston's model, that of today. */
  double vegaVolatility(int asset) {
    if (model() instanceof Heston heston) {
      return Math.sqrt(heston.variance());
    } else if (isLognormal()) {
      return volatility(asset);
    }
    throw new IllegalArgumentException(
        "vega needs lognormal prices or Heston's model, but the process is " + name()
            + "; use difference() with a second model that has the parameter changed");
  }

  /** Returns this with another {@link #vegaVolatility}. */
  Underlying withVolatility(int asset, double volatility) {
    if (process instanceof CorrelatedPrices prices) {
      List<BlackScholesMarket> assets = new ArrayList<>(prices.market().assets());
      assets.set(asset, assets.get(asset).withVolatility(volatility));
      return new Underlying(
          new CorrelatedPrices(new MultiAssetMarket(assets, prices.market().correlations())),
          curve);
    }
    PriceModel old = (PriceModel) model();
    PriceModel moved = old instanceof Heston h
        ? new Heston(
            h.start(),
            h.drift(),
            volatility * volatility,
            h.reversion(),
            h.meanVariance(),
            h.volOfVol(),
            h.correlation())
        : new GeometricBrownianMotion(old.start(), old.drift(), volatility);
    return new Underlying(
        process instanceof CurveDriftModel curved
            ? new CurveDriftModel(moved, curved.rates(), curved.dividends())
            : moved,
        curve);
  }
}
