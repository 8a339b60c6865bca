package org.aleator.processes.events;

import static org.aleator.processes.Expectations.assertLaw;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.processes.Expectations;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.jump.CompoundPoisson;
import org.aleator.processes.jump.Hawkes;
import org.aleator.processes.jump.HawkesJumpDiffusion;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.PoissonProcess;
import org.aleator.processes.levy.GammaJumps;
import org.junit.jupiter.api.Test;

class ArrivalsTest {
  private static final TimeGrid GRID = Expectations.COARSE;
  private static final MarkovChain CHAIN =
      new MarkovChain(List.of(List.of(0.0, 1.0), List.of(0.5, 0.0)), 0);

  @Test
  void poissonEventsHaveExponentialGapsAndTheirMarks() {
    EventTimes events = new CompoundPoisson(4, new NormalJumps(3, 1)).events(1000, new Random(1));
    double[] gaps = IntStream.range(1, events.count())
        .mapToDouble(i -> events.time(i) - events.time(i - 1))
        .toArray();
    assertLaw(gaps, gap -> 1 - Math.exp(-4 * gap));
    assertLaw(
        IntStream.range(0, events.count()).mapToDouble(events::mark).toArray(),
        mark -> Expectations.normal(mark - 3));
    assertThat(new PoissonProcess(0).events(1, new Random(1)).times()).isEmpty();
  }

  @Test
  void hawkesEventsAreThoseThatItsPathCounts() {
    Hawkes hawkes = new Hawkes(10, 5, 8);
    double[] times = hawkes.events(2, new Random(1)).times();
    double[] counts = Arrays.stream(GRID.times())
        .map(now -> (double) Arrays.stream(times).filter(time -> time < now).count())
        .toArray();
    assertThat(hawkes.sample(GRID, new Random(1))).isEqualTo(counts);
    assertThat(times).hasSizeGreaterThan(20);
  }

  /** With no decay, the mean count at time t is baseline (exp(excitation t) - 1)/excitation. */
  @Test
  void hawkesProcessesWhoseDecayUnderflowsKeepTheirMean() {
    Hawkes hawkes = new Hawkes(2, 1, Double.MIN_VALUE);
    expect(hawkes, GRID, 2000).mean(SamplePath::last, 2 * Math.expm1(2));
    expect(new ContinuedHawkes(0, 2, 1, Double.MIN_VALUE, 0), GRID, 2000)
        .mean(SamplePath::last, 2 * Math.expm1(2));
    assertRefused(
        () -> new HawkesJumpDiffusion(100, 0, 0.2, hawkes, new NormalJumps(-0.1, 0.1)).scheme(GRID),
        "excitation / decay");
  }

  @Test
  void renewalsHaveTheirKnownMoments() {
    // Exponential waits give a compound Poisson sum.
    expect(new RenewalReward(new GammaJumps(1, 0.5), new NormalJumps(1, 2)), GRID, 5000)
        .moments(4, 4 * 5);
    // The renewal function of Erlang waits with two phases of rate 1 is t/2 - (1 - e^-2t)/4.
    expect(new RenewalReward(new GammaJumps(2, 1), draws -> 1), GRID, 5000)
        .mean(SamplePath::last, 1 - (1 - Math.exp(-4)) / 4);
  }

  /** The rates solve (I - excitations/decays) m = baselines, and the start costs under 0.1%. */
  @Test
  void mutuallyExcitingCountsHaveTheirStationaryRates() {
    MultivariateHawkes hawkes = new MultivariateHawkes(
        List.of(1.0, 2.0),
        List.of(List.of(2.0, 8.0), List.of(0.5, 9.0)),
        List.of(List.of(10.0, 20.0), List.of(5.0, 30.0)));
    expect(hawkes, TimeGrid.of(0, 1, 200), 30)
        .mean(path -> path.component(0)[2] / 200, 1.5 / 0.52)
        .mean(path -> path.component(1)[2] / 200, 1.7 / 0.52);
  }

  @Test
  void chainHasTheTransitionChancesOfItsGenerator() {
    expect(CHAIN, GRID, 5000).mean(path -> path.values()[2], (1 - Math.exp(-1.5)) / 1.5);
    EventTimes moves = CHAIN.events(100, new Random(1));
    assertThat(IntStream.range(0, 4).map(moves::kind)).containsExactly(1, 0, 1, 0);
  }

  @Test
  void marksAreAddedToAProcessAndFade() {
    Arrivals once = (horizon, draws, sink) -> sink.accept(0.5, 0, 3);
    assertThat(once.laidOver(new BrownianMotion(1, 0, 0), 2).sample(GRID, new Random(1)))
        .containsExactly(
            new double[] {1, 1, 1 + 3 * Math.exp(-1), 1 + 3 * Math.exp(-3)}, within(1e-15));
  }

  @Test
  void endlessOrDisorderedEventsAreRefused() {
    Random random = new Random(1);
    assertRefused(() -> new PoissonProcess(1e8).events(1, random), "intensity × horizon");
    assertRefused(() -> new RenewalReward(draws -> 0, draws -> 1).events(1, random), "waits of 0");
    assertRefused(
        () -> new RenewalReward(draws -> -1, draws -> 1).events(1, random), "each of waits");
    assertRefused(
        () -> new RenewalReward(draws -> 1e-9, draws -> 1).events(1, random),
        "a path may have 10000000 events");
    assertRefused(() -> CHAIN.events(Double.NaN, random), "horizon");
    assertRefused(() -> new MarkovChain(CHAIN.rates(), 2), "the number of states");
    Arrivals backwards = (horizon, draws, sink) -> {
      sink.accept(0.5, 0, 1);
      sink.accept(0.4, 0, 1);
    };
    assertRefused(() -> backwards.events(1, random), "the time of the next event");
  }
}
