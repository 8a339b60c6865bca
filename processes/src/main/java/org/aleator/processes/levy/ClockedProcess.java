package org.aleator.processes.levy;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/** A Lévy process on any independent clock. */
record ClockedProcess(LevyLaw law, StochasticProcess clock) implements StochasticProcess {
  ClockedProcess {
    Objects.requireNonNull(clock, "clock");
  }

  /** Draws the change of a law while its clock gains this much, which may be nothing. */
  static double change(LevyLaw law, double elapsed, Draws draws) {
    Require.nonNegative("what the clock gains in a step", elapsed);
    return elapsed == 0 ? 0 : law.increment(elapsed).draw(draws);
  }

  @Override
  public List<String> components() {
    return List.of("value", "clock");
  }

  @Override
  public boolean isExact() {
    return law.isExact() && clock.isExact();
  }

  @Override
  public double longestStep(double horizon) {
    return clock.longestStep(horizon);
  }

  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    return clock.biasWarning(grid);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return clock.workingBytes(grid) + 8L * clock.components().size() * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme ticking = clock.scheme(grid);
    double[][] clockPath = new double[clock.components().size()][grid.points()];
    return (draws, path) -> {
      ticking.fill(draws, clockPath);
      double[] times = clockPath[0];
      System.arraycopy(times, 0, path[1], 0, times.length);
      path[0][0] = 0;
      for (int i = 1; i < times.length; i++) {
        path[0][i] = path[0][i - 1] + change(law, times[i] - times[i - 1], draws);
      }
    };
  }
}
