package org.aleator.processes.diffusion;

import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;

import org.aleator.processes.TimeGrid;
import org.junit.jupiter.api.Test;

class AveragedCklsTest {
  private static final TimeGrid ONE_STEP = TimeGrid.uniform(1, 1);

  /** The moments are those of Cox, Ingersoll and Ross's process from 0. */
  @Test
  void oneStepFromZeroHasTheSquareRootProcessesMoments() {
    double rise = -Math.expm1(-0.5);
    expect(new AveragedCkls(0, 0.5, 0.04, 0.2, 0.5), ONE_STEP, 50_000)
        .moments(0.04 * rise, 0.04 * 0.2 * 0.2 / (2 * 0.5) * rise * rise);
  }

  /** At elasticity 1 the stationary law is inverse gamma, of variance mean² σ²/(2κ - σ²). */
  @Test
  void proportionalNoiseReachesItsStationaryVariance() {
    expect(new AveragedCkls(0, 2, 0.04, 0.4, 1), TimeGrid.uniform(4, 80), 20_000)
        .moments(0.04 * -Math.expm1(-8), 0.04 * 0.04 * 0.16 / (4 - 0.16));
  }

  @Test
  void plainSchemeNamesThisOneWhereItIsBiased() {
    Ckls plain = new Ckls(0, 0.5, 0.04, 0.2, 0.5);
    assertThat(plain.biasWarning(ONE_STEP)).get().asString().contains("AveragedCkls");
    assertThat(plain.biasWarning(TimeGrid.uniform(1, 100))).isEmpty();
  }
}
