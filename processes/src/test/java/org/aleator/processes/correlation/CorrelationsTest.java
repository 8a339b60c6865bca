package org.aleator.processes.correlation;

import static org.aleator.processes.Expectations.expect;
import static org.aleator.processes.Expectations.normal;

import java.util.function.DoubleUnaryOperator;
import org.aleator.processes.Expectations;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.scalar.StationaryLaws;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.junit.jupiter.api.Test;

class CorrelationsTest {
  private static final int PATHS = 6000;

  @Test
  void jacobiShapeTendsToABetaLaw() {
    // The shapes are reversion (1 ± level)/volatility².
    BetaDistribution limit = BetaDistribution.of(4.5, 1.5);
    expect(
            new BoundedCorrelation(-0.5, 3, 0.5, 1, BoundedCorrelation.Shape.JACOBI),
            TimeGrid.uniform(3, 6),
            PATHS)
        .law(rho -> limit.cumulativeProbability((1 + rho) / 2));
  }

  @Test
  void otherShapesAreMappedNormalValues() {
    assertMappedNormal(BoundedCorrelation.Shape.TANH, rho -> Math.log((1 + rho) / (1 - rho)) / 2);
    assertMappedNormal(
        BoundedCorrelation.Shape.ARCTANGENT, rho -> 2 / Math.PI * Math.tan(Math.PI * rho / 2));
  }

  private static void assertMappedNormal(
      BoundedCorrelation.Shape shape, DoubleUnaryOperator inverse) {
    double mean =
        inverse.applyAsDouble(-0.6) * Math.exp(-1) - inverse.applyAsDouble(0.8) * Math.expm1(-1);
    double deviation = 0.7 * Math.sqrt(-Math.expm1(-2));
    expect(new BoundedCorrelation(-0.6, 0.5, 0.8, 0.7, shape), Expectations.COARSE, PATHS)
        .law(rho -> normal((inverse.applyAsDouble(rho) - mean) / deviation));
  }

  @Test
  void tengsCorrelationTendsToItsStationaryLaw() {
    // X has the density exp(2 reversion (mean x - ln cosh x)/volatility²).
    DoubleUnaryOperator limit =
        StationaryLaws.cumulative(x -> 6 * (0.4 * x - Math.log(Math.cosh(x))), -4, 6);
    expect(new TengCorrelation(-0.5, 3, 0.4, 1), TimeGrid.uniform(4, 48), PATHS)
        .law(rho -> limit.applyAsDouble(Math.log((1 + rho) / (1 - rho)) / 2));
  }
}
