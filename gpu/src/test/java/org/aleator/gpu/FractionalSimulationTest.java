package org.aleator.gpu;

import static org.aleator.gpu.Fixtures.process;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.gaussian.OrnsteinUhlenbeck;
import org.aleator.processes.schemes.CirculantSpectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractionalSimulationTest {
  private static final int PATHS = 20_000;

  /** The values are the class comment's definition in mpmath at 40 digits, with sums for FFTs. */
  @ParameterizedTest
  @CsvSource(textBlock = """
    false, 0.7, 1, 1, 1, 42, 0, -1.3374105631150537, -0.5863849665374671
    false, 0.7, 1, 1, 8, 42, 1, 0.2251651689929503, -0.11209339268339134
    false, 0.2, 3, 5, 13, -1, 2147483649, 1.2979969461649583, -0.06740022961611244
    true, 0.7, 1, 1, 8, 42, 0, -0.876224451020389, -1.004802529674507
    true, 0.9, 0.5, 10, 50, 1099511627783, 8589934594, -1.5574574131672194, -2.526900293095133
    true, 0.1, 2, 0.25, 5, 7, 9223372036854775806, -0.5698194886364084, 1.596523230102448
    """)
  void seedKeepsItsPaths(
      boolean summed,
      double hurst,
      double volatility,
      double horizon,
      int steps,
      long seed,
      long index,
      double middle,
      double last) {
    TimeGrid grid = TimeGrid.uniform(horizon, steps);
    double[] path =
        FractionalSimulation.of(process(summed, hurst, volatility), grid, seed).paths(index, 1)[0];
    assertThat(path).hasSize(steps + 1);
    assertThat(path[steps / 2]).isCloseTo(middle, within(1e-13));
    assertThat(path[steps]).isCloseTo(last, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.3, 0.5, 0.7, 0.99})
  void weightsGiveTheExactAutocovariance(double hurst) {
    for (int steps : new int[] {1, 2, 3, 16, 17, 100}) {
      FractionalSimulation simulation = Fixtures.simulation(false, hurst, steps);
      CirculantSpectrum spectrum = simulation.spectrum();
      int size = simulation.size();
      for (int lag = 0; lag <= steps; lag++) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
          double weight = spectrum.weight(Math.min(k, size - k));
          sum += weight * weight * Math.cos(2 * Math.PI * k * lag / size);
        }
        // The textbook formula itself loses 1e-16 × lag².
        assertThat(sum).isCloseTo(autocorrelation(hurst, lag), within(1e-11));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void noiseHasTheExactAutocovarianceAndPairsAreUnrelated(double hurst) {
    double[][] paths = Fixtures.simulation(false, hurst, 16).paths(0, PATHS);
    double variance = 1.5 * 1.5 * Math.pow(3.0 / 16, 2 * hurst);
    for (int lag = 0; lag <= 16; lag++) {
      double exact = autocorrelation(hurst, lag);
      // The product of two standard normals with correlation r has variance 1 + r².
      assertThat(meanProduct(paths, 0, 0, lag) / variance)
          .isCloseTo(exact, within(4 * Math.sqrt((1 + exact * exact) / PATHS)));
      assertThat(meanProduct(paths, 1, 0, lag) / variance)
          .isCloseTo(0, within(4 / Math.sqrt(PATHS)));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void scaleIsThatOfTheOrdinarySimulation(boolean summed) {
    TimeGrid grid = TimeGrid.uniform(40, 5);
    double[][] ours = FractionalSimulation.of(process(summed, 0.8, 3), grid, 1).paths(0, PATHS);
    double[][] ordinary = Simulation.of(process(summed, 0.8, 3), grid, 1).paths(PATHS);
    for (int point = 0; point <= 5; point++) {
      double variance = meanProduct(ordinary, 0, point, point);
      // Each mean square has a relative variance of 2 / PATHS.
      assertThat(meanProduct(ours, 0, point, point))
          .isCloseTo(variance, within(4 * variance * Math.sqrt(4.0 / PATHS)));
    }
  }

  @Test
  void pathDependsOnlyOnItsIndex() {
    FractionalSimulation simulation = Fixtures.simulation(true, 0.7, 9);
    double[][] all = simulation.paths(0, 8);
    assertThat(simulation.paths(3, 4)).isDeepEqualTo(Arrays.copyOfRange(all, 3, 7));
    for (int bits = 31; bits < 63; bits++) {
      assertThat(simulation.paths(1L << bits, 1)[0]).isNotEqualTo(all[0]);
    }
  }

  @Test
  void impossibleRequestsAreRefused() {
    TimeGrid grid = TimeGrid.uniform(1, 10);
    FractionalSimulation simulation = Fixtures.simulation(true, 0.7, 1 << 20);
    assertRefused(
        () -> FractionalSimulation.of(new OrnsteinUhlenbeck(0, 1, 0, 1), grid, 1),
        "not OrnsteinUhlenbeck");
    assertRefused(
        () -> FractionalSimulation.of(process(true, 0.7, 1), TimeGrid.of(0, 1, 3), 1),
        "equal time steps");
    assertRefused(() -> Fixtures.simulation(true, 0.7, (1 << 24) + 1), "16777216");
    assertRefused(
        () -> FractionalSimulation.of(process(true, 0.7, 1e300), grid, 1), "standard deviation");
    assertRefused(
        () -> FractionalSimulation.of(process(false, 0.99, 1e-250), TimeGrid.uniform(1e-99, 1), 1),
        "standard deviation");
    assertRefused(() -> simulation.paths(-1, 1), "the first path");
    assertRefused(() -> simulation.paths(Long.MAX_VALUE - 1, 2), "the first path");
    assertRefused(() -> simulation.paths(0, -1), "paths");
    assertRefused(() -> simulation.paths(0, 1 << 30), "1073741824 paths");
  }

  private static void assertRefused(Runnable call, String reason) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(reason);
  }

  private static double autocorrelation(double hurst, int lag) {
    double power = 2 * hurst;
    return (Math.pow(lag + 1, power) + Math.pow(Math.abs(lag - 1), power)) / 2
        - Math.pow(lag, power);
  }

  /** Multiplies a point of each path by a point of the path that is {@code shift} further on. */
  private static double meanProduct(double[][] paths, int shift, int point, int otherPoint) {
    double sum = 0;
    for (int i = 0; i < paths.length; i++) {
      sum += paths[i][point] * paths[(i + shift) % paths.length][otherPoint];
    }
    return sum / paths.length;
  }
}
