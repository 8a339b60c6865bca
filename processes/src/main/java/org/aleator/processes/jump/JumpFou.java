package org.aleator.processes.jump;

import java.util.Objects;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.events.Arrivals;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;

/**
 * A fractional Ornstein-Uhlenbeck process with jumps, which fade at its rate of reversion. It needs
 * equal steps. The jumps are exact, and the rest has the bias of
 * {@link FractionalOrnsteinUhlenbeck}.
 *
 * <pre>{@code
 * FractionalOrnsteinUhlenbeck calm = new FractionalOrnsteinUhlenbeck(0, 2, 0, 0.3, 0.7);
 * StochasticProcess spiky = new JumpFou(calm, new CompoundPoisson(3, new NormalJumps(1, 0.2)));
 * }</pre>
 *
 * @param diffusion the process between jumps
 * @param jumps the events, whose marks are the jumps
 * @since 0.2.0
 */
public record JumpFou(FractionalOrnsteinUhlenbeck diffusion, Arrivals jumps)
    implements StochasticProcess {
  /** Checks the parameters. */
  public JumpFou {
    Objects.requireNonNull(diffusion, "diffusion");
    Objects.requireNonNull(jumps, "jumps");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return diffusion.workingBytes(grid);
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    return jumps.laidOver(diffusion, diffusion.reversion()).scheme(grid);
  }
}
