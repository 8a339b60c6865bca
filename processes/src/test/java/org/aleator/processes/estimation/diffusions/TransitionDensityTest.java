package org.aleator.processes.estimation.diffusions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.diffusion.Jacobi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransitionDensityTest {
  private static StochasticProcess named(String name) {
    return Processes.named(name).with(Map.of());
  }

  /** SciPy 1.10.1: logpdf of norm, lognorm and ncx2, with the changes of variable. */
  @ParameterizedTest
  @CsvSource({
    "bm, 0.1, 0.3, -0.30579135264472734",
    "ou, 0.1, 0.3, -0.23137923149572548",
    "vasicek, 0.03, 0.035, 4.109871282796081",
    "gbm, 100, 110, -3.7023651898664367",
    "cir, 0.03, 0.035, 3.6816856163399407",
    "gompertz, 2, 2.5, 0.21672153626813062",
    "three-halves, 0.04, 0.05, 2.9318136038347182",
    "radial-ou, 1, 1.2, 0.18938501642075245",
    "cev, 100, 110, -3.653565189129454"
  })
  void exactDensityIsSciPys(String name, double from, double to, double expected) {
    assertThat(TransitionDensity.EXACT.log(named(name), 0.25, from, to))
        .isCloseTo(expected, within(1e-8));
    // The expansion is made from the coefficients, so this checks those too. Its error is O(dt³).
    double near = from + (to - from) / 5;
    assertThat(TransitionDensity.AIT_SAHALIA.log(named(name), 0.01, from, near))
        .isCloseTo(TransitionDensity.EXACT.log(named(name), 0.01, from, near), within(1e-6));
  }

  /** The first from SciPy 1.10.1's ncx2, and the second from its lognorm. */
  @ParameterizedTest
  @CsvSource({"0.02, 1.5, -3.7514236411539983", "0.2, 1.000000000001, -3.7023651898664367"})
  void elasticityAboveOneHasItsDensity(double volatility, double elasticity, double expected) {
    StochasticProcess cev =
        Processes.named("cev").with(Map.of("volatility", volatility, "elasticity", elasticity));
    assertThat(TransitionDensity.EXACT.log(cev, 0.25, 100, 110)).isCloseTo(expected, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tanh", "arctangent"})
  void mappedCorrelationsAgreeWithTheirCoefficients(String shape) {
    StochasticProcess process = Processes.named("bounded-correlation").with(Map.of("shape", shape));
    assertThat(TransitionDensity.AIT_SAHALIA.log(process, 0.01, 0.6, 0.65))
        .isCloseTo(TransitionDensity.EXACT.log(process, 0.01, 0.6, 0.65), within(1e-6));
  }

  /**
   * Iacus's (2008) formulas in mpmath 1.2.1, Kessler's from the generator; Elerian's by SciPy's
   * ncx2.
   */
  @ParameterizedTest
  @CsvSource({
    "EULER, 4.128344306911661",
    "OZAKI, 4.108343301009897",
    "SHOJI_OZAKI, 4.062340882786787",
    "ELERIAN, 3.995265273591971",
    "KESSLER, 4.090703640367560"
  })
  void approximationIsItsFormula(TransitionDensity density, double expected) {
    assertThat(density.log(named("ckls"), 0.25, 0.03, 0.035)).isCloseTo(expected, within(1e-8));
  }

  /** The expansion's integrals by mpmath 1.2.1's quad, with CIR's own Lamperti transform. */
  @Test
  void expansionIsAitSahalias() {
    assertThat(TransitionDensity.AIT_SAHALIA.log(named("cir"), 0.25, 0.03, 0.035))
        .isCloseTo(3.681700467491537, within(1e-8));
    assertThat(TransitionDensity.AIT_SAHALIA.log(named("cir"), 0.01, 0.03, 0.03))
        .isCloseTo(TransitionDensity.EXACT.log(named("cir"), 0.01, 0.03, 0.03), within(1e-6));
  }

  @Test
  void constantNoiseGivesTheKnownSpecialCases() {
    assertThat(TransitionDensity.SHOJI_OZAKI.log(named("ou"), 0.25, 0.1, 0.3))
        .isCloseTo(TransitionDensity.EXACT.log(named("ou"), 0.25, 0.1, 0.3), within(1e-10));
    assertThat(TransitionDensity.ELERIAN.log(named("ou"), 0.25, 0.1, 0.3))
        .isCloseTo(TransitionDensity.EULER.log(named("ou"), 0.25, 0.1, 0.3), within(1e-10));
  }

  /** That law is beta(16 × 0.3, 16 × 0.7). */
  @Test
  void momentsTendToTheStationaryBetaLaw() {
    StepDensity steps =
        new PolynomialMoments(Coefficients.of(new Jacobi(0.5, 2, 0.3, 0.5)), 0.1, 0.9, 50);
    double variance = 0.3 * 0.7 / (2 * 2 / 0.25 + 1);
    assertThat(steps.log(0, 0.8, 0.4)).isCloseTo(StepDensity.normal(0.1, variance), within(1e-10));
  }

  @Test
  void undefinedDensityIsAnError() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TransitionDensity.OZAKI.log(named("vasicek"), 1, 0, 0.01))
        .withMessageContaining("undefined");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TransitionDensity.EXACT.log(named("ckls"), 1, 0.03, 0.04))
        .withMessageContaining("no exact density");
  }
}
