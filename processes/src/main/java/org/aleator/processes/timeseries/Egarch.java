package org.aleator.processes.timeseries;

import java.util.List;
import java.util.Optional;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockScheme;
import org.aleator.processes.Scheme;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.PathByPath;
import org.aleator.processes.schemes.ProcessChecks;

/**
 * Nelson's EGARCH(1, 1) returns x = √v Z, with ln v' = constant + magnitude (|Z| - √(2/π)) +
 * asymmetry Z + persistence ln v. Exact; ln v starts at its long-run mean. Its components are the
 * return and the variance.
 *
 * <pre>{@code
 * double[] returns = new Egarch(-0.2, 0.15, -0.08, 0.98).sample(grid, random);
 * }</pre>
 *
 * @param constant omega
 * @param magnitude alpha, the effect of a shock's size
 * @param asymmetry gamma, the effect of its sign; negative if falls raise the variance more
 * @param persistence beta, in (-1, 1)
 */
public record Egarch(double constant, double magnitude, double asymmetry, double persistence)
    implements StochasticProcess {
  static final double MEAN_SIZE = Math.sqrt(2 / Math.PI);

  /** Checks the parameters. */
  public Egarch {
    Require.finite("constant", constant);
    Require.finite("magnitude", magnitude);
    Require.finite("asymmetry", asymmetry);
    Require.check(Math.abs(persistence) < 1, "persistence", "lie in (-1, 1)", persistence);
  }

  @Override
  public List<String> components() {
    return List.of("return", "variance");
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("EGARCH", grid);
    return (draws, path) -> {
      double[] returns = path[0];
      draws.gaussians(returns, 0, returns.length);
      double logVariance = constant / (1 - persistence);
      for (int i = 0; i < returns.length; i++) {
        double z = returns[i];
        path[1][i] = Exp.of(logVariance);
        returns[i] = Math.sqrt(path[1][i]) * z;
        logVariance = constant
            + magnitude * (Math.abs(z) - MEAN_SIZE)
            + asymmetry * z
            + persistence * logVariance;
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
