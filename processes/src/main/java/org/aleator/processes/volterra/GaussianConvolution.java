package org.aleator.processes.volterra;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.numerics.fourier.CausalFilter;
import org.aleator.processes.Draws;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.gamma.Gamma;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Draws ∫ K(t - s) dW(s) from 0 to each point of a grid, where K(u) = u<sup>hurst - 1/2</sup>
 * shape(decay u)/Γ(hurst + 1/2), for a smooth shape that is 1 at 0.
 *
 * <p>This extends the hybrid scheme of Bennedsen, Lunde and Pakkanen (2017). Over each step, K is
 * projected on three Legendre polynomials, whose integrals against W are independent normal values,
 * so that each degree is one causal filter. What the projections leave out lies almost wholly in
 * the latest step. It is drawn independently at each point, which makes every variance exact.
 */
final class GaussianConvolution {
  private static final int DEGREES = 3;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

  private final double hurst;
  private final DoubleUnaryOperator shapeBySteps;
  private final CausalFilter[] filters = new CausalFilter[DEGREES];
  private final double[] remainders;
  private final double[] variances;
  private final double[] shocks;

  GaussianConvolution(
      double hurst, double decay, DoubleUnaryOperator shape, double volatility, TimeGrid grid) {
    double dt = ProcessChecks.transformableStep("a Volterra process", grid);
    Require.finite("the rate of decay × the horizon", decay * grid.horizon());
    this.hurst = hurst;
    shapeBySteps = lag -> shape.applyAsDouble(decay * dt * lag);
    int steps = grid.steps();
    remainders = new double[steps];
    variances = new double[steps + 1];
    shocks = new double[steps];
    double unit = volatility * Math.pow(dt, hurst) / Gamma.value(hurst + 0.5);
    double[][] weights = new double[DEGREES][steps];
    double leftOut = 0;
    for (int lag = 0; lag < steps; lag++) {
      double[] integrals = lag == 0 ? overLatestStep(decay * dt) : overStep(lag);
      double rest = integrals[DEGREES];
      for (int degree = 0; degree < DEGREES; degree++) {
        weights[degree][lag] = unit * integrals[degree];
        rest -= integrals[degree] * integrals[degree];
      }
      // A rest that is only rounding would add up over the steps.
      leftOut += rest > 1e-14 * integrals[DEGREES] ? rest : 0;
      remainders[lag] = unit * Math.sqrt(leftOut);
      variances[lag + 1] = variances[lag] + unit * unit * integrals[DEGREES];
    }
    Arrays.setAll(filters, degree -> new CausalFilter(weights[degree]));
  }

  static long workingBytes(TimeGrid grid) {
    return DEGREES * CausalFilter.workingBytes(grid.steps()) + 48L * grid.points();
  }

  /** Returns the integral's variance at a point. */
  double variance(int point) {
    return variances[point];
  }

  /** Writes the integral at every point. */
  void fill(Draws draws, double[] values) {
    Arrays.fill(values, 0);
    for (CausalFilter filter : filters) {
      draws.gaussians(shocks, 0, shocks.length);
      filter.apply(shocks);
      for (int i = 0; i < shocks.length; i++) {
        values[i + 1] += shocks[i];
      }
    }
    draws.gaussians(shocks, 0, shocks.length);
    for (int i = 0; i < shocks.length; i++) {
      values[i + 1] += remainders[i] * shocks[i];
    }
  }

  /** Returns K's integrals against each polynomial and then against itself, in units of steps. */
  private double[] overStep(int lag) {
    double[] integrals = new double[DEGREES + 1];
    for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
      addNode(integrals, lag, RULE.getPoint(node), RULE.getWeight(node));
    }
    return integrals;
  }

  /** Integrates in the lag's logarithm, down to where only the power varies. */
  private double[] overLatestStep(double decayPerStep) {
    double[] integrals = new double[DEGREES + 1];
    int depth = (int) Math.min(700, 36 + Math.log1p(decayPerStep));
    for (int panel = 0; panel < depth; panel++) {
      for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
        double place = Math.exp(-panel - RULE.getPoint(node));
        addNode(integrals, 0, place, place * RULE.getWeight(node));
      }
    }
    add(
        integrals,
        0,
        Math.exp(-depth * (hurst + 0.5)) / (hurst + 0.5),
        Math.exp(-depth * 2 * hurst) / (2 * hurst));
    return integrals;
  }

  private void addNode(double[] integrals, int lag, double place, double weight) {
    double kernel = Math.pow(lag + place, hurst - 0.5) * shapeBySteps.applyAsDouble(lag + place);
    add(integrals, place, weight * kernel, weight * kernel * kernel);
  }

  private static void add(double[] integrals, double place, double mass, double squareMass) {
    double x = 2 * place - 1;
    integrals[0] += mass;
    integrals[1] += mass * Math.sqrt(3) * x;
    integrals[2] += mass * Math.sqrt(5) * (3 * x * x - 1) / 2;
    integrals[DEGREES] += squareMass;
  }
}
