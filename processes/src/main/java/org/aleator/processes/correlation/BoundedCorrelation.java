package org.aleator.processes.correlation;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.diffusion.Diffusion;
import org.aleator.processes.diffusion.Jacobi;
import org.aleator.processes.equations.Composed;
import org.aleator.processes.equations.Mapped;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;

/**
 * A correlation that reverts to a level and stays within [-1, 1] (van Emmerich, 2006).
 *
 * <pre>{@code
 * double[] correlations =
 *     new BoundedCorrelation(0, 2, -0.5, 0.5, BoundedCorrelation.Shape.TANH).sample(grid, random);
 * }</pre>
 *
 * @param start the correlation at time 0, in (-1, 1)
 * @param reversion the rate of return to the level, at least 0
 * @param level a correlation in (-1, 1): the long-run mean with the Jacobi shape, and the long-run
 *     median with the others
 * @param volatility the scale of the noise
 * @param shape how it is kept within bounds
 * @since 0.2.0
 */
public record BoundedCorrelation(
    double start, double reversion, double level, double volatility, Shape shape)
    implements Composed {
  /** How a correlation ρ is kept within bounds. */
  public enum Shape {
    /**
     * dρ = reversion (level - ρ) dt + volatility √(1 - ρ²) dW. As in {@link Jacobi}, the mean and
     * covariance are exact, and higher moments are biased by O(step).
     */
    JACOBI,
    /** ρ = tanh X, for an Ornstein-Uhlenbeck process X. Exact. */
    TANH,
    /** ρ = (2/π) atan(πX/2), for such an X. Exact. */
    ARCTANGENT
  }

  /** Checks the parameters. */
  public BoundedCorrelation {
    Correlations.check("start", start);
    Require.nonNegative("reversion", reversion);
    Correlations.check("level", level);
    Require.nonNegative("volatility", volatility);
    Objects.requireNonNull(shape, "shape");
  }

  @Override
  public List<String> components() {
    return List.of("correlation");
  }

  @Override
  public StochasticProcess definition() {
    double quarterTurn = Math.PI / 2;
    return switch (shape) {
      case JACOBI ->
        map(
            new Jacobi((1 + start) / 2, reversion, (1 + level) / 2, volatility),
            (t, x) -> 2 * x - 1);
      case TANH -> map(gaussian(Correlations::atanh), (t, x) -> StrictMath.tanh(x));
      case ARCTANGENT ->
        map(
            gaussian(rho -> Math.tan(quarterTurn * rho) / quarterTurn),
            (t, x) -> Math.atan(quarterTurn * x) / quarterTurn);
    };
  }

  private OrnsteinUhlenbeck gaussian(DoubleUnaryOperator inverse) {
    return new OrnsteinUhlenbeck(
        inverse.applyAsDouble(start), reversion, inverse.applyAsDouble(level), volatility);
  }

  private Mapped map(StochasticProcess source, Diffusion.Coefficient function) {
    return Mapped.of(source, (t, x) -> t == 0 ? start : function.at(t, x));
  }
}
