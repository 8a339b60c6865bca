package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Markets.HESTON;
import static org.aleator.pricing.surfaces.Markets.RATES;
import static org.aleator.pricing.surfaces.Markets.quote;
import static org.aleator.pricing.surfaces.Markets.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import org.aleator.generators.Generators;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.processes.BlockDraws;
import org.aleator.processes.Simulation;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LocalVolatilityTest {
  private static final VolatilitySurface SKEWED = VolatilitySurface.of(
      new Ssvi(-0.6, 1.1, 0.45, List.of(0.5, 1.0), List.of(0.02, 0.045)), 100, RATES, Markets.ZERO);

  private static final LocalVolatility LOCAL = LocalVolatility.of(SKEWED, 1);
  private static final StochasticLocalVolatility MIXED =
      StochasticLocalVolatility.calibrate(LOCAL, HESTON, 1, 2048);

  @Test
  void flatSmilesTakeExactLognormalStepsAcrossMaturities() {
    VolatilitySurface flat = VolatilitySurface.of(set(quote(1, 100, 0.2), quote(2, 100, 0.3)));
    double[] path = LocalVolatility.of(flat, 3)
        .sample(TimeGrid.of(0, 0.5, 1.5, 3), Generators.of("Xoshiro256pp", 1));
    double[] normals = new double[3];
    Generators.of("Xoshiro256pp", 1).fillGaussian(normals, 0, 3);
    // The variance grows by 0.04 a year, then by 0.14, and after the last maturity by 0.09.
    double[] variances = {0.02, 0.02 + 0.07, 0.07 + 0.09};
    for (int i = 0; i < 3; i++) {
      double change = Math.sqrt(variances[i]) * normals[i] - variances[i] / 2;
      assertEquals(change, Math.log(path[i + 1] / path[i]), 1e-12);
    }
  }

  @Test
  @Tag("slow")
  void engineRepricesASkewedPut() {
    for (StochasticProcess process : List.of(LOCAL, MIXED)) {
      MonteCarloResult put = MonteCarlo.of(process, RATES, 1)
          .withPaths(4096)
          .withLongestStep(1.0 / 64)
          .price(Payoffs.of(EuropeanOption.put(75, 1)));
      assertEquals(SKEWED.price(Right.PUT, 1, 75), put.value(), 4 * put.standardError());
      // QuantLib 1.29's blackFormula, at the volatility of the forward, gives 0.5312.
      assertThat(put.value() - 4 * put.standardError()).isGreaterThan(0.5312);
    }
  }

  @Test
  void blocksGiveTheBitsOfSinglePaths() {
    TimeGrid grid = TimeGrid.of(0, 0.01, 0.3, 0.31, 1);
    for (StochasticProcess process : List.of(LOCAL, MIXED)) {
      var random = Generators.of("Xoshiro256pp", 5);
      double[][][] block = new double[process.components().size()][grid.points()][1];
      process
          .blockScheme(grid)
          .orElseThrow()
          .fill(
              new BlockDraws() {
                @Override
                public void normals(int factor, int step, double[] row) {
                  random.fillGaussian(row, 0, 1);
                }

                @Override
                public double uniform(int which, int step, int path) {
                  throw new AssertionError("a uniform value was asked for");
                }
              },
              block);
      assertEquals(process.sample(grid, Generators.of("Xoshiro256pp", 5))[4], block[0][4][0]);
    }
  }

  /** The golden values are our own, and pin the paths of a seed. */
  @Test
  void seedFixesTheLeverageAndPathsEvenWhenSerialised() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(MIXED);
    }
    var copy = (StochasticProcess)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    TimeGrid grid = TimeGrid.uniform(1, 64);
    assertEquals(112.0448887942815, Simulation.of(LOCAL, grid, 42).path(0).last());
    assertEquals(94.87989914918404, Simulation.of(copy, grid, 42).path(0).last());
  }

  @Test
  void steadyVarianceLeavesTheLocalVolatility() {
    Heston steady = new Heston(1, 0, 0.25, 1, 0.25, 0, -0.7);
    var process = StochasticLocalVolatility.calibrate(LOCAL, steady, 1, 1024);
    // The table's periods are 8% of the time long, in which this volatility moves by about 1%.
    double expected = SKEWED.localVolatility(0.75, 80) / 0.5;
    assertEquals(expected, process.leverage(0.75, 80), 0.01 * expected);
  }

  @Test
  void arbitrageIsAnErrorThatSaysWhere() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LocalVolatility.of(Markets.of(Map.of(1.0, Markets.VOGT)), 1))
        .withMessageContainingAll("at maturity 1", "strikes from 19", "arbitrageFreeSvi");
    VolatilitySurface falling = VolatilitySurface.of(set(quote(1, 100, 0.3), quote(2, 100, 0.2)));
    assertEquals(1, LocalVolatility.of(falling, 1).horizon());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> LocalVolatility.of(falling, 2))
        .withMessageContaining(
            "between maturities 1 and 2: the total variance falls at every strike");
  }

  @Test
  void impossibleRequestsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MIXED.scheme(TimeGrid.uniform(1.5, 10)))
        .withMessageContaining("later horizon");
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            StochasticLocalVolatility.calibrate(LOCAL, new Heston(1, 0, 0.04, 0, 0.04, 1, 0), 1))
        .withMessageContaining("stays at 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            StochasticLocalVolatility.calibrate(LOCAL, new Heston(1, 0, 0.04, 1, 0.04, 50, 0), 1))
        .withMessageContaining("moves too fast");
  }
}
