package org.aleator.processes.copulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.generators.Generators;
import org.aleator.processes.Estimate;
import org.aleator.processes.distributions.Copula;
import org.junit.jupiter.api.Test;

class EllipticalCopulaTest {
  private static final double[][] MATRIX = {{1, 0.6, -0.3}, {0.6, 1, 0.2}, {-0.3, 0.2, 1}};

  private static void assertIs(Estimate estimate, double expected) {
    assertThat(estimate.standardError()).isLessThan(3e-5);
    assertThat(estimate.value()).isCloseTo(expected, within(4 * estimate.standardError() + 1e-7));
  }

  /** The value is the defining integral, by SciPy's dblquad to 1e-11. */
  @Test
  void gaussianProbabilityIsSciPys() {
    assertIs(EllipticalCopula.gaussian(MATRIX).cumulativeProbability(0.3, 0.8, 0.55), 0.12185042);
  }

  /** Sheppard's formula holds for every elliptical law, and the pair is checked against mpmath. */
  @Test
  void studentsProbabilityHasItsOrthantAndItsPairs() {
    EllipticalCopula copula = EllipticalCopula.studentT(MATRIX, 3);
    assertIs(
        copula.cumulativeProbability(0.5, 0.5, 0.5),
        1.0 / 8 + (Math.asin(0.6) + Math.asin(-0.3) + Math.asin(0.2)) / (4 * Math.PI));
    assertIs(
        copula.cumulativeProbability(0.2, 1, 0.05),
        CopulaFamily.STUDENT_T.of(-0.3, 3).cumulativeProbability(0.2, 0.05));
    assertThat(copula.cumulativeProbability(0.2, 0, 0.9).value()).isZero();
  }

  /** At 1,000 rows a correlation's standard error is below 0.04, and that of 1/4 about 0.03. */
  @Test
  void fitRecoversTheCopulaThatWasSampled() {
    RandomGenerator random = Generators.of("Pcg64", 1);
    Copula source = Copula.studentT(MATRIX, 4);
    EllipticalCopula fitted = EllipticalCopula.fitStudentT(EmpiricalCopula.of(
        Stream.generate(() -> source.sample(random)).limit(1000).toArray(double[][]::new)));
    for (int i = 0; i < 3; i++) {
      assertThat(fitted.correlations()[i]).containsExactly(MATRIX[i], within(0.12));
    }
    assertThat(1 / fitted.degreesOfFreedom()).isCloseTo(0.25, within(0.1));
  }

  @Test
  void variablesThatMoveTogetherExactlyStillGetADensity() {
    EllipticalCopula fitted = EllipticalCopula.fitGaussian(
        EmpiricalCopula.of(new double[][] {{1, 1, 2}, {2, 2, 1}, {3, 3, 4}, {4, 4, 3}}));
    assertThat(fitted.correlations()[0][1]).isCloseTo(1, within(1e-5));
    assertThat(fitted.logDensity(0.4, 0.4, 0.6)).isFinite();
  }
}
