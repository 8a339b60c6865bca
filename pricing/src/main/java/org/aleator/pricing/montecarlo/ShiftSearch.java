package org.aleator.pricing.montecarlo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.pricing.montecarlo.draws.EndShift;
import org.aleator.pricing.montecarlo.tallies.Tally;
import org.aleator.processes.TimeGrid;

/**
 * Finds a shift for importance sampling by the cross-entropy method: the mean end of each motion,
 * with paths weighted by what they pay. The first trials are spread wide, to find where that is.
 */
final class ShiftSearch {
  private static final List<Double> SPREADS = List.of(3.0, 1.5, 1.0);

  private ShiftSearch() {}

  static EndShift find(
      Amount value, Underlying underlying, Settings settings, Function<EndShift, PathPlan> plans) {
    TimeGrid times = plans.apply(new EndShift(List.of(), 1)).grid().times();
    int motions = underlying.process().blockScheme(times).orElseThrow().normals();
    List<Amount> functions = new ArrayList<>();
    functions.add(path -> Math.abs(value.of(path)));
    IntStream.range(0, motions)
        .forEach(motion -> functions.add(path -> Math.abs(value.of(path)) * end(path, motion)));
    Columns columns = new Columns(functions, 0, 0, false);
    List<Double> shifts = Collections.nCopies(motions, 0.0);
    for (double spread : SPREADS) {
      PathPlan plan = plans.apply(new EndShift(shifts, spread));
      Tally tally = new Run("trial", settings, plan, columns, sums -> sums.column(0))
          .extendTo(PathJob.BLOCK)
          .tally;
      double mass = tally.column(0).value();
      if (mass > 0) {
        shifts = IntStream.rangeClosed(1, motions)
            .mapToObj(column -> tally.column(column).value() / mass)
            .toList();
      }
    }
    return new EndShift(shifts, 1);
  }

  /** Returns where a motion ends, in standard deviations. */
  private static double end(Fixings path, int motion) {
    TimeGrid times = path.batch.times;
    double end = 0;
    for (int step = 0; step < times.steps(); step++) {
      end += Math.sqrt(times.step(step) / times.horizon()) * path.draw(motion, step);
    }
    return end;
  }
}
