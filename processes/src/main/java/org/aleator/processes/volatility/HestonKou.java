package org.aleator.processes.volatility;

import java.util.List;
import java.util.Objects;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.PriceProduct;
import org.aleator.processes.jump.Kou;
import org.apache.commons.numbers.complex.Complex;

/**
 * Heston's model with {@link Kou}'s double-exponential jumps. The jumps are exact, and the rest has
 * {@link Heston}'s scheme and components.
 *
 * <pre>{@code
 * PriceModel model = new HestonKou(heston, 3, 0.3, 25, 10);
 * }</pre>
 *
 * @param heston the model between jumps; its drift remains the growth rate of the expected price
 * @param intensity the mean number of jumps in unit time
 * @param upChance the chance that a jump is upward
 * @param upRate one over the mean size of an upward jump of the log price, above 1
 * @param downRate one over the mean size of a downward one
 * @since 0.2.0
 */
public record HestonKou(
    Heston heston, double intensity, double upChance, double upRate, double downRate)
    implements PriceModel, Composed {
  /** Checks the parameters. */
  public HestonKou {
    Objects.requireNonNull(heston, "heston");
    new Kou(1, 0, 0, intensity, upChance, upRate, downRate);
  }

  @Override
  public PriceProduct definition() {
    return PriceProduct.of(heston, new Kou(1, 0, 0, intensity, upChance, upRate, downRate));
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
  public Complex cumulant(Complex z, double time) {
    return definition().cumulant(z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return definition().momentRange(time);
  }
}
