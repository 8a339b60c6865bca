package org.aleator.processes.diffusion;

import java.util.Optional;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;

/**
 * The Ho-Lee short rate: dr = θ(t) dt + volatility dW, with θ chosen so that bond prices match
 * today's curve. Exact.
 *
 * <pre>{@code
 * double[] rates = new HoLee(0.01, ForwardCurve.flat(0.03)).sample(grid, random);
 * }</pre>
 *
 * @param volatility the scale of the noise
 * @param curve today's forward rates
 */
public record HoLee(double volatility, ForwardCurve curve) implements StochasticProcess {
  /** Checks the parameters. */
  public HoLee {
    new HullWhite(0, volatility, curve);
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 8L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return new HullWhite(0, volatility, curve).scheme(grid);
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return new HullWhite(0, volatility, curve).blockScheme(grid);
  }
}
