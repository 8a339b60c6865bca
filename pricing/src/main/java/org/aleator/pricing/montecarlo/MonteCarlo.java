package org.aleator.pricing.montecarlo;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.aleator.numerics.Require;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.Estimate;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.schemes.BetterSchemes;

/**
 * Prices any payoff on any process by simulation, and says how far to trust the result.
 *
 * <pre>{@code
 * MonteCarloResult price = MonteCarlo.of(heston, 0.03, 42)
 *     .withSampling(Sampling.SOBOL)
 *     .withControls()
 *     .withTargetError(0.005, 10_000_000)
 *     .price(Payoffs.of(barrierOption));
 * }</pre>
 *
 * <p>An engine is immutable. The rate or curve only discounts: the process keeps its own drift. A
 * result depends on the seed and the settings, and never on the threads. Interrupting the calling
 * thread ends a run with a {@link java.util.concurrent.CancellationException}.
 *
 * <p>An exact process takes one step to each of the payoff's dates. For another, the engine starts
 * from the process's longest step and at least 16 steps, and compares each path with the same one
 * at twice the step. It halves the steps until the bias is below half the standard error, and stops
 * at 1,024 steps, or at 128 if it can detect no bias. Without a block scheme there are no such
 * pairs, so it starts from 128 steps. Between steps, a Brownian bridge uses the local variance,
 * which is estimated from neighbouring steps if the model does not give it.
 *
 * <p>If the price's variance is infinite, European, digital, arithmetic Asian, up-and-in, double
 * knock-in and floating lookback calls are priced by parity with the forward. Other unbounded
 * payoffs, continuous averages among them, only get a warning. Memory does not grow with the number
 * of paths, except to learn early exercise.
 *
 * @since 0.2.0
 */
public final class MonteCarlo {
  /** As many as the point sets can number. */
  private static final long MAX_PATHS = 1L << 36;

  /**
   * How far a run has come.
   *
   * @param stage {@code "value"}, {@code "trial"}, {@code "step bias"}, or {@code "level"} and a
   *     number
   * @param estimate of that stage's quantity, from its paths so far
   * @param plannedPaths where the stage next decides whether to go on
   */
  public record Progress(String stage, Estimate estimate, long plannedPaths) {}

  private final Underlying underlying;
  private final Settings settings;

  private MonteCarlo(Underlying underlying, Settings settings) {
    this.underlying = underlying;
    this.settings = settings;
  }

  /**
   * Returns an engine of 131,072 plain paths on every processor, discounting along a curve. It
   * simulates a {@code Sabr} as {@code ShiftedSabr} and a {@code Ckls} as {@code AveragedCkls}.
   */
  public static MonteCarlo of(StochasticProcess process, DiscountCurve curve, long seed) {
    return new MonteCarlo(new Underlying(BetterSchemes.of(process), curve), new Settings(seed));
  }

  /** Returns such an engine for a flat, continuously compounded rate. */
  public static MonteCarlo of(StochasticProcess process, double rate, long seed) {
    return of(process, DiscountCurve.flat(rate), seed);
  }

  /** Returns such an engine for one lognormal price. */
  public static MonteCarlo of(BlackScholesMarket market, long seed) {
    return of(
        new GeometricBrownianMotion(market.spot(), market.drift(), market.volatility()),
        market.rate(),
        seed);
  }

  /** Returns such an engine for several lognormal prices. */
  public static MonteCarlo of(MultiAssetMarket market, long seed) {
    return of(new CorrelatedPrices(market), market.rate(), seed);
  }

  /** Returns the process that is simulated, which may be a better scheme of the one given. */
  public StochasticProcess process() {
    return underlying.process();
  }

