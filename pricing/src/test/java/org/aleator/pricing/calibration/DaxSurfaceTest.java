package org.aleator.pricing.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;

/** The reference is QuantLib 1.29's Levenberg-Marquardt fit, and Sepp's sum of squares. */
class DaxSurfaceTest {
  @Test
  void hestonReachesThePublishedSumOfSquares() throws IOException {
    List<double[]> rows = read("surface");
    double[] reference = read("heston_fit").get(0);
    CalibrationResult<?> result = Calibration.of("heston").fit(quotes(rows));

    assertTrue(result.converged());
    assertEquals(reference[6], rows.size() * Math.pow(100 * result.rmse(), 2), reference[7]);
    List<String> names =
        List.of("variance", "reversion", "meanVariance", "volOfVol", "correlation");
    for (int i = 0; i < names.size(); i++) {
      assertEquals(1, result.parameter(names.get(i)) / reference[i], 1e-3, names.get(i));
    }
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(rows.get(i)[5], result.volatilities().get(i), 1e-4);
      assertEquals(rows.get(i)[5] - rows.get(i)[4], result.errors().get(i), 1e-4);
    }
  }

  private static QuoteSet quotes(List<double[]> rows) {
    return new QuoteSet(
        rows.get(0)[0],
        rows.stream()
            .map(row -> {
              double discount = Math.exp(-row[3] * row[2]);
              return OptionQuote.ofVolatility(row[2], row[1], row[0] / discount, discount, row[4]);
            })
            .toList());
  }

  private static List<double[]> read(String name) throws IOException {
    return Files.readAllLines(ReferenceData.path("vectors/pricing/dax_2002_07_05_" + name + ".csv"))
        .stream()
        .skip(1)
        .map(line ->
            Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
