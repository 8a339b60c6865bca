package org.aleator.processes.levy;

import static org.aleator.processes.Expectations.assertMean;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.aleator.processes.Expectations;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.AlphaStable;
import org.aleator.processes.jump.CompoundPoisson;
import org.aleator.processes.jump.GammaSubordinator;
import org.aleator.processes.jump.InverseGaussianSubordinator;
import org.aleator.processes.jump.JumpDiffusion;
import org.aleator.processes.jump.PoissonProcess;
import org.aleator.processes.laws.InverseGaussianLaw;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LevyLawTest {
  private static final TimeGrid ONE_STEP = TimeGrid.uniform(1, 1);
  private static final TimeGrid UNEQUAL = TimeGrid.of(0, 0.3, 1);

  static Stream<LevyLaw> laws() {
    LevyLaw brownian = LevyLaw.brownian(0.3, 0.5);
    return Stream.of(
        new TemperedStableSubordinator(0.3, 2, 0.7),
        new TemperedStable(1, 4, 0.5, 2, 0.6),
        new TemperedStable(0.3, 4, 0.1, 2, 1),
        new TemperedStable(0, 1, 0.2, 1.5, 1.6),
        new RapidlyDecreasingStable(1, 3, 0.3, 1, 0.5),
        new BilateralGamma(2, 4, 1, 3, 0.2),
        new JumpDiffusion(0.1, 0.2, 2, new GammaJumps(2, 0.1)),
        new CompoundPoisson(2, new InverseGaussianLaw(0.3, 1)),
        new AlphaStable(1, 0.6, 0.5, 0.1).plus(new AlphaStable(1.5, -0.7, 0.2, 0)),
        new PoissonProcess(2).times(-0.3),
        brownian.subordinatedTo(new AlphaStable(0.7, 1, 0.4, 0.1)),
        brownian.subordinatedTo(new InverseGaussianSubordinator(0.8, 0.5)
            .subordinatedTo(new GammaSubordinator(1, 20))));
  }

  /** The sampler and the exponent share no code. */
  @ParameterizedTest
  @MethodSource("laws")
  void pathsHaveTheCharacteristicFunctionOfTheExponent(LevyLaw law) {
    double[][] paths = Simulation.of(law, UNEQUAL, 1).withThreads(1).paths(3000);
    for (double u : new double[] {1, 3}) {
      Complex expected = law.exponent(Complex.ofCartesian(0, u)).exp();
      assertMean(Stream.of(paths).mapToDouble(path -> Math.cos(u * path[2])), expected.getReal());
      assertMean(
          Stream.of(paths).mapToDouble(path -> Math.sin(u * path[2])), expected.getImaginary());
    }
  }

  /** The weights reach plain rejection, both envelopes of double rejection, and the gamma limit. */
  @ParameterizedTest
  @CsvSource({"0.1", "0.5", "3", "1e4", "1e11"})
  void alphaOfOneHalfIsInverseGaussian(double weight) {
    InverseGaussianLaw law =
        new InverseGaussianLaw(weight * Math.sqrt(Math.PI / 2), 2 * Math.PI * weight * weight);
    expect(new TemperedStableSubordinator(weight, 2, 0.5), ONE_STEP, 5000)
        .law(law::cumulativeProbability);
  }

  @ParameterizedTest
  @CsvSource({"0", "1e-7"})
  void alphaNearZeroIsGamma(double alpha) {
    expect(new TemperedStableSubordinator(0.7, 2, alpha), ONE_STEP, 5000)
        .law(GammaDistribution.of(0.7, 0.5)::cumulativeProbability);
  }

  @Test
  void varianceIsThatOfTheLevyDensity() {
    expect(TemperedStable.standard(4, 7, 1.5), UNEQUAL, 3000)
        .mean(path -> path.last() * path.last(), 1);
    // Each side has weight 2^((2 - alpha)/2 - 1) Γ((2 - alpha)/2) rate^(alpha - 2).
    expect(new RapidlyDecreasingStable(1, 5, 1, 5, 0.5), UNEQUAL, 3000)
        .moments(0, 2 * Math.pow(2, -0.25) * Gamma.value(0.75) * Math.pow(5, -1.5));
  }

  @ParameterizedTest
  @CsvSource({"0.2", "0.7", "1.4"})
  void temperedExponentIsThatOfCarrGemanMadanAndYor(double alpha) {
    Complex z = Complex.ofCartesian(1.5, 7);
    Complex sum = z.subtractFrom(10)
        .pow(alpha)
        .add(z.add(5).pow(alpha))
        .subtract(Math.pow(10, alpha) + Math.pow(5, alpha))
        .add(z.multiply(alpha * (Math.pow(10, alpha - 1) - Math.pow(5, alpha - 1))));
    assertThat(TemperedStable.cgmy(2, 5, 10, alpha)
            .exponent(z)
            .subtract(sum.multiply(2 * Gamma.value(-alpha)))
            .abs())
        .isLessThan(1e-11);
  }

  /** From the series of cumulants, summed by mpmath with 60 digits. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.3, 0, 0.05180302431432628, 0",
    "0.5, -7, 0, 7.749066022565982, 0",
    "1, 2, 3, -6.986937560198253, 1.441733827144493",
    "1.8, 0, 12, -264.1174593116838, -69.80828855752085",
    "0, 0.5, 9, -3.454372401896728, -9.65282406385652",
    "1.3, 6, -5, -32.25625935127511, -18.0928509663422",
    "0.5, -2, 11, -2.72189227841386, -16.12935583416511"
  })
  void rapidlyDecreasingExponentIsItsSeries(
      double alpha, double x, double y, double real, double imaginary) {
    Complex expected = Complex.ofCartesian(real, imaginary);
    Complex actual =
        new RapidlyDecreasingStable(1, 1, 0, 1, alpha).exponent(Complex.ofCartesian(x, y));
    assertThat(actual.subtract(expected).abs()).isLessThan(1e-12 * expected.abs());
  }

  /** At alpha 1/2 it is √2 times the running maximum of Brownian motion. */
  @Test
  void inverseStableSubordinatorHasTheJointLawOfABrownianMaximum() {
    expect(new InverseStableSubordinator(0.5), Expectations.COARSE, 5000)
        .law(x -> 2 * Expectations.normal(x / 2) - 1)
        // The arcsine law: the maximum up to time 1 is reached before 0.3.
        .mean(
            path -> path.values()[2] == path.values()[1] ? 1 : 0,
            2 / Math.PI * Math.asin(Math.sqrt(0.3)));
  }

  @Test
  void brownianMotionOnAnInverseStableClockSpreadsAsAPowerOfTime() {
    expect(
            LevyLaw.brownian(0, 1).onClock(new InverseStableSubordinator(0.8)),
            Expectations.COARSE,
            5000)
        .mean(path -> path.last() * path.last(), Math.pow(2, 0.8) / Gamma.value(1.8))
        .mean(path -> Math.pow(path.component(1)[3], 2), 2 * Math.pow(2, 1.6) / Gamma.value(2.6));
  }

  @Test
  void whatDoesNotExistIsRefused() {
    LevyLaw brownian = LevyLaw.brownian(0, 1);
    assertRefused(() -> brownian.subordinatedTo(brownian), "the clock must never fall");
    assertRefused(
        () -> brownian.onClock(brownian).sample(TimeGrid.uniform(1, 50), new Random(1)),
        "what the clock gains");
    assertRefused(() -> brownian.increment(-1), "time must");
    assertRefused(
        () -> new GammaSubordinator(1, 1).exponent(Complex.ofCartesian(2, 0)),
        "the real part of z");
    assertRefused(() -> new CompoundPoisson(1, draws -> 1).exponent(Complex.I), "use a JumpLaw");
  }
}
