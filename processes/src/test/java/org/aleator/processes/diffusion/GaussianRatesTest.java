package org.aleator.processes.diffusion;

import static org.aleator.processes.Expectations.COARSE;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.SamplePath;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The moments are Itô integrals of the defining equations, by quadrature. */
class GaussianRatesTest {
  /** Its integral to time 2 is 0.01 + 0.04 + 0.03. */
  private static final ForwardCurve CURVE =
      new ForwardCurve(List.of(0.5, 1.5), List.of(0.02, 0.06));

  /** Returns the components at the horizon if one draw is 1 and all others are 0. */
  private static double[] response(StochasticProcess process, int factor, int step) {
    double[][][] block = new double[process.components().size()][COARSE.points()][1];
    BlockDraws impulse = new BlockDraws() {
      @Override
      public void normals(int asked, int at, double[] row) {
        row[0] = asked == factor && at == step ? 1 : 0;
      }

      @Override
      public double uniform(int which, int at, int path) {
        throw new AssertionError();
      }
    };
    process.blockScheme(COARSE).orElseThrow().fill(impulse, block);
    return Arrays.stream(block).mapToDouble(rows -> rows[COARSE.steps()][0]).toArray();
  }

  /** The process is linear in its draws, so its responses give its covariances without noise. */
  private static double covariance(StochasticProcess process, int first, int second) {
    double[] mean = response(process, -1, -1);
    double sum = 0;
    for (int draw = 0; draw < 2 * COARSE.steps(); draw++) {
      double[] moved = response(process, draw % 2, draw / 2);
      sum += (moved[first] - mean[first]) * (moved[second] - mean[second]);
    }
    return sum;
  }

  private static double integral(DoubleUnaryOperator function) {
    return Quadrature.integrate("a moment", function, 0, 2, 1e-16);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 0.49, 0.51, 20})
  void rateAndIntegralHaveTheirJointLawOnLongSteps(double reversion) {
    var process = new IntegratedHullWhite(new HullWhite(reversion, 0.5, CURVE));
    double variance = integral(t -> Math.pow(0.5 * Exp.decayIntegral(reversion, t), 2));
    double joint = integral(t -> 0.25 * Math.exp(-reversion * t) * Exp.decayIntegral(reversion, t));
    assertEquals(
        integral(t -> 0.25 * Math.exp(-2 * reversion * t)), covariance(process, 0, 0), 1e-14);
    assertEquals(joint, covariance(process, 0, 1), 1e-14);
    assertEquals(variance, covariance(process, 1, 1), 1e-14);
    // These means make the expected discount factor, and its slope, those of the curve.
    assertThat(response(process, -1, -1))
        .containsExactly(new double[] {0.06 + joint, 0.08 + variance / 2}, within(1e-14));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.4})
  void twoFactorsHaveTheirJointLawOnLongSteps(double correlation) {
    var process = new TwoFactorGaussian(0, 0.3, 1.5, 0.2, correlation, CURVE);
    double joint = integral(t -> correlation * 0.06 * Math.exp(-1.5 * t));
    double second = integral(t -> 0.04 * Math.exp(-3 * t));
    assertEquals(joint, covariance(process, 1, 2), 1e-14);
    assertEquals(second, covariance(process, 2, 2), 1e-14);
    assertEquals(0.18 + second + 2 * joint, covariance(process, 0, 0), 1e-14);
  }

  @Test
  void twoFactorRateRepricesItsCurve() {
    var process = new TwoFactorGaussian(0.1, 0.3, 1.5, 0.2, -0.6, CURVE);
    expect(process, TimeGrid.uniform(2, 20), 20_000)
        .mean(GaussianRatesTest::discount, Math.exp(-0.08));
  }

  private static double discount(SamplePath path) {
    double[] rates = path.values();
    return Math.exp(-0.1 * (Arrays.stream(rates).sum() - (rates[0] + path.last()) / 2));
  }
}
