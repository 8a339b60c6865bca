package org.aleator.pricing.surfaces;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.DiscountCurve.Interpolation;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.pricing.surfaces.shapes.ModelShape;
import org.aleator.pricing.surfaces.shapes.SlicedShape;
import org.aleator.pricing.surfaces.shapes.Smile;
import org.aleator.pricing.surfaces.shapes.SplineSlice;
import org.aleator.pricing.surfaces.shapes.SsviShape;
import org.aleator.pricing.surfaces.shapes.SurfaceShape;
import org.aleator.pricing.surfaces.shapes.VariancePoint;
import org.aleator.pricing.volatility.SviSmile;
import org.aleator.processes.PriceModel;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The Black volatility of every strike and maturity of one asset, and the prices, densities and
 * local volatilities that follow from it. Immutable.
 *
 * <pre>{@code
 * VolatilitySurface surface = VolatilitySurface.of(quotes);
 * double volatility = surface.volatility(0.75, 95); // maturity, strike
 * double price = surface.price(Right.PUT, 0.75, 95);
 * }</pre>
 *
 * <p>It works in total variance, the squared volatility times the maturity, at a fixed ratio of
 * strike to forward. That is linear between maturities and from 0 today to the first. After the
 * last, every strike gains variance at the last smile's rate at the money. {@link SurfaceFit} makes
 * smooth surfaces, and {@link Arbitrage} checks any.
 *
 * @since 0.2.0
 */
public final class VolatilitySurface implements Serializable {
  private static final long serialVersionUID = 1;

  private final SurfaceShape shape;

  /** Gives only the spot and the forwards. */
  private final PriceModel asset;

  private final DiscountCurve rates;

  private VolatilitySurface(SurfaceShape shape, PriceModel asset, DiscountCurve rates) {
    this.shape = shape;
    this.asset = asset;
    this.rates = Objects.requireNonNull(rates, "rates");
  }

  /**
   * Returns the surface through every quote, and so with the quotes' noise and arbitrage.
   *
   * <p>Each maturity is a natural cubic spline in ln(strike). Beyond its quotes, a wing that rises
   * goes on straight, and one that falls levels off at half its last variance. Quotes of one strike
   * are averaged, and weights play no part. Forwards and discount factors are log-linear in time.
   */
  public static VolatilitySurface of(QuoteSet quotes) {
    List<QuoteSlice> slices = quotes.slices();
    return of(
        new SlicedShape(
            slices.stream().map(QuoteSlice::maturity).toList(),
            slices.stream().map(VolatilitySurface::spline).toList()),
        quotes);
  }

  /**
   * Returns the surface of a model's Fourier prices, which are computed when asked for, with no
   * interpolation. The rates only discount. Its derivatives come from differences, so densities and
   * local volatilities have about five digits.
   */
  public static VolatilitySurface of(PriceModel model, DiscountCurve rates) {
    Objects.requireNonNull(model, "model");
    return new VolatilitySurface(new ModelShape(model), model, rates);
  }

  /** Returns the surface of SVI smiles, given by maturity. */
  public static VolatilitySurface of(
      Map<Double, SviSmile> smiles, double spot, DiscountCurve rates, DiscountCurve dividends) {
    Map<Double, SviSmile> sorted = new TreeMap<>(smiles);
    List<Double> maturities = List.copyOf(sorted.keySet());
    requireMaturities(maturities, sorted.size(), "smiles");
    return of(SlicedShape.ofSvi(maturities, List.copyOf(sorted.values())), spot, rates, dividends);
  }

  /** Returns an SSVI surface. Between its maturities it is SSVI too, with θ linear in time. */
  public static VolatilitySurface of(
      Ssvi ssvi, double spot, DiscountCurve rates, DiscountCurve dividends) {
    return of(SsviShape.of(ssvi), spot, rates, dividends);
  }

  /** Returns a shape with the forwards and discount factors of some quotes. */
  static VolatilitySurface of(SurfaceShape shape, QuoteSet quotes) {
    List<QuoteSlice> slices = quotes.slices();
    double[] times = slices.stream().mapToDouble(QuoteSlice::maturity).toArray();
    double[] discounts = slices.stream().mapToDouble(QuoteSlice::discount).toArray();
    double[] dividends = slices.stream()
        .mapToDouble(slice -> slice.forward() * slice.discount() / quotes.spot())
        .toArray();
    return of(
        shape,
        quotes.spot(),
        DiscountCurve.ofDiscountFactors(times, discounts, Interpolation.LOG_LINEAR),
        DiscountCurve.ofDiscountFactors(times, dividends, Interpolation.LOG_LINEAR));
  }

