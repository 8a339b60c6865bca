package org.aleator.processes.volterra;

import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.PriceProduct;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalJumps;
import org.apache.commons.numbers.complex.Complex;

/**
 * Rough Heston's model with Merton's lognormal jumps, which are exact. For other jumps, use a
 * {@link PriceProduct}.
 *
 * <pre>{@code
 * PriceModel model = new RoughBates(roughHeston, 0.5, new NormalJumps(-0.1, 0.15));
 * }</pre>
 *
 * @param roughHeston the model between jumps; its drift remains the growth rate of the expected
 *     price
 * @param intensity the mean number of jumps in unit time
 * @param jumps the law of a jump of the log price
 * @since 0.2.0
 */
public record RoughBates(RoughHeston roughHeston, double intensity, NormalJumps jumps)
    implements PriceModel, Composed {
  /** Checks the parameters. */
  public RoughBates {
    Objects.requireNonNull(roughHeston, "roughHeston");
    Require.nonNegative("intensity", intensity);
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public PriceProduct definition() {
    return PriceProduct.of(roughHeston, new Merton(1, 0, 0, intensity, jumps));
  }

  @Override
  public double start() {
    return roughHeston.start();
  }

  @Override
  public double drift() {
    return roughHeston.drift();
  }

  @Override
  public List<String> components() {
    return roughHeston.components();
  }

  @Override
  public Complex cumulant(Complex z, double time) {
    return definition().cumulant(z, time);
  }

  @Override
  public MomentRange momentRange(double time) {
    return roughHeston.momentRange(time);
  }
}
