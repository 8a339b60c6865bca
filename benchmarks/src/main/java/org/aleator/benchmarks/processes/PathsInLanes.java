package org.aleator.benchmarks.processes;

import java.util.List;
import java.util.Map;
import org.aleator.benchmarks.Row;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Scheme;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.volatility.Heston;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A simulation that steps its paths side by side, beside the same one with its plain scheme. */
@State(Scope.Thread)
public abstract class PathsInLanes {
  /** A process with its block scheme hidden. */
  private record OneAtATime(StochasticProcess process) implements StochasticProcess {
    @Override
    public List<String> components() {
      return process.components();
    }

    @Override
    public Scheme scheme(TimeGrid grid) {
      return process.scheme(grid);
    }
  }

  PathsInLanes() {}

  abstract StochasticProcess process();

  double read(SamplePath path) {
    return path.last();
  }

  @Benchmark
  public double aleator() {
    return mean(process());
  }

  @Benchmark
  public double oneAtATime() {
    return mean(new OneAtATime(process()));
  }

  private double mean(StochasticProcess process) {
    return Simulation.of(process, TimeGrid.uniform(1, DailyPaths.STEPS), 1)
        .withThreads(1)
        .estimate(DailyPaths.PATHS, this::read)
        .value();
  }

  /** Reads each path's last value. */
  @Row(work = "Those GBM paths in lanes", target = 2)
  @Warmup(iterations = 2, time = 1)
  public static class Lognormal extends PathsInLanes {
    @Override
    StochasticProcess process() {
      return new GeometricBrownianMotion(100, 0.05, 0.2);
    }
  }

  /** Reads each path's last price. */
  @Row(work = "Those Heston paths in lanes", target = 3)
  @Warmup(iterations = 2, time = 1)
  public static class StochasticVolatility extends PathsInLanes {
    @Override
    StochasticProcess process() {
      return new Heston(100, 0.05, 0.04, 1.5, 0.04, 0.5, -0.7);
    }
  }

  /** Asks for each path as an array, which must then be copied out of its block. */
  @Row(work = "Paths in lanes, each read as an array")
  @Warmup(iterations = 2, time = 1)
  public static class WholePaths extends PathsInLanes {
    @Param({"ou", "gbm", "heston"})
    public String process = "";

    @Override
    StochasticProcess process() {
      return Processes.named(process).with(Map.of());
    }

    @Override
    double read(SamplePath path) {
      return path.values()[DailyPaths.STEPS / 2];
    }
  }
}
