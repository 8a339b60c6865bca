package org.aleator.processes;

import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.gaussian.BrownianMotion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SimulationTest {
  private static final Simulation WIENER =
      Simulation.of(new BrownianMotion(0, 0, 1), TimeGrid.uniform(1, 100), 5);

  @Test
  void reductionIsBitForBitTheSameOnAnyNumberOfThreads() {
    Estimate alone = WIENER.withThreads(1).estimate(20_001, SamplePath::last);
    for (int threads : new int[] {0, 2, 7}) {
      assertThat(WIENER.withThreads(threads).estimate(20_001, SamplePath::last)).isEqualTo(alone);
    }
  }

  @Test
  void blocksAreCombinedInOrderOverAnyRange() {
    long from = Long.MAX_VALUE - 5000;
    List<Long> indices = WIENER
        .withThreads(4)
        .reduce(
            from,
            Long.MAX_VALUE,
            () -> new ArrayList<Long>(),
            (list, path) -> list.add(path.index()),
            List::addAll);
    assertThat(indices)
        .isEqualTo(IntStream.range(0, 5000).mapToObj(i -> from + i).toList());
    assertThat(WIENER.paths(0)).isEmpty();
  }

  @Test
  @Timeout(120)
  void reductionNeedsNoContainer() {
    AtomicInteger paths = new AtomicInteger();
    int count = 20 * WIENER.blockSize();

    WIENER
        .withThreads(1)
        .reduce(count, () -> null, (none, path) -> paths.incrementAndGet(), (a, b) -> {});

    assertThat(paths).hasValue(count);
  }

  @Test
  void estimateIsTheTextbookMeanAndStandardError() {
    // The indices 0 to n - 1 have the variance n (n + 1)/12, whatever is added to them.
    Estimate estimate = WIENER.estimate(3000, path -> 1e9 + path.index());
    assertThat(estimate.value()).isCloseTo(1e9 + 1499.5, within(1e-5));
    assertThat(estimate.standardError()).isCloseTo(Math.sqrt(3001 / 12.0), within(1e-7));
    assertThat(estimate.paths()).isEqualTo(3000);
  }

  @Test
  void antitheticPathsMirrorEachOtherAndCountAsOneSample() {
    Simulation pairs = WIENER.withAntitheticPaths();
    assertThat(pairs.path(7).last()).isEqualTo(-pairs.path(6).last());
    assertThat(pairs.estimate(2000, SamplePath::last)).isEqualTo(new Estimate(0, 0, 2000));
    ToDoubleFunction<SamplePath> even = path -> path.last() * path.last();
    assertThat(pairs.estimate(2000, even).standardError())
        .isCloseTo(WIENER.estimate(1000, even).standardError(), within(1e-12));
    assertRefused(() -> pairs.estimate(2001, even), "multiple of 2");
    RunningMean halfPair = new RunningMean(2);
    halfPair.add(1);
    assertRefused(() -> new RunningMean(2).merge(halfPair), "whole groups");
  }

  @Test
  void neighbouringPathsAndSeedsAreUncorrelated() {
    TimeGrid step = TimeGrid.uniform(1, 1);
    double[][] first = Simulation.of(WIENER.process(), step, 0).paths(40_000);
    double[][] second = Simulation.of(WIENER.process(), step, 1).paths(40_000);
    assertMean(IntStream.range(1, 40_000).mapToDouble(i -> first[i][1] * first[i - 1][1]), 0);
    assertMean(IntStream.range(1, 40_000).mapToDouble(i -> first[i][1] * second[i][1]), 0);
    assertMean(IntStream.range(1, 40_000).mapToDouble(i -> first[i][1] * second[i - 1][1]), 0);
  }

  @Test
  void earliestFailureIsThrownAndNoThreadIsLeft() {
    Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());
    assertThatThrownBy(() -> WIENER.withThreads(4).forEach(Long.MAX_VALUE, path -> {
          threads.add(Thread.currentThread());
          if (path.index() >= 5000) {
            throw new IllegalStateException("path " + path.index());
          }
        }))
        .hasMessage("path 5000");
    threads.remove(Thread.currentThread());
    assertThat(threads).noneMatch(Thread::isAlive).allMatch(Thread::isDaemon);
  }

  @Test
  void interruptStopsAnEndlessRun() {
    Thread caller = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(() -> WIENER.withThreads(2).forEach(Long.MAX_VALUE, path -> {
          if (calls.incrementAndGet() == 1000) {
            caller.interrupt();
          }
        }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void badRequestsAreRefused() {
    assertRefused(() -> WIENER.estimate(10, path -> Double.NaN), "finite");
    assertRefused(() -> WIENER.estimate(1, SamplePath::last), "paths must be at least 2");
    assertRefused(() -> WIENER.path(-1), "index");
    assertRefused(() -> WIENER.withGenerator("Dice"), "Dice");
    assertRefused(() -> WIENER.paths(2_000_000_000), "MB of memory");
    assertRefused(
        () -> new Sampler(WIENER.process(), WIENER.grid()).fill(new Random(1), new double[100]),
        "101 elements");
  }

  @Test
  void explosionIsAnErrorThatNamesItsTime() {
    assertRefused(
        () ->
            new GeometricBrownianMotion(1, 1000, 0.1).sample(TimeGrid.uniform(1, 4), new Random(1)),
        "reached Infinity at time 0.75");
  }

  @Test
  void gridsCheckTheirTimes() {
    assertThat(TimeGrid.of(0, 0.1, 0.2, 0.1 + 0.2)).isEqualTo(TimeGrid.uniform(0.1 + 0.2, 3));
    assertThat(TimeGrid.uniform(0.7, 3).time(3)).isEqualTo(0.7);
    assertThat(TimeGrid.of(0, 1, 3).times()).containsExactly(0, 1, 3);
    assertRefused(() -> TimeGrid.of(1, 2), "start at 0");
    assertRefused(() -> TimeGrid.of(0, 2, 2, 3), "increase");
    assertRefused(() -> TimeGrid.of(0, Double.NaN, 3), "increase");
    assertRefused(() -> TimeGrid.uniform(0, 1), "horizon");
    assertRefused(() -> TimeGrid.uniform(1, 0), "steps");
  }
}