  private MonteCarlo with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new MonteCarlo(underlying, copy);
  }

  /**
   * Returns this engine with a fixed number of paths, from 100 to 2^36. It is rounded up to at
   * least 32 whole groups of the sampling: to a multiple of 4,096 for Sobol and Halton points.
   */
  public MonteCarlo withPaths(long paths) {
    Require.count("paths", paths, 100, MAX_PATHS);
    return with(copy -> {
      copy.paths = paths;
      copy.targetError = 0;
    });
  }

  /** Returns this engine running until the standard error is this small, or the paths run out. */
  public MonteCarlo withTargetError(double standardError, long maxPaths) {
    Require.positive("the target error", standardError);
    Require.count("maxPaths", maxPaths, PathJob.BLOCK, MAX_PATHS);
    return with(copy -> {
      copy.paths = maxPaths / PathJob.BLOCK * PathJob.BLOCK;
      copy.targetError = standardError;
    });
  }

  /** Returns this engine with its paths spread in another way. */
  public MonteCarlo withSampling(Sampling sampling) {
    Objects.requireNonNull(sampling, "sampling");
    return with(copy -> copy.sampling = sampling);
  }

  /**
   * Returns this engine using the built-in control variates that fit the model and the payoff: the
   * forward prices, the European option, and the geometric Asian or basket. Those given to
   * {@link Payoff#withControl} are always used.
   */
  public MonteCarlo withControls() {
    return with(copy -> copy.controls = true);
  }

  /**
   * Returns this engine steering its paths to where a trial run finds that a rare payoff is paid.
   */
  public MonteCarlo withImportanceSampling() {
    return with(copy -> copy.importance = true);
  }

  /**
   * Returns this engine correcting many paths of long steps with fewer paths of short ones (Giles
   * 2008, Multilevel Monte Carlo path simulation). It needs a {@linkplain #withTargetError target}.
   */
  public MonteCarlo withMultilevel() {
    return with(copy -> copy.multilevel = true);
  }

  /** Returns this engine with steps no longer than this, in place of steps of its own choice. */
  public MonteCarlo withLongestStep(double years) {
    Require.positive("the longest step", years);
    return with(copy -> copy.longestStep = years);
  }

  /**
   * Returns this engine learning when to exercise from so many paths, in place of 65,536. They are
   * all kept, at 4 × (components + 1) bytes a path and date.
   */
  public MonteCarlo withTrainingPaths(int paths) {
    Require.count("the training paths", paths, 100, 1 << 28);
    return with(copy -> copy.trainingPaths = paths);
  }

  /** Returns this engine on at most so many threads, or with 0 on every processor. */
  public MonteCarlo withThreads(int count) {
    return withExecutor(new LocalThreads(count));
  }

  /** Returns this engine computing its paths elsewhere, such as on a cluster. */
  public MonteCarlo withExecutor(BlockExecutor executor) {
    Objects.requireNonNull(executor, "executor");
    return with(copy -> copy.executor = executor);
  }

  /** Returns this engine calling a listener every 4,096 paths, on any thread but one at a time. */
  public MonteCarlo withProgress(Consumer<Progress> listener) {
    Objects.requireNonNull(listener, "listener");
    return with(copy -> copy.listener = listener);
  }

  /** Returns the payoff's value today. */
  public MonteCarloResult price(Payoff payoff) {
    return value(payoff, new Quantity(List.of(underlying), value -> value, null));
  }

  /** Returns a derivative of the price, with respect to the main asset. */
  public MonteCarloResult greek(Payoff payoff, Greek greek, Greek.Method method) {
    return greek(payoff, greek, method, 0);
  }

  /** Returns a derivative of the price, with respect to one of several assets, counted from 0. */
  public MonteCarloResult greek(Payoff payoff, Greek greek, Greek.Method method, int asset) {
    GreekEstimators estimators = new GreekEstimators(underlying, payoff, asset);
    MonteCarloResult result = value(payoff, estimators.of(greek, method));
    return greek != Greek.VEGA && estimators.isNearKink()
        ? result.withWarning(
            "The spot is near a barrier or an extreme, so a finite difference may step across it and be off by far more than its error.")
        : result;
  }

  /**
   * Returns the price under another engine's process and curve, less the price under this one's,
   * from common random numbers. Divided by a small change, it is the derivative in any parameter.
   */
  public MonteCarloResult difference(Payoff payoff, MonteCarlo other) {
    List<Underlying> both = List.of(underlying, other.underlying);
    if (!underlying.process().components().equals(other.underlying.process().components())) {
      throw new IllegalArgumentException(
          "both processes must have the same components, but they have "
              + underlying.process().components() + " and "
              + other.underlying.process().components());
    }
    return value(
        payoff,
        new Quantity(both, value -> path -> value.of(path.neighbour(0)) - value.of(path), null));
  }

  private MonteCarloResult value(Payoff payoff, Quantity quantity) {
    return new Valuation(settings, Objects.requireNonNull(payoff, "payoff"), quantity).result();
  }
}
