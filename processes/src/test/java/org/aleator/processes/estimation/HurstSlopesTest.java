package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.aleator.generators.Generators;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HurstSlopesTest {
  private final double[] noise = PlainNormals.first(500);

  /** R's fracdiff 1.5-2: fdGPH gives d and sd.as. */
  @Test
  void logPeriodogramIsFracdiffs() {
    Parameter hurst =
        HurstFit.of(noise, SeriesKind.NOISE, HurstMethod.GPH).uncertainty().orElseThrow();
    assertThat(hurst.value()).isCloseTo(0.5 - 0.0462510103117522, within(1e-10));
    assertThat(hurst.standardError()).isCloseTo(0.1703795545668149, within(1e-10));
  }

  /**
   * From NumPy: Haar's pyramid with statsmodels 0.13.5's WLS; and the path's mean squared steps.
   */
  @ParameterizedTest
  @CsvSource({"WAVELET, 0.5195687308158328", "VARIOGRAM, 0.5186434731396796"})
  void slopeIsThatOfItsDefinition(HurstMethod method, double expected) {
    assertThat(HurstFit.of(noise, SeriesKind.NOISE, method).hurst())
        .isCloseTo(expected, within(1e-8));
  }

  @Test
  void variogramWarnsOfItsBiasUnderLongMemory() {
    double[] persistent =
        new FractionalGaussianNoise(0.9, 1).series(1000, Generators.of("Pcg64", 1));
    assertThat(HurstFit.of(persistent, SeriesKind.NOISE, HurstMethod.VARIOGRAM).warnings())
        .anyMatch(warning -> warning.contains("too low"));
  }
}
