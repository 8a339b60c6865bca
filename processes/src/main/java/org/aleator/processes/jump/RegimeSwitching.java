package org.aleator.processes.jump;

import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.EventTimes;
import org.aleator.processes.events.MarkovChain;
import org.apache.commons.numbers.complex.Complex;

/**
 * Geometric Brownian motion whose volatility follows a Markov chain. Exact. Its components are the
 * price and the variance, which is the square of the present volatility.
 *
 * <pre>{@code
 * MarkovChain regimes = new MarkovChain(List.of(List.of(0.0, 1.0), List.of(4.0, 0.0)), 0);
 * PriceModel model = new RegimeSwitching(100, 0.05, List.of(0.15, 0.4), regimes);
 * }</pre>
 *
 * @param start the price at time 0
 * @param drift the growth rate of the expected price
 * @param volatilities the volatility in each state
 * @param regimes the chain of states
 * @since 0.2.0
 */
public record RegimeSwitching(
    double start, double drift, List<Double> volatilities, MarkovChain regimes)
    implements PriceModel {
  /** Checks the parameters. */
  public RegimeSwitching {
    Require.positive("start", start);
    Require.finite("drift", drift);
    volatilities = List.copyOf(volatilities);
    volatilities.forEach(volatility -> Require.nonNegative("each of volatilities", volatility));
    int states = regimes.rates().size();
    Require.check(
        volatilities.size() == states,
        "the number of volatilities",
        "be that of the states, " + states,
        volatilities.size());
  }

  @Override
  public List<String> components() {
    return List.of("price", "variance");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return (draws, path) -> {
      EventTimes moves = EventTimes.draw(regimes, grid.horizon(), draws);
      double variance = variance(regimes.firstState());
      path[0][0] = start;
      path[1][0] = variance;
      int next = 0;
      for (int i = 1; i < grid.points(); i++) {
        double time = grid.time(i - 1);
        double integral = 0;
        for (; next < moves.count() && moves.time(next) <= grid.time(i); next++) {
          integral += variance * (moves.time(next) - time);
          time = moves.time(next);
          variance = variance(moves.kind(next));
        }
        integral += variance * (grid.time(i) - time);
        path[0][i] = path[0][i - 1]
            * Math.exp(
                drift * grid.step(i - 1) - integral / 2 + Math.sqrt(integral) * draws.gaussian());
        path[1][i] = variance;
      }
    };
  }

  /** The imaginary part is right up to a multiple of 2π. */
  @Override
  public Complex cumulant(Complex z, double time) {
    Complex half = z.multiply(z.subtract(1)).divide(2);
    return ChainTransform.log(regimes, state -> half.multiply(variance(state)), time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return MomentRange.ALL;
  }

  private double variance(int state) {
    return volatilities.get(state) * volatilities.get(state);
  }
}
