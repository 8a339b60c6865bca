package org.aleator.pricing.rates;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.HoLee;
import org.aleator.processes.diffusion.HullWhite;
import org.aleator.processes.diffusion.TwoFactorGaussian;
import org.aleator.processes.diffusion.Vasicek;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Prices of zero bonds, bond options, caplets and swaptions under a short-rate model. Immutable.
 *
 * <pre>{@code
 * ShortRatePricer pricer = ShortRatePricer.of(new HullWhite(0.1, 0.01, curve.toForwardCurve()));
 * double price = pricer.price(Swaption.equallySpaced(Swaption.Kind.PAYER, 0.03, 2, 10, 2));
 * }</pre>
 *
 * <p>All are closed forms, except a G2++ swaption, which takes one integral. Reversions and
 * volatilities may be 0.
 *
 * <p>Swaptions under one factor use Jamshidian's decomposition, and G2++'s correlation may be ±1. A
 * square-root rate whose standard deviation at expiry is below 1e-5 of its mean is taken to be
 * normal. A Gaussian rate that gives a bond's log price a standard deviation above 10 is refused.
 *
 * @since 0.2.0
 */
public final class ShortRatePricer {
  /** A bond's price at a later time, given the model's state then. */
  @FunctionalInterface
  private interface LaterBond {
    double price(double time, double maturity, double[] state);
  }

  private final DoubleUnaryOperator discount;
  private final int factors;
  private final LaterBond laterBond;
  private final ToDoubleFunction<FlowOption> options;

  private ShortRatePricer(
      DoubleUnaryOperator discount,
      int factors,
      LaterBond laterBond,
      ToDoubleFunction<FlowOption> options) {
    this.discount = discount;
    this.factors = factors;
    this.laterBond = laterBond;
    this.options = options;
  }

  /** Returns the pricer for Vasicek's rate. */
  public static ShortRatePricer of(Vasicek model) {
    GaussianFactors factor = GaussianFactors.single(model.reversion(), model.volatility());
    return new ShortRatePricer(
        model::bondPrice,
        1,
        (time, maturity, rate) -> new Vasicek(
                rate[0], model.reversion(), model.mean(), model.volatility())
            .bondPrice(maturity - time),
        option -> factor.price(option, model::bondPrice));
  }

  /** Returns the pricer for a square-root rate, whether or not the Feller condition holds. */
  public static ShortRatePricer of(CoxIngersollRoss model) {
    return new ShortRatePricer(
        model::bondPrice,
        1,
        (time, maturity, rate) -> SquareRootRateOptions.bond(model, maturity - time, rate[0]),
        option -> SquareRootRateOptions.price(model, option));
  }

  /** Returns the pricer for the Hull-White rate. */
  public static ShortRatePricer of(HullWhite model) {
    DiscountCurve curve = DiscountCurve.of(model.curve());
    GaussianFactors factor = GaussianFactors.single(model.reversion(), model.volatility());
    LaterBond bond = (time, maturity, rate) -> {
      double bondVolatility = model.volatility() * Exp.decayIntegral(model.reversion(), time);
      double x = rate[0] - model.curve().at(time) - bondVolatility * bondVolatility / 2;
      return forward(curve, time, maturity) * factor.surprise(time, maturity - time, x, 0);
    };
    return new ShortRatePricer(
        curve::discount, 1, bond, option -> factor.price(option, curve::discount));
  }

  /** Returns the pricer for the Ho-Lee rate. */
  public static ShortRatePricer of(HoLee model) {
    return of(new HullWhite(0, model.volatility(), model.curve()));
  }

  /** Returns the pricer for the G2++ rate. */
  public static ShortRatePricer of(TwoFactorGaussian model) {
    DiscountCurve curve = DiscountCurve.of(model.curve());
    GaussianFactors pair = new GaussianFactors(
        model.firstReversion(),
        model.firstVolatility(),
        model.secondReversion(),
        model.secondVolatility(),
        model.correlation());
    return new ShortRatePricer(
        curve::discount,
        2,
        (time, maturity, xy) ->
            forward(curve, time, maturity) * pair.surprise(time, maturity - time, xy[0], xy[1]),
        option -> pair.price(option, curve::discount));
  }

  private static double forward(DiscountCurve curve, double time, double maturity) {
    return curve.discount(maturity) / curve.discount(time);
  }

  /** Returns today's price of a bond that pays 1 at its maturity. */
  public double bondPrice(double maturity) {
    Require.nonNegative("maturity", maturity);
    return checked(discount.applyAsDouble(maturity));
  }

  /**
   * Returns the price at a later time of a bond that pays 1 at its maturity.
   *
   * @param state the short rate at that time; for G2++, its two factors x and y instead
   */
  public double bondPriceAt(double time, double maturity, double... state) {
    Require.nonNegative("maturity", maturity);
    Require.within("time", time, 0, maturity);
    Require.check(
        state.length == factors,
        "the number of values of the state",
        "be " + factors,
        state.length);
    for (double value : state) {
      Require.finite("each value of the state", value);
    }
    return checked(laterBond.price(time, maturity, state));
  }

  /** Returns the price of an option on a zero bond. */
  public double price(BondOption option) {
    return checked(options.applyAsDouble(new FlowOption(
        option.right() == Right.CALL,
        option.expiry(),
        new double[] {0, option.bondMaturity() - option.expiry()},
        new double[] {-option.strike(), 1})));
  }

  /** Returns the price of a caplet or a floorlet. */
  public double price(Caplet option) {
    Swaption.Kind side =
        option.right() == Right.CALL ? Swaption.Kind.PAYER : Swaption.Kind.RECEIVER;
    return price(new Swaption(side, option.strike(), option.start(), List.of(option.end())));
  }

  /** Returns the price of a swaption. */
  public double price(Swaption option) {
    int count = option.payments().size();
    double[] terms = new double[count + 1];
    double[] amounts = new double[count + 1];
    // The floating leg is worth the notional at the start less the notional at the end.
    amounts[0] = -1;
    amounts[count] = 1;
    for (int i = 1; i <= count; i++) {
      terms[i] = option.payments().get(i - 1) - option.expiry();
      amounts[i] += option.fixedRate() * (terms[i] - terms[i - 1]);
    }
    boolean receives = option.kind() == Swaption.Kind.RECEIVER;
    return checked(
        options.applyAsDouble(new FlowOption(receives, option.expiry(), terms, amounts)));
  }

  private static double checked(double price) {
    if (!Double.isFinite(price)) {
      throw new IllegalArgumentException(
          "the price overflows; check that rates and volatilities are fractions, such as 0.01");
    }
    return Math.max(0, price); // A worthless option's terms cancel to a rounding error.
  }
}
