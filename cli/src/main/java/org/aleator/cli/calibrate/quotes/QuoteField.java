package org.aleator.cli.calibrate.quotes;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.terminal.Spelling;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.jspecify.annotations.Nullable;

/** What a column of a quote file can hold, with the headings that people give it. */
enum QuoteField {
  STRIKE("strike k strikeprice exerciseprice strikes moneyness"),
  MATURITY("maturity t years tenor ttm timetomaturity timetoexpiry maturities expiry expiration"
      + " expirydate expirationdate maturitydate"),
  DAYS("days dte daystoexpiry daystoexpiration daystomaturity"),
  VALUATION_DATE("valuationdate quotedate tradedate asofdate date"),
  SPOT("spot s0 spotprice underlyingprice"),
  FORWARD("forward fwd forwardprice"),
  RATE("rate r interestrate riskfreerate zerorate"),
  DIVIDEND("dividend q dividendyield"),
  DISCOUNT("discount discountfactor"),
  TYPE("type optiontype right cp callput putcall"),
  WEIGHT("weight"),
  VOLATILITY(
      "volatility vol iv impliedvolatility impliedvol marketvolatility marketvol midvol midiv"
          + " midvolatility blackvol"),
  BID_VOLATILITY("bidvolatility bidvol bidiv volatilitybid volbid ivbid"),
  ASK_VOLATILITY("askvolatility askvol askiv volatilityask volask ivask"),
  PRICE("price premium optionprice marketprice midprice"),
  BID_PRICE("bidprice"),
  ASK_PRICE("askprice offerprice"),
  /** This and the next two leave open whether they are prices or volatilities. */
  MID("mid"),
  BID("bid"),
  ASK("ask offer");

  private static final Pattern PER_CENT_SUFFIX = Pattern.compile("(in)?(%|pct|percent)$");
  private static final Pattern SIDE = Pattern.compile("^(call|put)s?|(call|put)$");

  private static final Pattern PUNCTUATION = Pattern.compile("[-_. /()\\[\\]]");
  private static final Map<String, QuoteField> BY_HEADING = Stream.of(values())
      .flatMap(field -> Stream.of(field.headings.split(" ")).map(name -> Map.entry(name, field)))
      .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String headings;

  QuoteField(String headings) {
    this.headings = headings;
  }

  /**
   * What a heading says.
   *
   * @param side the call or put of a chain that has both in each row, as in {@code call_bid}
   * @param perCent whether it gives the unit, as in {@code vol (%)}
   */
  record Heading(QuoteField field, @Nullable Right side, boolean perCent) {}

  static Optional<Heading> heading(String text) {
    String whole = PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    String key = PER_CENT_SUFFIX.matcher(whole).replaceFirst("");
    boolean perCent = !key.equals(whole);
    Optional<QuoteField> plain = named(key);
    Matcher side = SIDE.matcher(key);
    if (plain.isPresent() || !side.find()) {
      return plain.map(field -> new Heading(field, null, perCent));
    }
    Right right = side.group().startsWith("call") ? Right.CALL : Right.PUT;
    String rest = side.replaceFirst("");
    return (rest.isEmpty() ? Optional.of(PRICE) : named(rest))
        .filter(QuoteField::isValue)
        .map(field -> new Heading(field, right, perCent));
  }

  private static Optional<QuoteField> named(String key) {
    return Optional.ofNullable(BY_HEADING.get(key));
  }

  /** Returns whether this is a price or a volatility, as against a term of the option. */
  boolean isValue() {
    return compareTo(VOLATILITY) >= 0;
  }

  /** Returns the name that messages use. */
  String label() {
    return Spelling.of(this);
  }
}
