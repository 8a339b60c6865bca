package org.aleator.pricing.surfaces;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.volatility.SviSmile;
import org.aleator.processes.volatility.Heston;
import org.aleator.testing.ReferenceData;

/** The quotes and surfaces that this package's tests share. */
final class Markets {
  static final DiscountCurve ZERO = DiscountCurve.flat(0);
  static final DiscountCurve RATES = DiscountCurve.flat(0.03);
  static final Heston HESTON = new Heston(100, 0.02, 0.04, 1.5, 0.05, 0.5, -0.7);
  static final VolatilitySurface HESTON_SURFACE = VolatilitySurface.of(HESTON, RATES);

  /** Axel Vogt's smile at one year, whose g is negative at a log moneyness of 0.9 in svi.csv. */
  static final SviSmile VOGT = new SviSmile(-0.041, 0.1331, 0.306, 0.3586, 0.4153);

  private Markets() {}

  /** Returns a quote whose forward is 100, with no discounting, labelled "maturity/strike". */
  static OptionQuote quote(double maturity, double strike, double volatility) {
    return OptionQuote.ofVolatility(maturity, strike, 100, 1, volatility)
        .withLabel((int) maturity + "/" + (int) strike);
  }

  static QuoteSet set(OptionQuote... quotes) {
    return new QuoteSet(100, List.of(quotes));
  }

  static VolatilitySurface of(Map<Double, SviSmile> smiles) {
    return VolatilitySurface.of(smiles, 100, ZERO, ZERO);
  }

  /** Returns the DAX's quotes of 5 July 2002, labelled by their lines. */
  static QuoteSet dax() throws IOException {
    List<String> lines =
        Files.readAllLines(ReferenceData.path("vectors/pricing/dax_2002_07_05_surface.csv"));
    List<OptionQuote> quotes = new ArrayList<>();
    double spot = 0;
    for (int i = 1; i < lines.size(); i++) {
      double[] row = Arrays.stream(lines.get(i).split(","))
          .mapToDouble(Double::parseDouble)
          .toArray();
      spot = row[0];
      double discount = StrictMath.exp(-row[3] * row[2]);
      quotes.add(OptionQuote.ofVolatility(row[2], row[1], spot / discount, discount, row[4])
          .withLabel("line " + (i + 1)));
    }
    return new QuoteSet(spot, quotes);
  }
}
