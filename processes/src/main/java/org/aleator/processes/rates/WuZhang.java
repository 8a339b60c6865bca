package org.aleator.processes.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.aleator.numerics.Cholesky;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.aleator.processes.schemes.FactorLists;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.Periods;
import org.aleator.processes.volatility.Heston;

/**
 * Wu and Zhang's market model (2006): a {@link LiborMarketModel} whose covariances are all
 * multiplied by one square-root process, which gives caplets a smile. Its components are that
 * model's forwards, and then "multiplier". The parameters are those under the spot measure.
 *
 * <pre>{@code
 * WuZhang model = new WuZhang(libor, new CoxIngersollRoss(1, 1, 1, 1.2), List.of(-0.3));
 * }</pre>
 *
 * <p>The multiplier takes quadratic-exponential steps, as {@link Heston}'s variance does, with its
 * exact mean and variance. The forwards take the market model's steps, with the multiplier's
 * integral for time. The bias is of the order of the step.
 *
 * @param libor the forwards at a multiplier of 1; its bond prices and deflators apply here too
 * @param multiplier the multiplier of the covariances
 * @param leverages the correlation of the multiplier's noise with that of each forward from 1 on,
 *     or one that they share
 * @since 0.2.0
 */
public record WuZhang(LiborMarketModel libor, CoxIngersollRoss multiplier, List<Double> leverages)
    implements StochasticProcess {
  /** Checks the parameters. */
  public WuZhang {
    Objects.requireNonNull(libor, "libor");
    Objects.requireNonNull(multiplier, "multiplier");
    leverages =
        FactorLists.correlations("leverages", leverages, libor.volatilities().size());
    noiseFactor(libor, leverages);
  }

  @Override
  public List<String> components() {
    return Stream.concat(libor.components().stream(), Stream.of("multiplier")).toList();
  }

  /** Returns the lesser of the forwards' own, and {@link Heston}'s for such a variance. */
  @Override
  public double longestStep(double horizon) {
    Heston alike = new Heston(
        1,
        0,
        multiplier.start(),
        multiplier.reversion(),
        multiplier.mean(),
        multiplier.volatility(),
        0);
    return Math.min(
        alike.longestStep(horizon),
        libor.longestStepAt(Math.max(multiplier.start(), multiplier.mean())));
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return libor.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Periods periods = libor.periods(grid);
    Cholesky factor = noiseFactor(libor, leverages);
    LiborStep step = new LiborStep(libor);
    int last = leverages.size();
    double[] shocks = new double[last + 1];
    return (draws, path) -> {
      MultiplierStep variance = new MultiplierStep(multiplier);
      Periods.Piece piece = (fixed, dt) -> {
        draws.gaussians(shocks, 0, shocks.length);
        factor.multiply(shocks);
        variance.take(dt, shocks[last]);
        double root = Math.sqrt(variance.elapsed);
        for (int i = 0; i < last; i++) {
          double leverage = leverages.get(i);
          shocks[i] = leverage * variance.noise + root * (shocks[i] - leverage * shocks[last]);
        }
        step.take(fixed, variance.elapsed, shocks);
      };
      step.begin(path);
      path[last][0] = variance.level;
      for (int i = 1; i < grid.points(); i++) {
        periods.cut(i - 1, piece);
        step.write(path, i);
        path[last][i] = variance.level;
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }

  /** Factors the correlations of the forwards' noises and, last, the multiplier's. */
  private static Cholesky noiseFactor(LiborMarketModel libor, List<Double> leverages) {
    int count = leverages.size();
    List<Double> above = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        above.add(FactorLists.entry(libor.correlations(), count, i, j));
      }
      above.add(leverages.get(i));
    }
    return Cholesky.ofCorrelations(count + 1, above);
  }
}
