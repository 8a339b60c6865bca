package org.aleator.pricing.fourier.filon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.aleator.processes.PriceModel;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.VarianceGamma;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference is Lewis's integral by adaptive quadrature. */
class QuickSliceTest {
  private static final double[] STRIKES = {0.85, 1, 1.1};
  private static final double MATURITY = 0.05;

  static Stream<DoubleFunction<PriceModel>> models() {
    return Stream.of(
        x -> new GeometricBrownianMotion(1, 0, 0.3 + x),
        x -> new Heston(1, 0, 0.09, 2, 0.09, x, -0.7),
        x -> new Heston(1, 0, 0.2, 15, 0.07, 3.4 + x, -0.95),
        x -> new VarianceGamma(1, 0, 0.2, -0.3 + x, 0.5));
  }

  @ParameterizedTest
  @MethodSource("models")
  void pricesAndTheirSlopesMatch(DoubleFunction<PriceModel> models) {
    double step = 1e-4;
    PriceModel model = models.apply(0);
    PriceModel near = models.apply(step);
    QuickSlice slice = new QuickSlice(z -> model.cumulant(z, MATURITY), STRIKES, 1e-9);
    double[] changes = slice.changes(z -> near.cumulant(z, MATURITY));
    for (int i = 0; i < STRIKES.length; i++) {
      double price = timeValue(model, STRIKES[i]);
      assertEquals(price, slice.timeValues()[i], 1e-9);
      assertEquals((timeValue(near, STRIKES[i]) - price) / step, changes[i] / step, 1e-6);
    }
  }

  private static double timeValue(PriceModel model, double strike) {
    return (strike < 1
            ? EuropeanOption.put(strike, MATURITY)
            : EuropeanOption.call(strike, MATURITY))
        .fourierPrice(model, 0);
  }
}