  private static VolatilitySurface of(
      SurfaceShape shape, double spot, DiscountCurve rates, DiscountCurve dividends) {
    Require.positive("spot", spot);
    PriceModel still = new GeometricBrownianMotion(spot, 0, 0);
    return new VolatilitySurface(shape, new CurveDriftModel(still, rates, dividends), rates);
  }

  private static Smile spline(QuoteSlice slice) {
    Map<Double, Double> points = slice.quotes().stream()
        .collect(Collectors.groupingBy(
            quote -> StrictMath.log(quote.strike() / slice.forward()),
            TreeMap::new,
            Collectors.averagingDouble(OptionQuote::totalVariance)));
    return new SplineSlice(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  static void requireMaturities(List<Double> maturities, int count, String name) {
    Require.count("the number of maturities", maturities.size(), 1, Long.MAX_VALUE);
    Require.check(
        count == maturities.size(),
        "the number of " + name,
        "be that of the maturities, " + maturities.size(),
        count);
    double last = 0;
    for (double maturity : maturities) {
      Require.positive("each maturity", maturity);
      Require.check(maturity > last, "each maturity", "be later than the one before", maturity);
      last = maturity;
    }
  }

  /** Returns the asset's price today. */
  public double spot() {
    return asset.start();
  }

  /** Returns the forward price. */
  public double forward(double maturity) {
    Require.nonNegative("maturity", maturity);
    return asset.forward(maturity);
  }

  /** Returns the curve that discounts, as {@code MonteCarlo.of} takes it. */
  public DiscountCurve rates() {
    return rates;
  }

  /** Returns the squared Black volatility times the maturity. */
  public double totalVariance(double maturity, double strike) {
    return variance(smile(maturity), maturity, logMoneyness(maturity, strike));
  }

  /** Returns the Black volatility. */
  public double volatility(double maturity, double strike) {
    return Math.sqrt(totalVariance(maturity, strike) / maturity);
  }

  /** Returns the present value of a European option. */
  public double price(Right right, double maturity, double strike) {
    double volatility = volatility(maturity, strike);
    return rates.discount(maturity)
        * Black76.price(right, forward(maturity), strike, maturity, 0, volatility);
  }

  /**
   * Returns the probability density of the asset's price that the options imply (Breeden and
   * Litzenberger 1978). It is negative where the surface has butterfly arbitrage.
   */
  public double density(double maturity, double price) {
    VariancePoint point = point(smile(maturity), maturity, logMoneyness(maturity, price));
    return point.densityRatio()
        * StandardNormal.density(point.d2())
        / (price * Math.sqrt(point.variance()));
  }

  /** Returns the integral of the {@link #density} up to a price. */
  public double probabilityBelow(double maturity, double price) {
    VariancePoint point = point(smile(maturity), maturity, logMoneyness(maturity, price));
    return StandardNormal.cumulative(-point.d2())
        + StandardNormal.density(point.d2()) * point.slope() / (2 * Math.sqrt(point.variance()));
  }

  /**
   * Returns Dupire's local volatility. Where it jumps, at a quoted maturity, this is the value just
   * before.
   *
   * @throws IllegalArgumentException if the surface has arbitrage at this point
   */
  public double localVolatility(double time, double price) {
    return Math.sqrt(localVariance(smile(time), time, logMoneyness(time, price)));
  }

  /**
   * Returns a smile's level, skew, risk reversal and butterfly.
   *
   * @param delta the size of the call's and the put's delta, such as 0.25. It is Black's delta in
   *     the forward at the option's own volatility, undiscounted and not adjusted for the premium
   */
  public SmileMeasures measures(double maturity, double delta) {
    Require.check(delta >= 0.001 && delta < 0.5, "delta", "lie in [0.001, 0.5)", delta);
    Smile smile = smile(maturity);
    VariancePoint middle = point(smile, maturity, 0);
    double level = Math.sqrt(middle.variance() / maturity);
    double put = withCallDelta(smile, maturity, 1 - delta);
    double call = withCallDelta(smile, maturity, delta);
    double low = Math.sqrt(smile.variance(put) / maturity);
    double high = Math.sqrt(smile.variance(call) / maturity);
    return new SmileMeasures(
        level,
        middle.slope() / (2 * level * maturity),
        high - low,
        (high + low) / 2 - level,
        strike(maturity, put),
        strike(maturity, call));
  }

  private double withCallDelta(Smile smile, double maturity, double delta) {
    DoubleUnaryOperator excess = k -> {
      double variance = variance(smile, maturity, k);
      return StandardNormal.cumulative((variance / 2 - k) / Math.sqrt(variance)) - delta;
    };
    int side = excess.applyAsDouble(0) > 0 ? 1 : -1;
    double step = side * Math.sqrt(smile.variance(0)) / 2;
    for (double far = step; Math.abs(far) < 200; far += step) {
      if (side * excess.applyAsDouble(far) <= 0) {
        return new BrentSolver(1e-14, 1e-12 * Math.abs(step), 0)
            .findRoot(excess, Math.min(far - step, far), Math.max(far - step, far));
      }
    }
    throw new IllegalArgumentException("no strike at maturity " + Require.plain(maturity)
        + " has that delta, since a wing is too steep; see Arbitrage.in");
  }

  /** Returns the volatility at each strike of each maturity, as quotes to fit something to. */
  public QuoteSet quotes(double[] maturities, double... strikes) {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : maturities) {
      Smile smile = smile(maturity);
      for (double strike : strikes) {
        double variance = variance(smile, maturity, logMoneyness(maturity, strike));
        quotes.add(OptionQuote.ofVolatility(
            maturity,
            strike,
            forward(maturity),
            rates.discount(maturity),
            Math.sqrt(variance / maturity)));
      }
    }
    return new QuoteSet(spot(), quotes);
  }

  /** Returns the prices and Greeks of the call and the put at each strike of each maturity. */
  public List<OptionChainRow> chain(double[] maturities, double... strikes) {
    return quotes(maturities, strikes).quotes().stream().map(this::row).toList();
  }

  private OptionChainRow row(OptionQuote quote) {
    double maturity = quote.maturity();
    double rate = rates.zeroRate(maturity);
    double dividend = rate - StrictMath.log(quote.forward() / spot()) / maturity;
    BlackScholesMarket market = new BlackScholesMarket(spot(), rate, dividend, quote.volatility());
    return new OptionChainRow(
        maturity,
        quote.strike(),
        quote.volatility(),
        BlackScholes.greeks(EuropeanOption.call(quote.strike(), maturity), market),
        BlackScholes.greeks(EuropeanOption.put(quote.strike(), maturity), market));
  }

  SurfaceShape shape() {
    return shape;
  }

  double strike(double maturity, double logMoneyness) {
    return forward(maturity) * StrictMath.exp(logMoneyness);
  }

  /** Dupire's formula in total variance (Gatheral 2006, The volatility surface, chapter 1). */
  double localVariance(Smile smile, double time, double logMoneyness) {
    VariancePoint point = point(smile, time, logMoneyness);
    boolean butterfly = !(point.densityRatio() > 0);
    if (butterfly || SurfaceArbitrage.falls(point, time)) {
      throw SurfaceArbitrage.refusal(
          (butterfly ? "the density is not positive" : "the total variance falls with maturity")
              + where(time, logMoneyness));
    }
    return Math.max(0, point.growth()) / point.densityRatio();
  }

  VariancePoint point(Smile smile, double maturity, double logMoneyness) {
    variance(smile, maturity, logMoneyness);
    return smile.at(logMoneyness);
  }

  private double variance(Smile smile, double maturity, double logMoneyness) {
    double variance = smile.variance(logMoneyness);
    if (variance > 0 && Double.isFinite(variance)) {
      return variance;
    }
    throw new IllegalArgumentException("the surface has no volatility"
        + where(maturity, logMoneyness)
        + ", since its variance is not positive there; fit a smooth one with SurfaceFit");
  }

  private String where(double maturity, double logMoneyness) {
    return " at maturity " + Arbitrage.rounded(maturity) + " and strike "
        + Arbitrage.rounded(strike(maturity, logMoneyness));
  }

  private Smile smile(double maturity) {
    Require.positive("maturity", maturity);
    return shape.at(maturity);
  }

  private double logMoneyness(double maturity, double strike) {
    Require.positive("strike", strike);
    return StrictMath.log(strike / forward(maturity));
  }
}
