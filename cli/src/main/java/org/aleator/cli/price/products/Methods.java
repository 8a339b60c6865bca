package org.aleator.cli.price.products;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Failure;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.formulas.DifferenceGreeks;
import org.aleator.pricing.lattices.BinomialTree;
import org.aleator.pricing.lattices.FiniteDifferences;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.volatility.Heston;

/** The methods that can price one contract, the most accurate first. */
final class Methods {
  private final Terms terms;
  private final PricingRun run;
  private final List<String> warnings = new ArrayList<>(0);

  /** Each reads its own settings only if it is chosen, and then gives the work to do. */
  private final Map<String, Supplier<Supplier<Result>>> offered = new LinkedHashMap<>();

  Methods(Terms terms, PricingRun run) {
    this.terms = terms;
    this.run = run;
  }

  Terms terms() {
    return terms;
  }

  PricingRun run() {
    return run;
  }

  /** Returns a result with the values that every price has, in their order. */
  static Result result(double price) {
    if (!Double.isFinite(price)) {
      throw Failure.badInput(
          "the price overflows; check that rates and volatilities are fractions, such as 0.05");
    }
    return new Result()
        .with("price", price)
        .with("standardError", null)
        .with("method", null)
        .with("greeks", Map.of());
  }

  /** Adds a warning about the terms to the result, whatever the method. */
  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Warns of values so large that they were probably meant in per cent. */
  void doubtUnits(double rate, double lognormalVolatility) {
    if (rate >= 1 || lognormalVolatility >= 5) {
      warn("a " + (rate >= 1 ? "rate is 100%" : "volatility is 500%")
          + " or more; for 5%, give 0.05");
    }
  }

  void offer(String name, DoubleSupplier price) {
    offerResult(name, () -> result(price.getAsDouble()));
  }

  void offerResult(String name, Supplier<Result> work) {
    offerWithSettings(name, () -> work);
  }

  void offerWithSettings(String name, Supplier<Supplier<Result>> settings) {
    offered.put(name, settings);
  }

  /** Offers a closed form, with its Greeks, if the asset is lognormal. */
  void formula(
      Asset asset,
      ToDoubleFunction<BlackScholesMarket> price,
      Function<BlackScholesMarket, Greeks> greeks) {
    asset
        .lognormal()
        .ifPresent(market -> offerWithSettings("formula", () -> {
          terms.flag("greeks"); // They come in any case.
          return () -> GreekValues.add(
              result(price.applyAsDouble(market)), () -> asset.named(greeks.apply(market)));
        }));
  }

  /** Offers a closed form whose Greeks come from differences. */
  void formula(Asset asset, double maturity, ToDoubleFunction<BlackScholesMarket> price) {
    formula(asset, price, market -> DifferenceGreeks.of(price, market, maturity));
  }

  /**
   * Offers a precise method for a lognormal asset, whose Greeks are slow and so given on request.
   */
  void integral(
      Asset asset,
      ToDoubleFunction<BlackScholesMarket> price,
      Function<BlackScholesMarket, Greeks> greeks) {
    asset
        .lognormal()
        .ifPresent(market -> offerWithSettings("integral", () -> {
          Supplier<Result> work = () -> result(price.applyAsDouble(market));
          return terms.flag("greeks")
              ? () -> GreekValues.add(work.get(), () -> asset.named(greeks.apply(market)))
              : work;
        }));
  }

  /** Offers finite differences, if the asset is lognormal or follows Heston's model. */
  void grid(
      Asset asset,
      ToDoubleBiFunction<FiniteDifferences, BlackScholesMarket> lognormal,
      ToDoubleBiFunction<FiniteDifferences, Heston> heston) {
    asset.lognormal().ifPresent(market -> grid(grid -> lognormal.applyAsDouble(grid, market)));
    asset.heston().ifPresent(model -> grid(grid -> heston.applyAsDouble(grid, model)));
  }

  private void grid(ToDoubleFunction<FiniteDifferences> price) {
    offerWithSettings("finite-differences", () -> {
      var grid = new FiniteDifferences(
          terms.numberOr(FiniteDifferences.DEFAULT.tolerance(), "grid-tolerance"));
      return () -> result(price.applyAsDouble(grid));
    });
  }

  void tree(Asset asset, ToDoubleBiFunction<BinomialTree, BlackScholesMarket> price) {
    asset
        .lognormal()
        .ifPresent(market -> offerWithSettings("tree", () -> {
          BinomialTree tree = new BinomialTree(terms.countOr(2000, "steps"));
          return () -> result(price.applyAsDouble(tree, market));
        }));
  }

  void simulation(Asset asset, double maturity, Supplier<Payoff> payoff) {
    simulation(asset.process(), asset.curve(), maturity, payoff);
  }

  void simulation(
      StochasticProcess process, DiscountCurve curve, double maturity, Supplier<Payoff> payoff) {
    offerWithSettings(
        "monte-carlo", () -> new SimulatedPrice(terms, run, process, curve, maturity, payoff));
  }

  /** Returns the work of the method that the terms name, or else of the first. */
  Supplier<Result> chosen() {
    String name = terms.wordOrFirst("method", List.copyOf(offered.keySet()));
    Supplier<Result> work = Objects.requireNonNull(offered.get(name)).get();
    offered.clear(); // A long table holds every row's work at once.
    return () -> {
      Result result = work.get().with("method", name);
      warnings.forEach(result::warning);
      return result;
    };
  }
}
