package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Markets.HESTON;
import static org.aleator.pricing.surfaces.Markets.HESTON_SURFACE;
import static org.aleator.pricing.surfaces.Markets.RATES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.formulas.BarrierFormulas;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoff;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.processes.Estimate;
import org.aleator.processes.RunningMean;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Prints each process's errors in volatility points, which the manual quotes. */
@Tag("slow")
class RepricingTest {
  private static final int STEPS_IN_A_PERIOD = 128;
  private static final int PATHS = 1 << 19;

  /** How far a price may be from its reference, with no allowance for bias. */
  private static final double STANDARD_ERRORS = 4;

  private static final LocalVolatility LOCAL = LocalVolatility.of(HESTON_SURFACE, 2);

  /** A variance that is far from the one that made the surface. */
  private static final Heston OTHER = new Heston(100, 0.02, 0.09, 1, 0.06, 0.3, -0.3);

  private static final BarrierOption UP_AND_OUT =
      new BarrierOption(BarrierOption.Kind.UP_OUT, EuropeanOption.Right.CALL, 100, 120, 0, 1);

  @Test
  void bothRepriceAHestonSurface() {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : new double[] {0.1, 0.25, 0.5, 1, 2}) {
      double forward = HESTON_SURFACE.forward(maturity);
      double deviation = Math.sqrt(HESTON_SURFACE.totalVariance(maturity, forward));
      double[] strikes = IntStream.rangeClosed(-5, 3)
          .mapToDouble(i -> forward * Math.exp(i * deviation / 2))
          .toArray();
      quotes.addAll(HESTON_SURFACE.quotes(new double[] {maturity}, strikes).quotes());
    }
    QuoteSet set = new QuoteSet(100, quotes);
    assertThat(worstMiss(LOCAL, HESTON_SURFACE, set, PATHS)).isLessThan(STANDARD_ERRORS);
    var mixed = StochasticLocalVolatility.calibrate(LOCAL, OTHER, 1);
    assertThat(worstMiss(mixed, HESTON_SURFACE, set, PATHS)).isLessThan(STANDARD_ERRORS);
    assertThat(worstMiss(OTHER, HESTON_SURFACE, set, 1 << 14)).isGreaterThan(STANDARD_ERRORS);
  }

  /** Heston's parameters are those of QuantLib 1.29's fit to these quotes. */
  @Test
  void bothRepriceTheDaxFit() throws IOException {
    QuoteSet dax = Markets.dax();
    VolatilitySurface surface = SurfaceFit.arbitrageFreeSvi(dax).surface();
    LocalVolatility local = LocalVolatility.of(surface, dax.slices().get(7).maturity());
    assertThat(worstMiss(local, surface, dax, PATHS)).isLessThan(STANDARD_ERRORS);
    Heston fitted = new Heston(dax.spot(), 0, 0.191, 15.56, 0.0746, 3.295, -0.512);
    var mixed = StochasticLocalVolatility.calibrate(local, fitted, 1);
    assertThat(worstMiss(mixed, surface, dax, PATHS)).isLessThan(STANDARD_ERRORS);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StochasticLocalVolatility.calibrate(
            local, new Heston(1, 0, 0.08, 0.5, 0.08, 2, -0.9), 1))
        .withMessageContaining("no leverage was found");
  }

  /**
   * QuantLib 1.29 on grids of 50, 100 and 200 steps: FdBlackScholesBarrierEngine with local
   * volatility gives 2.5052, 2.4584 and 2.4294, and FdHestonBarrierEngine 3.1547, 3.1056 and
   * 3.0799. The references are extrapolated at first order, and may be off by as much as that
   * changes between the two pairs of grids: 0.012 and 0.003.
   */
  @Test
  void barriersDifferAsTheyDoInQuantLib() {
    assertPrice(2.4003, 0.012, LOCAL, Payoffs.of(UP_AND_OUT));
    assertPrice(
        3.0542,
        0.003,
        StochasticLocalVolatility.calibrate(LOCAL, HESTON, 1),
        Payoffs.of(UP_AND_OUT));
    VolatilitySurface flat =
        VolatilitySurface.of(new GeometricBrownianMotion(100, 0.02, 0.2), RATES);
    assertPrice(
        BarrierFormulas.price(UP_AND_OUT, new BlackScholesMarket(100, 0.03, 0.01, 0.2)),
        0,
        LocalVolatility.of(flat, 1),
        Payoffs.of(UP_AND_OUT));
  }

  private static void assertPrice(
      double expected, double tolerance, StochasticProcess process, Payoff payoff) {
    MonteCarloResult price = MonteCarlo.of(process, RATES, 1).price(payoff);
    System.out.println(process + ": " + price + " for " + expected);
    assertEquals(expected, price.value(), tolerance + STANDARD_ERRORS * price.standardError());
  }

  /** Returns the largest error of a simulated volatility, in standard errors. */
  private static double worstMiss(
      StochasticProcess process, VolatilitySurface surface, QuoteSet quotes, int paths) {
    List<QuoteSlice> slices = quotes.slices();
    DoubleStream.Builder times = DoubleStream.builder().add(0);
    List<Hedged> options = new ArrayList<>();
    for (int i = 0; i < slices.size(); i++) {
      double start = i == 0 ? 0 : slices.get(i - 1).maturity();
      for (int step = 1; step <= STEPS_IN_A_PERIOD; step++) {
        times.add(start + (slices.get(i).maturity() - start) * step / STEPS_IN_A_PERIOD);
      }
      for (OptionQuote quote : slices.get(i).quotes()) {
        options.add(Hedged.of(quote, surface, (i + 1) * STEPS_IN_A_PERIOD));
      }
    }
    RunningMean[] means = Simulation.of(process, TimeGrid.of(times.build().toArray()), 1)
        .withThreads(1)
        .reduce(
            paths,
            () -> Stream.generate(() -> new RunningMean(1))
                .limit(options.size())
                .toArray(RunningMean[]::new),
            (sums, path) -> {
              double[] prices = path.values();
              IntStream.range(0, sums.length)
                  .forEach(i -> sums[i].add(options.get(i).miss(prices)));
            },
            (sums, more) -> IntStream.range(0, sums.length).forEach(i -> sums[i].merge(more[i])));
    List<Estimate> misses = Arrays.stream(means).map(RunningMean::estimate).toList();
    System.out.printf(
        "%s: rms %.3f, largest %.3f, rms of standard errors %.3f%n",
        process,
        Math.sqrt(
            misses.stream().mapToDouble(m -> m.value() * m.value()).average().orElseThrow()),
        misses.stream().mapToDouble(m -> Math.abs(m.value())).max().orElseThrow(),
        Math.sqrt(misses.stream()
            .mapToDouble(m -> m.standardError() * m.standardError())
            .average()
            .orElseThrow()));
    return misses.stream()
        .mapToDouble(m -> Math.abs(m.value()) / m.standardError())
        .max()
        .orElseThrow();
  }

  /** An option less its delta in the forward, which lowers the noise and not the mean. */
  private record Hedged(EuropeanOption option, double forward, Greeks greeks, int point) {
    static Hedged of(OptionQuote quote, VolatilitySurface surface, int point) {
      var option = new EuropeanOption(quote.outOfTheMoney(), quote.strike(), quote.maturity());
      double volatility = surface.volatility(quote.maturity(), quote.strike());
      Greeks greeks = Black76.greeks(
          option.right(), quote.forward(), quote.strike(), quote.maturity(), 0, volatility);
      return new Hedged(option, quote.forward(), greeks, point);
    }

    /** Returns one path's payoff less the surface's price, in volatility points. */
    double miss(double[] prices) {
      double hedge = greeks.delta() * (prices[point] - forward);
      return 100 * (option.payoff(prices[point]) - hedge - greeks.price()) / greeks.vega();
    }
  }
}
