package org.aleator.processes.volatility;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.numerics.Require;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.FactorLists;
import org.aleator.processes.schemes.Periods;

/**
 * The model of {@link ShiftedSabr} with an elasticity, a volOfVol and a correlation that change at
 * given times. Its components are the forward and the volatility a.
 *
 * <pre>{@code
 * StochasticProcess forward = new DynamicSabr(0.05, 0.04, List.of(1.0), List.of(0.5),
 *     List.of(0.6, 0.3), List.of(-0.5, -0.2), 0);
 * }</pre>
 *
 * <p>The last three lists have a value for each period, one more than there are changes, or one
 * that the periods share. Steps are cut at the changes and taken as {@code ShiftedSabr} takes them,
 * so the expected forward is exact and option prices have a bias of the order of the step. The
 * volatility a is continuous, so a change of elasticity changes the size of the noise.
 *
 * @param start the forward at time 0, above -shift
 * @param volatility alpha, a at time 0
 * @param changes the increasing times at which a new period begins
 * @param elasticities each period's beta, from 0 to 1
 * @param volOfVols each period's nu
 * @param correlations each period's rho
 * @param shift how far below 0 the forward may fall
 * @since 0.2.0
 */
public record DynamicSabr(
    double start,
    double volatility,
    List<Double> changes,
    List<Double> elasticities,
    List<Double> volOfVols,
    List<Double> correlations,
    double shift)
    implements StochasticProcess {
  /** Checks the parameters. */
  public DynamicSabr {
    new ShiftedSabr(start, volatility, 1, 0, 0, shift);
    changes = FactorLists.checked("changes", changes, changes.size(), Require::positive);
    for (int i = 1; i < changes.size(); i++) {
      double before = changes.get(i - 1);
      Require.check(
          changes.get(i) > before, "the change after " + before, "be later", changes.get(i));
    }
    int count = changes.size() + 1;
    elasticities = FactorLists.checked(
        "elasticities", elasticities, count, (name, value) -> Require.within(name, value, 0, 1));
    volOfVols = FactorLists.checked("volOfVols", volOfVols, count, Require::nonNegative);
    correlations = FactorLists.correlations("correlations", correlations, count);
  }

  @Override
  public List<String> components() {
    return List.of("forward", "volatility");
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Periods periods = new Periods(grid, changes);
    List<ShiftedSabr> models = IntStream.rangeClosed(0, changes.size())
        .mapToObj(i -> new ShiftedSabr(
            start, volatility, elasticities.get(i), volOfVols.get(i), correlations.get(i), shift))
        .toList();
    return (draws, path) -> {
      double[] state = {start + shift, volatility};
      Periods.Piece piece =
          (period, dt) -> models.get(period).advance(state, dt, draws.gaussian(), draws);
      path[0][0] = start;
      path[1][0] = volatility;
      for (int i = 1; i < grid.points(); i++) {
        periods.cut(i - 1, piece);
        path[0][i] = state[0] - shift;
        path[1][i] = state[1];
      }
    };
  }
}
