package org.aleator.pricing.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.util.List;
import org.aleator.processes.Estimate;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.diffusion.ForwardCurve;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;

class CurveDriftModelTest {
  /** Its zero rate is 0.01 + 0.01 t. */
  private static final DiscountCurve RATES =
      DiscountCurve.of(new ForwardCurve(List.of(0.0, 10.0), List.of(0.01, 0.21)));

  private static final DiscountCurve DIVIDENDS = DiscountCurve.flat(0.005);

  private static Heston heston(double drift) {
    return new Heston(100, drift, 0.04, 1.5, 0.04, 0.3, -0.7);
  }

  @Test
  void fourierPriceIsThatOfTheModelWithTheZeroRateAsItsDrift() {
    CurveDriftModel model = new CurveDriftModel(heston(0.5), RATES, DIVIDENDS);
    EuropeanOption call = EuropeanOption.call(110, 2);
    assertEquals(call.fourierPrice(heston(0.025), 0.03), call.fourierPrice(model, 0.03), 1e-11);
    assertThatIllegalArgumentException()
        .isThrownBy(model::drift)
        .withMessageContaining("constant drift");
  }

  @Test
  void pathsFollowTheForwardsWhateverTheModelsOwnDrift() {
    PriceModel certain = new GeometricBrownianMotion(100, 0.5, 0);
    Simulation paths =
        Simulation.of(new CurveDriftModel(certain, RATES, DIVIDENDS), TimeGrid.of(0, 1, 3), 1);
    for (double[] path : List.of(paths.path(0).values(), paths.paths(100)[99])) {
      assertEquals(100 * Math.exp(0.015), path[1], 1e-12);
      assertEquals(100 * Math.exp(0.105), path[2], 1e-12);
    }
  }

  @Test
  void simulatedPriceIsTheFourierPrice() {
    PriceModel model = new CurveDriftModel(heston(0), RATES, DIVIDENDS);
    EuropeanOption put = EuropeanOption.put(110, 2);
    Estimate price =
        put.monteCarloPrice(Simulation.of(model, TimeGrid.uniform(2, 16), 1), 0.03, 20_000);
    assertEquals(put.fourierPrice(heston(0.025), 0.03), price.value(), 4 * price.standardError());
  }

  /** A default that is not passed on would describe some other model. */
  @Test
  void everyMethodOfAPriceModelIsPassedOn() {
    assertThat(CurveDriftModel.class.getMethods())
        .filteredOn(Method::isDefault)
        .extracting(Method::getName)
        .containsOnly("sample", "samplePath");
  }
}
