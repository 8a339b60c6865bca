package org.aleator.pricing.surrogates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.aleator.pricing.calibration.Calibration;
import org.aleator.pricing.calibration.CalibrationResult;
import org.aleator.pricing.mixing.BergomiPricer;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.catalogue.Processes;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.RoughBergomi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceNetworkTest {
  /** The most that a network's mean error may be: 0.1 volatility points. */
  private static final double PROMISE = 0.001;

  private static final SurfaceNetwork ROUGH = SurfaceNetwork.shipped("rough-bergomi");
  private static final RoughBergomi MODEL = new RoughBergomi(100, 0.02, 0.055, 1.9, 0.1, -0.8);

  private static QuoteSet simulatedQuotes() {
    BergomiPricer pricer = new BergomiPricer(3, 2048, 64);
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : new double[] {0.15, 0.6, 1.8}) {
      double forward = 100 * Math.exp(0.02 * maturity);
      for (double strike : new double[] {75, 95, 110, 130}) {
        double volatility = pricer
            .volatilities(
                MODEL, new double[] {maturity}, new double[] {Math.log(strike / forward)})[0];
        quotes.add(OptionQuote.ofVolatility(maturity, strike, forward, 1, volatility));
      }
    }
    return new QuoteSet(100, quotes);
  }

  @Test
  void calibrationReturnsTheRealProcessBehindTheQuotes() {
    CalibrationResult<StochasticProcess> result = Calibration.of(ROUGH).fit(simulatedQuotes());
    assertThat(result.rmse()).isLessThan(PROMISE);
    RoughBergomi fitted = (RoughBergomi) result.model();
    assertEquals(Processes.named("rough-bergomi").with(result.parameters()), fitted);
    assertEquals(MODEL.start(), fitted.start());
    assertEquals(MODEL.drift(), fitted.drift(), 1e-12);
    // A tenth of any of these moves the quotes by several times the network's error.
    assertEquals(1, fitted.variance() / MODEL.variance(), 0.1);
    assertEquals(1, fitted.volOfVol() / MODEL.volOfVol(), 0.1);
    assertEquals(1, fitted.hurst() / MODEL.hurst(), 0.1);
    assertEquals(1, fitted.correlation() / MODEL.correlation(), 0.1);
  }

  @Test
  void rangesFollowTheCatalogue() {
    for (String name : SurfaceNetwork.models()) {
      SurfaceNetwork network = SurfaceNetwork.shipped(name);
      assertEquals(SurrogateTraining.of(name, 1), network.training());
      double[] values =
          network.ranges().stream().mapToDouble(range -> range.start()).toArray();
      Map<String, Double> named = new HashMap<>(Map.of("start", 7.0, "drift", 0.01));
      network.ranges().forEach(range -> named.put(range.name(), range.start()));
      StochasticProcess process = Processes.named(name).with(named);
      assertEquals(process, network.model(values, 7, 0.01));
      assertThat(SurrogateModel.named(name).valuesOf(process)).containsExactly(values);
    }
  }

  @Test
  void whatItNeverLearntIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ROUGH.volatility(new RoughBergomi(1, 0, 0.04, 2, 0.6, -0.7), 1, 1))
        .withMessageContaining("hurst must lie in the surrogate's training range [0.025, 0.5]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ROUGH.volatility(new Heston(1, 0, 0.04, 1, 0.04, 0.5, -0.7), 1, 1))
        .withMessageContaining("is for rough-bergomi");
    assertThatIllegalArgumentException().isThrownBy(() -> ROUGH.volatility(MODEL, 1, Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SurfaceNetwork.shipped("sabr"))
        .withMessageContaining("heston, bergomi, rough-bergomi");
    for (double[] terms : new double[][] {{0.09, 100}, {2.01, 100}, {1, 49}, {1, 151}}) {
      OptionQuote quote =
          OptionQuote.ofVolatility(terms[0], terms[1], 100, 1, 0.2).withLabel("line 7");
      assertThat(ROUGH.covers(quote)).isFalse();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Calibration.of(ROUGH).fit(new QuoteSet(100, List.of(quote))))
          .withMessageContainingAll("line 7", "covers only");
    }
  }

  @Test
  void gradientMatchesDifferences() {
    Random random = new Random(1);
    Perceptron perceptron = new Perceptron(2, () -> 0.2 * random.nextGaussian());
    double[] inputs = {0.3, -0.8};
    double[][][] gradient =
        perceptron.gradient(new double[][] {inputs}, new double[1][SurfaceGrid.POINTS]);
    for (int layer = 0; layer < gradient.length; layer++) {
      double[] unit = perceptron.layers[layer][29];
      for (int i : new int[] {0, unit.length - 1}) {
        double weight = unit[i];
        unit[i] = weight + 1e-6;
        double above = loss(perceptron.outputs(inputs));
        unit[i] = weight - 1e-6;
        double below = loss(perceptron.outputs(inputs));
        unit[i] = weight;
        assertEquals((above - below) / 2e-6, gradient[layer][29][i], 1e-6);
      }
    }
  }

  private static double loss(double[] outputs) {
    return Arrays.stream(outputs).map(output -> output * output / 2).sum();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"heston", "bergomi", "rough-bergomi"})
  void shippedNetworksKeepThePromiseOnFreshParameters(String name) {
    SurrogateScore score = SurrogateScore.of(SurfaceNetwork.shipped(name), 20, 11);
    assertThat(score.atOptions().mean()).isLessThan(PROMISE);
    assertThat(score.onGrid().mean()).isLessThan(PROMISE);
  }

  @Test
  @Tag("slow")
  void aBarelyTrainedNetworkFailsItsScore() {
    SurfaceNetwork network = new SurrogateTraining("heston", 1, 8, 20).train();
    assertThat(SurrogateScore.of(network, 10, 1).atOptions().mean()).isGreaterThan(10 * PROMISE);
  }

  @Test
  @Tag("slow")
  void itsRecipeGivesTheShippedHestonNetwork(@TempDir Path folder) throws IOException {
    SurfaceNetwork shipped = SurfaceNetwork.shipped("heston");
    shipped.write(folder.resolve("shipped"));
    shipped.training().train().write(folder.resolve("again"));
    assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("shipped"));
  }
}
