package org.aleator.pricing.montecarlo;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.pricing.montecarlo.Payoff.Trait;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Payoffs whose holder chooses, on the first date, between two later ones. For lognormal prices
 * their values then are Black's. Otherwise the choice is learnt by regression.
 */
final class OptionsOnOptions {
  private OptionsOnOptions() {}

  static Payoff chooser(ChooserOption option) {
    double[] dates = dates(option.choiceTime(), option.callMaturity(), option.putMaturity());
    return Payoff.learnt(
            dates,
            training -> better(
                training,
                value(training, option.call(), dates),
                value(training, option.put(), dates)))
        .with(Trait.JUMPS);
  }

  static Payoff compound(CompoundOption option) {
    double[] dates = dates(option.maturity(), option.inner().maturity());
    double sign = option.right() == Right.CALL ? 1 : -1;
    return Payoff.learnt(dates, training -> {
          Amount inner = value(training, option.inner(), dates);
          return better(
              training,
              path -> sign * (inner.of(path) - option.strike() * path.discount(0)),
              path -> 0);
        })
        .with(Trait.JUMPS);
  }

  private static double[] dates(double... times) {
    return DoubleStream.of(times).map(Math::abs).sorted().distinct().toArray();
  }

  /**
   * Returns the option's discounted payoff or, for lognormal prices, its mean given the first date.
   */
  private static Amount value(Training training, EuropeanOption option, double[] dates) {
    int date = Arrays.binarySearch(dates, option.maturity());
    if (!training.underlying().isLognormal()) {
      return path -> option.payoff(path.value(date)) * path.discount(date);
    }
    double life = option.maturity() - dates[0];
    return path -> {
      double forward = path.value(0) * path.batch.forward(0, date) / path.batch.forward(0, 0);
      double volatility = path.batch.underlying.volatility(0);
      return Black76.price(option.right(), forward, option.strike(), life, 0, volatility)
          * path.discount(date);
    };
  }

  private static Amount better(Training training, Amount first, Amount second) {
    if (training.underlying().isLognormal()) {
      return path -> Math.max(first.of(path), second.of(path));
    }
    int paths = training.paths();
    double[][] states = new double[training.components()][paths];
    double[] leads = new double[paths];
    training.forEach((path, index) -> {
      leads[index] = first.of(path) - second.of(path);
      for (int component = 0; component < states.length; component++) {
        states[component][index] = path.value(component, 0);
      }
    });
    StateRegression lead = new StateRegression(states, leads, paths);
    return path -> (lead.at(component -> path.value(component, 0)) > 0 ? first : second).of(path);
  }
}
