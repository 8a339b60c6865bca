package org.aleator.benchmarks.pricing;

import java.util.stream.IntStream;
import net.finmath.exception.CalculationException;
import net.finmath.montecarlo.BrownianMotionFromMersenneRandomNumbers;
import net.finmath.montecarlo.assetderivativevaluation.MonteCarloAssetModel;
import net.finmath.montecarlo.assetderivativevaluation.models.BlackScholesModel;
import net.finmath.stochastic.RandomVariable;
import net.finmath.time.TimeDiscretizationFromArray;
import org.aleator.benchmarks.Row;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.montecarlo.Sampling;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * finmath's plain Monte Carlo would need some 65 million paths, and keeps them all. So an operation
 * is a part of the job: finmath draws that part of the paths that its measured variance calls for,
 * and Aleator's whole run counts as all the parts.
 */
@Row(
    work =
        "12-fixing arithmetic Asian to a standard error of 0.001, one thread; times are for 1/4,000"
            + " of the job, which for finmath's plain paths is sized by their measured variance",
    target = 20)
@Fork(
    value = 1,
    jvmArgsAppend =
        "-Dnet.finmath.montecarlo.process.EulerSchemeFromProcessModel.isUseMultiThreadding=false")
@State(Scope.Thread)
public class AsianToATenthOfACent {
  private static final double ERROR = 0.001;
  private static final int PARTS = 4000;
  private static final int FIXINGS = 12;
  private static final BlackScholesMarket MARKET = new BlackScholesMarket(100, 0.05, 0, 0.2);

  private int pathsInAPart;
  private int seed;

  @Setup
  public void measureVariance() throws CalculationException {
    pathsInAPart = (int) (finmathPayoffs(100_000).getVariance() / (ERROR * ERROR) / PARTS);
  }

  @Benchmark
  @OperationsPerInvocation(PARTS)
  public MonteCarloResult aleator() {
    return MonteCarlo.of(MARKET, seed++)
        .withSampling(Sampling.SOBOL)
        .withControls()
        .withTargetError(ERROR, 1L << 30)
        .withThreads(1)
        .price(
            Payoffs.of(AsianOption.equallySpaced(Average.ARITHMETIC, Right.CALL, 100, 1, FIXINGS)));
  }

  @Benchmark
  public double finmath() throws CalculationException {
    return finmathPayoffs(pathsInAPart).getAverage();
  }

  private RandomVariable finmathPayoffs(int paths) throws CalculationException {
    var times = new TimeDiscretizationFromArray(0.0, FIXINGS, 1.0 / FIXINGS);
    var model = new MonteCarloAssetModel(
        new BlackScholesModel(MARKET.spot(), MARKET.rate(), MARKET.volatility()),
        new BrownianMotionFromMersenneRandomNumbers(times, 1, paths, seed++));
    var fixings = new TimeDiscretizationFromArray(
        IntStream.rangeClosed(1, FIXINGS).mapToDouble(times::getTime).toArray());
    return new net.finmath.montecarlo.assetderivativevaluation.products.AsianOption(1, 100, fixings)
        .getValue(0, model);
  }
}
