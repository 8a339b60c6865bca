package org.aleator.processes.volterra;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.aleator.processes.MomentRange;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Bates;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoughHestonTest {
  private static RoughHeston model(double hurst) {
    return new RoughHeston(100, 0.02, 0.04, 0.3, 0.06, 0.4, -0.7, hurst);
  }

  /** From mpmath: Padé approximants of the power series in t^(hurst + 1/2), until they agreed. */
  @ParameterizedTest
  @CsvSource({
    "0.1, 0.5, 2, 1, -0.075643055497239, 0.021720205958474",
    "0.1, 0.5, 40, 1.0, -4.052985975117, 3.881821731731",
    "0.02, -1, 15, 0.25, -0.56536072753483, 0.30817014757477",
    "0.3, 2, 8, 5.0, -1.3190790804063, 1.8730531978607"
  })
  void cumulantSolvesTheRiccatiEquation(
      double hurst, double re, double im, double time, double real, double imaginary) {
    Complex expected = Complex.ofCartesian(real, imaginary);
    assertThat(model(hurst)
            .cumulant(Complex.ofCartesian(re, im), time)
            .subtract(expected)
            .abs())
        .isLessThan(1e-8 * expected.abs());
  }

  @Test
  void halfIsHestonAtAnyFrequency() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double reversion = Math.exp(random.nextDouble(-3, 3));
      double volOfVol = Math.exp(random.nextDouble(-3, 1));
      double rho = Math.max(-1, random.nextDouble(-1.2, 0.9));
      double time = Math.exp(random.nextDouble(-5, 3));
      Heston heston = new Heston(1, 0, 0.04, reversion, 0.09, volOfVol, rho);
      RoughHeston rough = new RoughHeston(1, 0, 0.04, reversion, 0.09, volOfVol, rho, 0.5);
      MomentRange range = rough.momentRange(time);
      assertThat(range.lower()).isGreaterThanOrEqualTo(heston.momentRange(time).lower());
      assertThat(range.upper()).isLessThanOrEqualTo(heston.momentRange(time).upper());
      Complex z = Complex.ofCartesian(
          random.nextDouble(Math.max(-50, range.lower()), Math.min(50, range.upper())),
          Math.exp(random.nextDouble(-3, 12)));
      Complex expected = heston.cumulant(z, time);
      assertThat(rough.cumulant(z, time).subtract(expected).abs())
          .as("%s at %s, %s", rough, z, time)
          .isLessThan(1e-9 * expected.abs());
    }
    EuropeanOption put = EuropeanOption.put(80, 2);
    assertThat(put.fourierPrice(model(0.5), 0.02))
        .isCloseTo(
            put.fourierPrice(new Heston(100, 0.02, 0.04, 0.3, 0.06, 0.4, -0.7), 0.02),
            within(1e-9));
  }

  @Test
  void simulationAgreesWithTheFourierPrice() {
    RoughHeston model = model(0.1);
    EuropeanOption call = EuropeanOption.call(115, 1);
    // By the scheme's own discrete Riccati equation, its price at 32 steps is 0.0176 too low.
    expect(model, TimeGrid.uniform(1, 32), 20_000)
        .mean(path -> call.payoff(path.last()), call.fourierPrice(model, 0), 0.018);
  }

  @Test
  void forwardAndLevelVarianceAreExactOnLongSteps() {
    expect(
            new RoughHeston(100, 0.02, 0.09, 1, 0.09, 0.5, -0.9, 0.05),
            TimeGrid.uniform(4, 2),
            40_000)
        .mean(SamplePath::last, 100 * Math.exp(0.08))
        .mean(path -> path.component(1)[2], 0.09);
  }

  @Test
  void halfWithJumpsIsBates() {
    NormalJumps jumps = new NormalJumps(-0.2, 0.1);
    Bates bates = new Bates(new Heston(100, 0.02, 0.04, 0.3, 0.06, 0.4, -0.7), 2, jumps);
    RoughBates rough = new RoughBates(model(0.5), 2, jumps);
    EuropeanOption put = EuropeanOption.put(90, 1);
    double price = put.fourierPrice(bates, 0);
    assertThat(put.fourierPrice(rough, 0)).isCloseTo(price, within(1e-9));
    expect(rough, TimeGrid.uniform(1, 16), 5000).mean(path -> put.payoff(path.last()), price);
  }

  @Test
  void whatItCannotComputeIsRefused() {
    assertRefused(() -> model(0.1).cumulant(Complex.ofCartesian(-30, 0), 1), "real part of z");
    assertRefused(
        () -> new RoughHeston(100, 0, 0.04, 0, 0.04, 2, 0.9, 0.1).scheme(TimeGrid.uniform(1, 1)),
        "use more steps");
  }
}
