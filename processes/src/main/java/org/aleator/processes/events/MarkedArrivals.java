package org.aleator.processes.events;

import java.util.Objects;
import org.aleator.processes.Draws;
import org.aleator.processes.distributions.Variate;

/** Arrivals whose marks are independent draws. */
record MarkedArrivals(Arrivals arrivals, Variate marks) implements Arrivals {
  MarkedArrivals {
    Objects.requireNonNull(marks, "marks");
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    arrivals.generate(
        horizon, draws, (time, kind, mark) -> sink.accept(time, kind, marks.draw(draws)));
  }
}
