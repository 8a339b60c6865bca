package org.aleator.pricing.surfaces;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;

/**
 * A place where option prices offer a profit with no risk, so that no model can match them.
 *
 * <pre>{@code
 * Arbitrage.in(quotes).forEach(found -> System.err.println(found.description()));
 * boolean sound = Arbitrage.in(surface, 2).isEmpty(); // up to two years
 * }</pre>
 *
 * @param kind which rule is broken
 * @param maturity where: that of the quote to sell, or a time at which the surface breaks the rule
 * @param strike that of the quote to sell, or where the surface breaks the rule most
 * @param quotes the quote to sell, and then those to buy; none for a surface
 * @param description a sentence that names the quotes by their labels, or the range of strikes
 * @since 0.2.0
 */
public record Arbitrage(
    Kind kind, double maturity, double strike, List<OptionQuote> quotes, String description)
    implements Serializable {
  /** The rules that prices must keep. */
  public enum Kind {
    /** Prices are convex in the strike, so that the density is not negative. */
    BUTTERFLY,
    /** At a fixed ratio of strike to forward, the total variance does not fall with maturity. */
    CALENDAR,
    /**
     * Options get cheaper away from the money. Among quotes, a call does not rise with the strike,
     * nor does a put per unit of strike fall. On a surface, the total variance rises by at most 2
     * for each unit of ln(strike) in the limit (Lee 2004).
     */
    WING,
    /** The call and the put of one strike and maturity have one volatility. */
    PARITY
  }

  /** Copies the quotes. */
  public Arbitrage {
    Objects.requireNonNull(kind, "kind");
    Objects.requireNonNull(description, "description");
    quotes = List.copyOf(quotes);
  }

  /**
   * Returns the arbitrage among quotes, in order of maturity, with no interpolation. Only what can
   * be traded counts: selling one option at its bid, and covering it with one or two others of the
   * same or a later maturity at their asks. Profits below 1e-10 of the forward are ignored.
   */
  public static List<Arbitrage> in(QuoteSet quotes) {
    return QuoteArbitrage.find(quotes);
  }

  /**
   * Returns the arbitrage in a surface up to a horizon, in order of maturity. It looks at eight
   * times in each period between maturities, and at some 400 strikes within six implied deviations
   * of the forward, and follows each dip between them to its bottom. Beyond those strikes an option
   * is worth about 1e-9 of its strike or of the forward.
   */
  public static List<Arbitrage> in(VolatilitySurface surface, double horizon) {
    Require.positive("horizon", horizon);
    return SurfaceArbitrage.find(surface, horizon);
  }

  @Override
  public String toString() {
    return description;
  }

  /** Returns a number with five digits, for messages. */
  static String rounded(double value) {
    return value > 1e-6 && value < 1e9
        ? new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString()
        : Float.toString((float) value);
  }
}
