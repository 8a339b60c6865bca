package org.aleator.processes.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.Draws;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * Counts of several kinds of event that excite one another. The intensity of kind i is its baseline
 * plus excitations[i][j] exp(-decays[i][j] age) for each earlier event of kind j. Exact, by Ogata's
 * thinning. The components "count1", "count2", … count the kinds 0, 1, ….
 *
 * <pre>{@code
 * MultivariateHawkes orders = new MultivariateHawkes(
 *     List.of(5.0, 3.0),
 *     List.of(List.of(2.0, 1.0), List.of(3.0, 1.0)),
 *     List.of(List.of(8.0, 8.0), List.of(6.0, 6.0)));
 * EventTimes events = orders.events(60, random);
 * }</pre>
 *
 * @param baselines each kind's intensity without any excitement
 * @param excitations row i holds what an event of each kind adds to the intensity of kind i
 * @param decays the rates at which those additions fade, above 0
 * @since 0.2.0
 */
public record MultivariateHawkes(
    List<Double> baselines, List<List<Double>> excitations, List<List<Double>> decays)
    implements StochasticProcess, Arrivals {
  /** Checks the parameters. */
  public MultivariateHawkes {
    baselines = List.copyOf(baselines);
    Require.count("the number of baselines", baselines.size(), 1, Integer.MAX_VALUE);
    baselines.forEach(baseline -> Require.nonNegative("each of baselines", baseline));
    excitations = RateTables.checked("excitations", excitations, baselines.size());
    decays = RateTables.checked("decays", decays, baselines.size());
    decays.forEach(row -> row.forEach(decay -> Require.positive("each of decays", decay)));
  }

  @Override
  public List<String> components() {
    return IntStream.rangeClosed(1, baselines.size()).mapToObj(i -> "count" + i).toList();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      EventTimes events = EventTimes.draw(this, grid.horizon(), draws);
      int next = 0;
      for (int i = 0; i < grid.points(); i++) {
        for (double[] counts : path) {
          counts[i] = i == 0 ? 0 : counts[i - 1];
        }
        for (; next < events.count() && events.time(next) <= grid.time(i); next++) {
          path[events.kind(next)][i]++;
        }
      }
    };
  }

  @Override
  public void generate(double horizon, Draws draws, Sink sink) {
    int kinds = baselines.size();
    double fewest = IntStream.range(0, kinds)
        .mapToDouble(kind -> fewestExpected(kind, horizon))
        .sum();
    Require.within("a lower bound on the expected number of events", fewest, 0, MAX_EVENTS);
    double[][] excess = new double[kinds][kinds];
    double[] intensities = new double[kinds];
    Arrays.setAll(intensities, baselines::get);
    double time = 0;
    while (true) {
      // Intensities only fall between events, so their present sum is a bound.
      double bound = Arrays.stream(intensities).sum();
      Require.finite("the sum of the intensities", bound);
      double wait = draws.exponential() / bound;
      time += wait;
      if (!(time <= horizon)) {
        return;
      }
      for (int i = 0; i < kinds; i++) {
        intensities[i] = baselines.get(i);
        for (int j = 0; j < kinds; j++) {
          excess[i][j] *= Math.exp(-decays.get(i).get(j) * wait);
          intensities[i] += excess[i][j];
        }
      }
      int kind = RateTables.passing(intensities, bound * draws.uniform());
      if (kind >= 0) {
        sink.accept(time, kind, 1);
        for (int i = 0; i < kinds; i++) {
          excess[i][kind] += excitations.get(i).get(kind);
          intensities[i] += excitations.get(i).get(kind);
        }
      }
    }
  }

  /** Counts only the second half of the time, at the intensity that a kind alone gives itself. */
  private double fewestExpected(int kind, double horizon) {
    double excitation = excitations.get(kind).get(kind);
    double growth =
        excitation * Exp.decayIntegral(decays.get(kind).get(kind) - excitation, horizon / 2);
    return baselines.get(kind) == 0 ? 0 : baselines.get(kind) * (1 + growth) * horizon / 2;
  }
}
