package org.aleator.processes.catalogue;

import static org.aleator.processes.catalogue.ProcessType.exact;

import java.util.List;
import org.aleator.processes.jump.CgmyStochasticVolatility;
import org.aleator.processes.jump.JumpDiffusion;
import org.aleator.processes.jump.LevyPrice;
import org.aleator.processes.levy.BilateralGamma;
import org.aleator.processes.levy.InverseStableSubordinator;
import org.aleator.processes.levy.RapidlyDecreasingStable;
import org.aleator.processes.levy.TemperedStable;
import org.aleator.processes.levy.TemperedStableSubordinator;

/** The catalogue's tempered stable processes, their relatives, and prices built on them. */
final class LevyFamily {
  private static final Bounds ALPHA = new Bounds(0, true, 2, false);

  static final List<ProcessType> TYPES = List.of(
      exact(
          "jump-diffusion",
          "Brownian motion from 0 plus normal jumps at Poisson times",
          p -> new JumpDiffusion(
              p.number("drift", 0),
              p.nonNegative("volatility", 0.2),
              p.nonNegative("intensity", 3),
              JumpFamily.crashes(p))),
      exact(
          "tempered-stable-subordinator",
          "Rising process with jump density weight exp(-rate x) / x^(1 + alpha)",
          p -> new TemperedStableSubordinator(
              p.positive("weight", 1),
              p.positive("rate", 2),
              p.number("alpha", 0.7, new Bounds(0, true, 1, false)))),
      exact(
          "inverse-stable",
          "First time at which a stable subordinator passes the level t",
          p -> new InverseStableSubordinator(p.number("alpha", 0.7, Bounds.open(0, 1)))),
      exact(
          "tempered-stable",
          "Tempered stable (CGMY, KoBoL) process of mean 0; approximate if alpha > 0.999",
          LevyFamily::temperedStable),
      exact(
          "cgmy",
          "Price whose logarithm is tempered-stable; approximate if alpha > 0.999",
          p -> new LevyPrice(p.positive("start", 100), p.number("drift", 0.05), temperedStable(p))),
      exact(
          "bilateral-gamma",
          "The difference of two gamma processes, plus Brownian motion",
          p -> new BilateralGamma(
              p.positive("upShape", 5),
              p.positive("upRate", 30),
              p.positive("downShape", 4),
              p.positive("downRate", 18),
              p.nonNegative("volatility", 0))),
      new ProcessType(
          "rapidly-decreasing-stable",
          "As tempered-stable, but tempered by exp(-(rate x)^2 / 2)",
          "largest jumps exact; three cumulants exact; the fourth biased by O(step^(4/alpha - 1))",
          p -> new RapidlyDecreasingStable(
              p.nonNegative("upWeight", 1),
              p.positive("upRate", 15),
              p.nonNegative("downWeight", 1),
              p.positive("downRate", 8),
              p.number("alpha", 0.5, ALPHA))),
      new ProcessType(
          "cgmy-sv",
          "Price: tempered-stable on the clock of a cir activity, plus leverage * activity",
          "exact activity, interpolated clock; bias O(step^2)",
          p -> new CgmyStochasticVolatility(
              p.positive("start", 100),
              p.number("drift", 0.05),
              temperedStable(p),
              p.nonNegative("activity", 1),
              p.nonNegative("reversion", 2),
              p.nonNegative("meanActivity", 1),
              p.nonNegative("volOfVol", 1),
              p.number("leverage", -0.1))));

  private LevyFamily() {}

  private static TemperedStable temperedStable(ParameterReader p) {
    return new TemperedStable(
        p.nonNegative("upWeight", 1),
        p.positive("upRate", 15),
        p.nonNegative("downWeight", 1),
        p.positive("downRate", 8),
        p.number("alpha", 0.5, ALPHA));
  }
}
