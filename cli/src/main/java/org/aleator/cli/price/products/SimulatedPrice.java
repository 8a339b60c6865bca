package org.aleator.cli.price.products;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.cli.price.terms.Result;
import org.aleator.cli.price.terms.Term;
import org.aleator.cli.price.terms.Terms;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Progress;
import org.aleator.cli.terminal.Terminal;
import org.aleator.pricing.market.CurveDriftModel;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.montecarlo.Greek;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.pricing.montecarlo.Sampling;
import org.aleator.processes.PriceModel;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.aleator.processes.volatility.RoughBergomi;
import org.jspecify.annotations.Nullable;

/** A price by the Monte Carlo engine, with the settings that the terms give. */
final class SimulatedPrice implements Supplier<Result> {
  static final List<Term> TERMS = List.of(
      new Term("seed", "S", "The seed for monte-carlo. Default: a fresh one, which is printed."),
      new Term(
          "paths",
          "N",
          "The number of paths; default 131072. With a target error, the limit on"
              + " paths; default 100 million."),
      Term.number("target-error", "Simulate until the standard error is this small."),
      new Term(
          "sampling",
          "NAME",
          "plain, antithetic, stratified, sobol or halton. Default: sobol if the model allows, else antithetic."),
      Term.flag("no-controls", "Use no control variates."),
      Term.flag(
          "importance",
          "Use importance sampling, which steers paths to where a rare payoff is paid."),
      Term.flag(
          "multilevel",
          "Use multilevel Monte Carlo, which corrects many coarse paths with a few fine"
              + " ones. It needs a target error."),
      new Term(
          "steps",
          "N",
          "The minimum number of time steps. Default: enough to make their bias"
              + " negligible, or 2000 for a tree."),
      new Term(
          "threads", "N", "Default: one thread per processor. The result does not depend on it."),
      Term.flag("greeks", "Give Greeks even where they take longer than the price."));

  private static final int DEFAULT_MOST_PATHS = 100_000_000;

  private final Terminal terminal;
  private final long seed;
  private final Sampling sampling;
  private final MonteCarlo engine;
  private final Supplier<Payoff> payoff;
  private final List<Greek> greeks;
  private @Nullable Progress bar;
  private String shownStage = "";
  private long shownPaths;

  SimulatedPrice(
      Terms terms,
      PricingRun run,
      StochasticProcess process,
      DiscountCurve curve,
      double maturity,
      Supplier<Payoff> payoff) {
    this.payoff = payoff;
    terminal = run.terminal();
    seed = run.seed(terms);
    MonteCarlo plain = MonteCarlo.of(process, curve, seed);
    boolean takesPoints = plain.process().blockScheme(TimeGrid.uniform(1, 2)).isPresent();
    sampling = terms.choiceOr(takesPoints ? Sampling.SOBOL : Sampling.ANTITHETIC, "sampling");
    engine = configured(plain.withSampling(sampling), terms, maturity);
    greeks = greeksOf(process).isEmpty() || !terms.flag("greeks") ? List.of() : greeksOf(process);
  }

  private static MonteCarlo configured(MonteCarlo plain, Terms terms, double maturity) {
    MonteCarlo engine = plain.withThreads(terms.countOr(0, "threads"));
    if (terms.has("target-error")) {
      engine = engine.withTargetError(
          terms.number("target-error"), terms.countOr(DEFAULT_MOST_PATHS, "paths"));
    } else if (terms.has("paths")) {
      engine = engine.withPaths(terms.count("paths"));
    }
    if (terms.has("steps")) {
      engine = engine.withLongestStep(
          maturity / Bounds.check("steps", terms.count("steps"), 1, 100_000));
    }
    if (terms.flag("multilevel")) {
      if (!terms.has("target-error")) {
        throw terms.missing(
            "target-error", ", since multilevel needs it to choose each level's number of paths");
      }
      engine = engine.withMultilevel();
    }
    engine = terms.flag("no-controls") ? engine : engine.withControls();
    return terms.flag("importance") ? engine.withImportanceSampling() : engine;
  }

  private static List<Greek> greeksOf(StochasticProcess process) {
    StochasticProcess model = process instanceof CurveDriftModel curved ? curved.model() : process;
    if (model instanceof GeometricBrownianMotion || model instanceof Heston) {
      return List.of(Greek.DELTA, Greek.GAMMA, Greek.VEGA);
    }
    return model instanceof PriceModel
            || model instanceof RoughBergomi
            || model instanceof Bergomi
            || model instanceof HestonStochasticCorrelation
        ? List.of(Greek.DELTA, Greek.GAMMA)
        : List.of();
  }

  @Override
  public Result get() {
    MonteCarlo watched = terminal.errIsTerminal() ? engine.withProgress(this::show) : engine;
    try {
      Payoff paid = payoff.get();
      MonteCarloResult price = watched.price(paid);
      Result result = Methods.result(price.value())
          .with("standardError", price.standardError())
          .with("stepBias", price.stepBias().value())
          .with("stepBiasError", price.stepBias().standardError())
          .with("paths", price.paths())
          .with("steps", price.steps())
          .with("sampling", sampling.name().toLowerCase(Locale.ROOT))
          // As text, since many readers of JSON would round a number of 64 bits.
          .with("seed", Long.toString(seed));
      price.warnings().forEach(result::warning);
      return greeks.isEmpty()
          ? result
          : GreekValues.add(result, () -> estimateGreeks(watched, paid, result));
    } finally {
      closeBar();
    }
  }

  private Map<String, Double> estimateGreeks(MonteCarlo watched, Payoff paid, Result result) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (Greek greek : greeks) {
      String name = greek.name().toLowerCase(Locale.ROOT);
      MonteCarloResult estimate = watched.greek(paid, greek, Greek.Method.COMMON_RANDOM_NUMBERS);
      values.put(name, estimate.value());
      values.put(name + "Error", estimate.standardError());
      estimate.warnings().forEach(warning -> result.warning(name + ": " + warning));
    }
    return values;
  }

  /** Shows a new bar whenever the engine starts a stage, or decides to go on with one. */
  private void show(MonteCarlo.Progress progress) {
    String stage = progress.stage() + ", " + progress.plannedPaths() + " paths";
    if (bar == null || !stage.equals(shownStage)) {
      closeBar();
      bar = new Progress(terminal, stage, progress.plannedPaths());
      shownStage = stage;
      shownPaths = 0;
    }
    bar.advance(progress.estimate().paths() - shownPaths);
    shownPaths = progress.estimate().paths();
  }

  private void closeBar() {
    if (bar != null) {
      bar.close();
    }
  }
}
