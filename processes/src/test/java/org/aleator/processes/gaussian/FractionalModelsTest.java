package org.aleator.processes.gaussian;

import static org.aleator.processes.Expectations.expect;
import static org.aleator.processes.Expectations.normal;

import java.util.List;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.equations.Increments;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;

class FractionalModelsTest {
  private static final int PATHS = 10_000;

  @Test
  void correlatedNoisesShareTheirMemory() {
    CorrelatedFbm motions = new CorrelatedFbm(0.8, List.of(1.0, 2.0), List.of(-0.7));
    TimeGrid grid = TimeGrid.uniform(3, 3);
    expect(motions, grid, PATHS)
        .mean(path -> Math.pow(path.component(1)[3], 2), 4 * Math.pow(3, 1.6));
    // Increments one step apart have the correlation 2^(2 hurst - 1) - 1.
    expect(new Increments(motions), grid, PATHS)
        .mean(path -> path.component(0)[3] * path.component(1)[3], -1.4)
        .mean(path -> path.component(0)[2] * path.component(1)[3], -1.4 * (Math.pow(2, 0.6) - 1));
  }

  private static double squaredModulus(SamplePath path) {
    return Math.pow(path.last(), 2) + Math.pow(path.component(1)[path.grid().steps()], 2);
  }

  @Test
  void complexOuTurnsAndSpreadsExactly() {
    // The mean is (3 + i) exp((-0.5 + 2i) t).
    double decay = Math.exp(-0.5);
    expect(new ComplexFou(3, 1, 0.5, 2, 0.8, 0.5), TimeGrid.uniform(1, 2), PATHS)
        .mean(SamplePath::last, decay * (3 * Math.cos(2) - Math.sin(2)))
        .mean(path -> path.component(1)[2], decay * (3 * Math.sin(2) + Math.cos(2)));
    expect(new ComplexFou(0, 0, 2, 5, 0.8, 0.5), TimeGrid.uniform(8, 2), PATHS)
        .mean(FractionalModelsTest::squaredModulus, 0.8 / 4);
  }

  @Test
  void complexFouHasItsStationaryVariance() {
    // With γ = 1 - 2i, it is variance H (2H - 1) Γ(2H - 1) Re γ^(1 - 2H) / Re γ, and Γ(½) = √π.
    double expected = 0.8
        * 0.75
        * 0.5
        * Math.sqrt(Math.PI)
        * Complex.ofCartesian(1, -2).pow(-0.5).real();
    expect(new ComplexFou(0, 0, 1, 2, 0.8, 0.75), TimeGrid.uniform(6, 64), 4000)
        .mean(FractionalModelsTest::squaredModulus, expected);
  }

  @Test
  void fractionalJacobiIsStratonovichsAtOneHalf() {
    // Itô's drift is 1.5 (0.3667 - X), so the shapes are 2 reversion mean/volatility² + ½ and its
    // twin.
    expect(new FractionalJacobi(0.5, 1, 0.3, 1, 0.5), TimeGrid.uniform(4, 64), 4000)
        .law(BetaDistribution.of(1.1, 1.9)::cumulativeProbability);
  }

  @Test
  void roughJacobiWithoutDriftIsASquaredSine() {
    // X = (1 + sin(volatility B))/2 until it reaches an end, which is 7 deviations away.
    expect(new FractionalJacobi(0.5, 0, 0.5, 0.2, 0.1), TimeGrid.uniform(2, 32), 4000)
        .law(x -> normal(Math.asin(2 * x - 1) / (0.2 * Math.pow(2, 0.1))));
  }
}
