package org.aleator.processes.estimation.diffusions;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.estimation.LikelihoodFit;
import org.aleator.processes.estimation.Parameter;
import org.aleator.processes.estimation.likelihood.LikelihoodMaximum;

/**
 * A diffusion fitted as if its steps were normal, with their exact means and variances. Immutable.
 *
 * <pre>{@code
 * QuasiLikelihood fit = QuasiLikelihood.of(shares, 1, DiffusionModel.named("jacobi"));
 * }</pre>
 *
 * <p>It is consistent however long the steps, and allows values on an end of the interval. The
 * drift must be linear and the square of the noise quadratic, as in {@code ou}, {@code gbm},
 * {@code cir}, {@code jacobi} and {@code pearson}. Standard errors are White's sandwich.
 *
 * @since 0.2.0
 */
public final class QuasiLikelihood implements LikelihoodFit<StochasticProcess> {
  private final DiffusionModel model;
  private final LikelihoodMaximum peak;
  private final double[] estimates;
  private final Map<String, Parameter> parameters;
  private final List<String> warnings;

  private QuasiLikelihood(double[] values, double dt, DiffusionModel model) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    DiffusionLikelihood likelihood = new DiffusionLikelihood(
        model,
        values,
        dt,
        true,
        (process, step) ->
            new PolynomialMoments(Coefficients.of(process), range.getMin(), range.getMax(), step));
    this.model = model;
    peak = likelihood.maximise(likelihood.guess(), "normal").withSandwich(likelihood::terms);
    if (Coefficients.of(likelihood.process(peak.point())).dependOnTime(values, dt)) {
      throw new IllegalArgumentException("exact moments need coefficients that do not depend on"
          + " time; fit this model by its likelihood");
    }
    estimates = likelihood.estimates(peak.point());
    parameters = likelihood.parameters(peak);
    warnings = List.copyOf(likelihood.warnings(peak, parameters));
  }

  /**
   * Fits at least 32 values that lie {@code dt} apart.
   *
   * @throws IllegalArgumentException if the series is constant, too short, not finite or outside
   *     the process's interval, or the model's coefficients are not such polynomials
   */
  public static QuasiLikelihood of(double[] values, double dt, DiffusionModel model) {
    return new QuasiLikelihood(values, dt, model);
  }

  /** Returns the estimates, without the parameters that the model fixes. */
  @Override
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** Returns the normal steps' log-likelihood, which does not suit a likelihood-ratio test. */
  @Override
  public double logLikelihood() {
    return peak.logLikelihood();
  }

  @Override
  public boolean converged() {
    return peak.converged();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public StochasticProcess process(double start) {
    return model.process(start, estimates);
  }
}
