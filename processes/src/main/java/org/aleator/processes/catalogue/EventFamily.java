package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.events.MarkovChain;
import org.aleator.processes.events.MultivariateHawkes;
import org.aleator.processes.events.RenewalReward;
import org.aleator.processes.gaussian.FractionalOrnsteinUhlenbeck;
import org.aleator.processes.jump.BarndorffNielsenShephard;
import org.aleator.processes.jump.CompoundPoisson;
import org.aleator.processes.jump.Hawkes;
import org.aleator.processes.jump.HawkesJumpDiffusion;
import org.aleator.processes.jump.JumpFou;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.RegimeSwitching;
import org.aleator.processes.levy.GammaJumps;

/**
 * The catalogue's renewal, mutually exciting and switching processes, and those built on events.
 */
final class EventFamily {
  static final List<ProcessType> TYPES = List.of(
      exact(
          "renewal-reward",
          "Running total of normal jumps after gamma waits",
          p -> new RenewalReward(
              gamma(p.nested("waits"), 2, 0.05),
              new NormalJumps(p.number("jumpMean", 0), p.nonNegative("jumpDeviation", 1)))),
      exact(
          "multivariate-hawkes",
          "Counts that excite one another; row i says how each kind acts on kind i",
          p -> new MultivariateHawkes(
              p.list("baselines", Bounds.NON_NEGATIVE, 5, 3),
              p.matrix("excitations", Bounds.NON_NEGATIVE, new double[][] {{2, 1}, {3, 1}}),
              p.matrix("decays", Bounds.POSITIVE, new double[][] {{8, 8}, {6, 6}}))),
      exact(
          "markov-chain",
          "State of a Markov chain, numbered from 0; row i has the rates of moving from state i",
          p -> chain(p, 10, 20)),
      exact(
          "regime-switching",
          "Price whose volatility is set by the state of a markov-chain",
          p -> new RegimeSwitching(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.list("volatilities", Bounds.NON_NEGATIVE, 0.15, 0.4),
              chain(p, 1, 4))),
      exact(
          "hawkes-jump-diffusion",
          "Price with normal jumps in its logarithm at self-exciting times",
          p -> new HawkesJumpDiffusion(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("volatility", 0.15),
              new Hawkes(
                  p.positive("baseline", 1),
                  p.nonNegative("excitation", 3),
                  p.positive("decay", 5)),
              JumpFamily.crashes(p))),
      new ProcessType(
          "jump-fou",
          "Fractional Ornstein-Uhlenbeck with normal jumps that fade at its reversion",
          "as fou, with exact jumps",
          p -> new JumpFou(
              new FractionalOrnsteinUhlenbeck(
                  p.number("start", 0),
                  p.nonNegative("reversion", 1),
                  p.number("mean", 0),
                  p.nonNegative("volatility", 0.3),
                  p.hurst(0.7)),
              new CompoundPoisson(p.nonNegative("intensity", 3), JumpFamily.crashes(p)))),
      exact(
          "bns",
          "Barndorff-Nielsen and Shephard price: its variance has gamma jumps and decays",
          p -> new BarndorffNielsenShephard(
              p.positive("start", 100),
              p.number("drift", 0.05),
              p.nonNegative("variance", 0.04),
              p.nonNegative("reversion", 2),
              p.number("leverage", -2),
              p.nonNegative("intensity", 4),
              gamma(p.nested("jumps"), 1, 0.02))));

  private EventFamily() {}

  private static GammaJumps gamma(ParameterReader p, double shape, double scale) {
    return new GammaJumps(p.positive("shape", shape), p.positive("scale", scale));
  }

  private static MarkovChain chain(ParameterReader p, double up, double down) {
    return new MarkovChain(
        p.matrix("rates", Bounds.NON_NEGATIVE, new double[][] {{0, up}, {down, 0}}),
        p.integer("firstState", 0, 0, Integer.MAX_VALUE));
  }
}
