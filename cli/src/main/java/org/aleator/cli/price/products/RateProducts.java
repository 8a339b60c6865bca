package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.STRIKE;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.pricing.rates.BondOption;
import org.aleator.pricing.rates.ShortRatePricer;
import org.aleator.pricing.rates.Swaption;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.diffusion.HoLee;
import org.aleator.processes.diffusion.HullWhite;
import org.aleator.processes.diffusion.TwoFactorGaussian;
import org.aleator.processes.diffusion.Vasicek;

/** The options on bonds and swaps, under a short-rate model. */
final class RateProducts {
  private static final List<String> MODELS =
      List.of("hull-white", "ho-lee", "g2", "vasicek", "cir");
  private static final Set<String> CURVE = Set.of("maturities", "forwards");

  private static final List<Term> MARKET = CommonTerms.joined(
      List.of(
          new Term(
              "model",
              "NAME",
              String.join(", ", MODELS)
                  + ". Default: the first. The first three need today's interest rates."),
          Term.number(
              "forward-level",
              "The forward rate at time 0, for a curve that is a straight line. The same as --rate."),
          Term.number("forward-slope", "How much that forward rate rises in a year; default 0."),
          new Term(
              "maturities",
              "T,...",
              "Instead: the maturities at which a piecewise linear forward curve bends."),
          new Term(
              "forwards", "X,...", "The instantaneous forward rate at each of those maturities.")),
      PricingRun.CURVE_TERMS,
      ModelTerms.terms(MODELS.stream().map(Processes::named).toList(), CURVE),
      List.of(CommonTerms.METHOD));

  private static final Term EXPIRY = new Term("expiry", "T", "When the holder decides.");

  static final List<Product> ALL = List.of(
      new Product(
          "bond-option",
          "A European option on a zero bond that pays 1",
          RateProducts::bondOption,
          MARKET,
          TYPE,
          STRIKE,
          EXPIRY,
          new Term("bond-maturity", "T", "When the bond pays."),
          Term.number(
              "rate-at-expiry", "Also give the bond's price at expiry, at this short rate."),
          Term.number(
              "x-at-expiry",
              "For g2: also give the bond's price at expiry, at this value of the first factor."),
          Term.number("y-at-expiry", "For g2: the second factor's value at expiry.")),
      new Product(
          "swaption",
          "The right to enter a swap on a notional of 1; with one payment, a caplet",
          RateProducts::swaption,
          MARKET,
          new Term(
              "kind", "payer|receiver", "Whether the holder would pay or receive the fixed rate."),
          Term.number("fixed-rate", "The swap's fixed rate, as simple interest per year."),
          EXPIRY,
          new Term("tenor", "T", "How long the swap lasts, from expiry."),
          new Term("payments-a-year", "N", "The number of fixed payments a year; default 1."),
          new Term(
              "payment-times",
              "T,...",
              "Instead of tenor and payments-a-year: the dates of the payments.")));

  private RateProducts() {}

  private static void bondOption(Methods methods) {
    Terms terms = methods.terms();
    var option = new BondOption(
        right(terms),
        terms.number("strike"),
        terms.number("expiry"),
        terms.number("bond-maturity"));
    Supplier<ShortRatePricer> model = pricer(methods, option.bondMaturity());
    String[] names = hasTwoFactors(terms)
        ? new String[] {"x-at-expiry", "y-at-expiry"}
        : new String[] {"rate-at-expiry"};
    double[] state = terms.has(names)
        ? Arrays.stream(names).mapToDouble(terms::number).toArray()
        : new double[0];
    methods.offerResult("formula", () -> {
      ShortRatePricer pricer = model.get();
      Result result = Methods.result(pricer.price(option))
          .with("bondToExpiry", pricer.bondPrice(option.expiry()))
          .with("bondToMaturity", pricer.bondPrice(option.bondMaturity()));
      return state.length == 0
          ? result
          : result.with(
              "bondAtExpiry", pricer.bondPriceAt(option.expiry(), option.bondMaturity(), state));
    });
  }

  private static void swaption(Methods methods) {
    Terms terms = methods.terms();
    Swaption.Kind kind = terms.choice("kind", Swaption.Kind.class);
    double rate = terms.number("fixed-rate");
    double expiry = terms.number("expiry");
    Swaption option = terms.has("payment-times")
        ? new Swaption(kind, rate, expiry, terms.numbers("payment-times"))
        : Swaption.equallySpaced(
            kind, rate, expiry, terms.number("tenor"), terms.countOr(1, "payments-a-year"));
    Supplier<ShortRatePricer> model = pricer(methods, Collections.max(option.payments()));
    methods.offer(
        hasTwoFactors(terms) ? "integral" : "formula", () -> model.get().price(option));
  }

  private static Supplier<ShortRatePricer> pricer(Methods methods, double lastDate) {
    Terms terms = methods.terms();
    // The catalogue would copy a curve for every row, so it gets a stand-in and the true one is
    // shared.
    StochasticProcess model = ModelTerms.read(
        terms,
        Processes.named(terms.wordOrFirst("model", MODELS)),
        Map.of("maturities", List.of(0), "forwards", List.of(0)));
    if (model instanceof Vasicek vasicek) {
      return () -> ShortRatePricer.of(vasicek);
    } else if (model instanceof CoxIngersollRoss cir) {
      return () -> ShortRatePricer.of(cir);
    }
    ForwardCurve curve = methods.run().forwardCurve(terms).orElseGet(() -> curve(terms, lastDate));
    methods.doubtUnits(curve.at(lastDate), 0);
    if (model instanceof HullWhite rate) {
      return () -> ShortRatePricer.of(new HullWhite(rate.reversion(), rate.volatility(), curve));
    } else if (model instanceof TwoFactorGaussian rate) {
      return () -> ShortRatePricer.of(new TwoFactorGaussian(
          rate.firstReversion(),
          rate.firstVolatility(),
          rate.secondReversion(),
          rate.secondVolatility(),
          rate.correlation(),
          curve));
    }
    return () -> ShortRatePricer.of(new HoLee(((HoLee) model).volatility(), curve));
  }

  private static boolean hasTwoFactors(Terms terms) {
    return terms.wordOrFirst("model", MODELS).equals("g2");
  }

  private static ForwardCurve curve(Terms terms, double lastDate) {
    if (terms.has("forwards")) {
      return new ForwardCurve(
          terms.has("maturities") ? terms.numbers("maturities") : List.of(0.0),
          terms.numbers("forwards"));
    } else if (!terms.has("forward-level", "rate")) {
      throw terms.missing("forward-level", ", or else --curve, or choose another --model");
    }
    double level = terms.number("forward-level", "rate");
    double end = lastDate + 1;
    return new ForwardCurve(
        List.of(0.0, end), List.of(level, level + end * terms.numberOr(0, "forward-slope")));
  }
}
