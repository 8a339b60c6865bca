package org.aleator.processes.catalogue;

import java.math.RoundingMode;
import java.util.List;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.volatility.Heston;

/** An entry with the types that no listed process has. Only this package can make an entry. */
public record EveryParameterType(
    RoundingMode rounding, boolean centred, List<List<Double>> loadings, Heston second)
    implements StochasticProcess {
  public static final ProcessType TYPE = ProcessType.exact(
      "every-type",
      "",
      p -> new EveryParameterType(
          p.choice("rounding", RoundingMode.HALF_UP),
          p.flag("centred", false),
          p.matrix("loadings", Bounds.closed(-1, 1), new double[][] {{1, 0}, {0.5, 1}}),
          VolatilityFamily.heston(p.nested("second"))));

  @Override
  public Scheme scheme(TimeGrid grid) {
    throw new UnsupportedOperationException();
  }
}
