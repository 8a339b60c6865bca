package org.aleator.processes.volatility;

import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.apache.commons.numbers.complex.Complex;

/**
 * Bates's model: Heston's with Merton's lognormal jumps. The jumps are exact, and the rest has
 * {@link Heston}'s scheme and components.
 *
 * <pre>{@code
 * PriceModel model = new Bates(heston, 0.5, new NormalJumps(-0.1, 0.15));
 * }</pre>
 *
 * @param heston the model between jumps; its drift remains the growth rate of the expected price
 * @param intensity the mean number of jumps in unit time
 * @param jumps the law of a jump of the log price
 */
public record Bates(Heston heston, double intensity, NormalJumps jumps) implements PriceModel {
  /** Checks the parameters. */
  public Bates {
    Objects.requireNonNull(heston, "heston");
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public double start() {
    return heston.start();
  }

  @Override
  public double drift() {
    return heston.drift();
  }

  @Override
  public List<String> components() {
    return heston.components();
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.points();
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    Scheme smooth = heston.scheme(grid);
    Scheme jumping = jumpFactor().scheme(grid);
    double[][] factor = new double[1][grid.points()];
    return (draws, path) -> {
      smooth.fill(draws, path);
      jumping.fill(draws, factor);
      for (int i = 0; i < grid.points(); i++) {
        path[0][i] *= factor[0][i];
      }
    };
  }

  @Override
  public double longestStep(double horizon) {
    return heston.longestStep(horizon);
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return heston.cumulant(z, time).add(jumpFactor().cumulant(z, time));
  }

  @Override
  public MomentRange momentRange(double time) {
    return heston.momentRange(time);
  }

  private Merton jumpFactor() {
    return new Merton(1, 0, 0, intensity, jumps);
  }
}
