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
 * {@link Egarch} of any order: returns x = √v Z, with ln v = constant + Σ magnitude[i] (|Z[-i-1]| -
 * √(2/π)) + Σ asymmetry[i] Z[-i-1] + Σ persistence[i] ln v[-i-1]. Exact. Before time 0, ln v and
 * the shocks stand at their means. Its components are the return and the variance.
 *
 * <pre>{@code
 * StochasticProcess returns = new HigherOrderEgarch(-0.2, List.of(0.1, 0.05), List.of(-0.08), List.of(0.7, 0.28));
 * }</pre>
 *
 * @param constant omega
 * @param magnitude the alphas from lag 1, the effects of a shock's size
 * @param asymmetry the gammas from lag 1, the effects of its sign
 * @param persistence the betas from lag 1, which must be those of a stationary autoregression
 * @since 0.2.0
 */
public record HigherOrderEgarch(
    double constant, List<Double> magnitude, List<Double> asymmetry, List<Double> persistence)
    implements StochasticProcess {
  /** Checks the parameters. */
  public HigherOrderEgarch {
    Require.finite("constant", constant);
    magnitude = LagCoefficients.checked("magnitude", magnitude);
    asymmetry = LagCoefficients.checked("asymmetry", asymmetry);
    persistence = LagCoefficients.checked("persistence", persistence);
    LagCoefficients.predictors("persistence", persistence, "use smaller coefficients");
  }

  @Override
  public List<String> components() {
    return List.of("return", "variance");
  }

  @Override
  public long workingBytes(TimeGrid grid) {
    return 24L * grid.points();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public Scheme scheme(TimeGrid grid) {
    ProcessChecks.uniformStep("EGARCH", grid);
    double[] alphas = LagCoefficients.toArray(magnitude);
    double[] gammas = LagCoefficients.toArray(asymmetry);
    double[] betas = LagCoefficients.toArray(persistence);
    double meanLog = constant / (1 - LagCoefficients.sum(persistence));
    double[] shocks = new double[grid.points()];
    double[] sizes = new double[grid.points()];
    double[] excessLogs = new double[grid.points()];
    return (draws, path) -> {
      draws.gaussians(shocks, 0, shocks.length);
      for (int i = 0; i < shocks.length; i++) {
        sizes[i] = Math.abs(shocks[i]) - Egarch.MEAN_SIZE;
        excessLogs[i] = LagCoefficients.weightedPast(alphas, sizes, i)
            + LagCoefficients.weightedPast(gammas, shocks, i)
            + LagCoefficients.weightedPast(betas, excessLogs, i);
        path[1][i] = Exp.of(meanLog + excessLogs[i]);
        path[0][i] = Math.sqrt(path[1][i]) * shocks[i];
      }
    };
  }

  @Override
  public Optional<BlockScheme> blockScheme(TimeGrid grid) {
    return PathByPath.of(this, grid);
  }
}
