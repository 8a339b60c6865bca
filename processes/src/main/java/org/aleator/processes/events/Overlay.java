package org.aleator.processes.events;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/** A process plus the fading marks of independent arrivals. */
record Overlay(Arrivals arrivals, StochasticProcess process, double decay)
    implements StochasticProcess {
  Overlay {
    Objects.requireNonNull(process, "process");
    Require.nonNegative("decay", decay);
  }

  @Override
  public List<String> components() {
    return process.components();
  }

  @Override
  public boolean isExact() {
    return process.isExact();
  }

  @Override
  public double longestStep(double horizon) {
    return process.longestStep(horizon);
  }

  @Override
  public Optional<String> biasWarning(TimeGrid grid) {
    return process.biasWarning(grid);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return process.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme smooth = process.scheme(grid);
    return (draws, path) -> {
      smooth.fill(draws, path);
      EventTimes.draw(arrivals, grid.horizon(), draws).addMarks(grid, decay, path[0]);
    };
  }
}
