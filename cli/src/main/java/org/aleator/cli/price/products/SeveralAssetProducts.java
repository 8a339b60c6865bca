package org.aleator.cli.price.products;

import static org.aleator.cli.price.products.CommonTerms.MATURITY;
import static org.aleator.cli.price.products.CommonTerms.STRIKE;
import static org.aleator.cli.price.products.CommonTerms.TYPE;
import static org.aleator.cli.price.products.CommonTerms.right;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.contracts.RainbowOption;
import org.aleator.pricing.contracts.SpreadOption;
import org.aleator.pricing.formulas.BasketFormulas;
import org.aleator.pricing.formulas.RainbowFormulas;
import org.aleator.pricing.formulas.SpreadFormulas;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.pricing.montecarlo.CorrelatedPrices;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The options on several lognormal prices. */
final class SeveralAssetProducts {
  /** So many assets can have terms of their own, such as spot3. More need the lists. */
  private static final int MOST_NUMBERED = 9;

  private static final List<Term> MARKET = CommonTerms.joined(
      List.of(
          Term.number("spot1", "The first asset's price. Use spot2 to spot9 for the others."),
          Term.number("forward1", "Instead of spot1 and dividend1: a forward or a future."),
          Term.number("volatility1", "The first asset's volatility."),
          Term.number("dividend1", "The first asset's dividend yield; default 0."),
          new Term("spots", "X,...", "Instead of numbered terms: every asset's price."),
          new Term("volatilities", "X,...", "Every asset's volatility."),
          new Term("dividends", "X,...", "Every asset's dividend yield."),
          new Term(
              "correlation",
              "X,...",
              "One correlation for all pairs of assets, or a list in the order (1,2),"
                  + " (1,3), ..., (2,3), ..."),
          CommonTerms.RATE),
      PricingRun.CURVE_TERMS,
      Stream.of("spot", "forward", "volatility", "dividend")
          .flatMap(
              name -> IntStream.rangeClosed(2, MOST_NUMBERED).mapToObj(i -> Term.hidden(name + i)))
          .toList(),
      List.of(new Term("model", "NAME", "Only black-scholes."), CommonTerms.METHOD),
      SimulatedPrice.TERMS);

  static final List<Product> ALL = List.of(
      new Product(
          "spread",
          "An option on one price less another",
          SeveralAssetProducts::spread,
          MARKET,
          TYPE,
          Term.number(
              "strike",
              "The strike. Without one, this is the right to exchange the second asset for"
                  + " the first."),
          MATURITY),
      new Product(
          "rainbow",
          "An option on the highest or lowest of several prices",
          SeveralAssetProducts::rainbow,
          MARKET,
          new Term("kind", "max|min", "Which price counts."),
          TYPE,
          STRIKE,
          MATURITY),
      new Product(
          "basket",
          "An option on a weighted sum of prices",
          SeveralAssetProducts::basket,
          MARKET,
          TYPE,
          STRIKE,
          MATURITY,
          CommonTerms.AVERAGE,
          new Term("weights", "X,...", "One for each asset. Default: equal, adding up to 1.")));

  private SeveralAssetProducts() {}

  private static void spread(Methods methods) {
    Terms terms = methods.terms();
    Right right = terms.has("strike") ? right(terms) : terms.choiceOr(Right.CALL, "type");
    var option = new SpreadOption(right, terms.numberOr(0, "strike"), terms.number("maturity"));
    MultiAssetMarket market = market(methods, option.maturity());
    methods.offer(
        option.strike() == 0 ? "formula" : "integral", () -> SpreadFormulas.price(option, market));
    simulation(methods, market, option.maturity(), () -> Payoffs.of(option));
    methods.offer("kirk", () -> SpreadFormulas.kirkPrice(option, market));
  }

  private static void rainbow(Methods methods) {
    Terms terms = methods.terms();
    var option = new RainbowOption(
        terms.choice("kind", RainbowOption.Kind.class),
        right(terms),
        terms.number("strike"),
        terms.number("maturity"));
    MultiAssetMarket market = market(methods, option.maturity());
    if (market.size() == 2) {
      methods.offer("formula", () -> RainbowFormulas.price(option, market));
    }
    simulation(methods, market, option.maturity(), () -> Payoffs.of(option));
  }

  private static void basket(Methods methods) {
    Terms terms = methods.terms();
    double maturity = terms.number("maturity");
    MultiAssetMarket market = market(methods, maturity);
    int size = market.size();
    var option = new BasketOption(
        terms.choiceOr(Average.ARITHMETIC, "average"),
        right(terms),
        terms.number("strike"),
        maturity,
        terms.has("weights")
            ? list(terms, "weights", size)
            : Collections.nCopies(size, 1.0 / size));
    if (option.average() == Average.GEOMETRIC) {
      methods.offer("formula", () -> BasketFormulas.price(option, market));
    }
    simulation(methods, market, maturity, () -> Payoffs.of(option));
    methods.offer("levy", () -> BasketFormulas.levyPrice(option, market));
  }

  private static void simulation(
      Methods methods, MultiAssetMarket market, double maturity, Supplier<Payoff> payoff) {
    methods.simulation(
        new CorrelatedPrices(market), DiscountCurve.flat(market.rate()), maturity, payoff);
  }

  private static MultiAssetMarket market(Methods methods, double maturity) {
    Terms terms = methods.terms();
    terms.wordOrFirst("model", List.of("black-scholes"));
    double rate = methods
        .run()
        .curve(terms)
        .map(curve -> curve.zeroRate(maturity))
        .orElseGet(() -> terms.numberOr(0, "rate"));
    List<BlackScholesMarket> assets =
        terms.has("spots") ? listed(terms, rate) : numbered(terms, rate);
    Bounds.check("the number of assets", assets.size(), 2, 1000);
    methods.doubtUnits(
        rate, assets.stream().mapToDouble(BlackScholesMarket::volatility).max().orElseThrow());
    List<Double> correlations = terms.numbers("correlation");
    int pairs = assets.size() * (assets.size() - 1) / 2;
    return new MultiAssetMarket(
        assets,
        correlations.size() == 1 ? Collections.nCopies(pairs, correlations.get(0)) : correlations);
  }

  private static List<BlackScholesMarket> listed(Terms terms, double rate) {
    List<Double> spots = terms.numbers("spots");
    int size = spots.size();
    List<Double> volatilities = list(terms, "volatilities", size);
    List<Double> dividends =
        terms.has("dividends") ? list(terms, "dividends", size) : Collections.nCopies(size, 0.0);
    return IntStream.range(0, size)
        .mapToObj(
            i -> new BlackScholesMarket(spots.get(i), rate, dividends.get(i), volatilities.get(i)))
        .toList();
  }

  private static List<BlackScholesMarket> numbered(Terms terms, double rate) {
    List<BlackScholesMarket> assets = new ArrayList<>();
    for (int i = 1; i <= 2 || terms.has("spot" + i, "forward" + i); i++) {
      boolean isForward = terms.has("forward" + i) && !terms.has("spot" + i);
      assets.add(new BlackScholesMarket(
          terms.number((isForward ? "forward" : "spot") + i),
          rate,
          isForward ? rate : terms.numberOr(0, "dividend" + i),
          terms.number("volatility" + i)));
    }
    return assets;
  }

  private static List<Double> list(Terms terms, String name, int assets) {
    List<Double> values = terms.numbers(name);
    if (values.size() != assets) {
      throw Failure.badInput(
          name + " must have " + assets + " values, one for each asset, but had " + values.size());
    }
    return values;
  }
}
