package org.aleator.pricing.surfaces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.quotes.QuoteSlice;
import org.aleator.pricing.surfaces.Arbitrage.Kind;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.jspecify.annotations.Nullable;

/**
 * Looks for quotes whose bid is above the cost of covering them.
 *
 * <p>Every quote is taken as an undiscounted call, with price and strike in units of its forward.
 * Such a price is convex and falling in the strike, is 1 at strike 0, and rises with maturity. So
 * the cheapest cover lies on the lower convex hull of the asks of the same and later maturities.
 */
final class QuoteArbitrage {
  private static final double LEAST_PROFIT = 1e-10;
  private static final Call ASSET = new Call(0, 1, 1, null);

  private QuoteArbitrage() {}

  private record Call(
      double strike, double bid, double ask, @Nullable OptionQuote quote) {
    static Call of(OptionQuote quote, double forward) {
      double strike = quote.strike() / forward;
      return new Call(
          strike,
          Black76.price(Right.CALL, 1, strike, quote.maturity(), 0, quote.bidVolatility()),
          Black76.price(Right.CALL, 1, strike, quote.maturity(), 0, quote.askVolatility()),
          quote);
    }
  }

  /** Selling one call, and buying a lower strike or a mix of that and a higher one. */
  private record Trade(Call sold, Call below, @Nullable Call above) {
    double profit() {
      return sold.bid - (above == null ? below.ask : chord(below, above, sold.strike));
    }

    boolean pays() {
      return profit() > LEAST_PROFIT;
    }

    List<OptionQuote> bought() {
      return Stream.of(below.quote, above == null ? null : above.quote)
          .filter(Objects::nonNull)
          .toList();
    }
  }

  static List<Arbitrage> find(QuoteSet quotes) {
    List<Arbitrage> found = new ArrayList<>();
    List<QuoteSlice> slices = quotes.slices();
    NavigableMap<Double, Call> hull = new TreeMap<>();
    for (int i = slices.size() - 1; i >= 0; i--) {
      QuoteSlice slice = slices.get(i);
      List<Call> calls =
          slice.quotes().stream().map(quote -> Call.of(quote, slice.forward())).toList();
      hull =
          hull(cheapest(Stream.concat(calls.stream(), hull.values().stream())).values());
      trades(calls, hull).forEach(trade -> found.add(finding(trade)));
    }
    found.sort(
        Comparator.comparingDouble(Arbitrage::maturity).thenComparingDouble(Arbitrage::strike));
    return List.copyOf(found);
  }

  /**
   * One cheap quote covers many others at a profit, so trades between neighbours come first, and a
   * wider one is given only if it buys none of the quotes that those buy.
   */
  private static List<Trade> trades(List<Call> calls, NavigableMap<Double, Call> withLater) {
    NavigableMap<Double, Call> asks = cheapest(calls.stream());
    List<Trade> trades = new ArrayList<>();
    for (Call call : calls) {
      Call same = Objects.requireNonNull(asks.get(call.strike));
      Call below = asks.lowerEntry(call.strike).getValue();
      Stream.of(
              new Trade(call, same, null),
              new Trade(call, below, value(asks.higherEntry(call.strike))))
          .filter(Trade::pays)
          .forEach(trades::add);
    }
    for (NavigableMap<Double, Call> hull : List.of(hull(asks.values()), withLater)) {
      Set<OptionQuote> blamed = new HashSet<>();
      trades.forEach(trade -> blamed.addAll(trade.bought()));
      for (Call call : calls) {
        Trade trade = cover(call, hull);
        if (trade.pays() && isNew(trade, blamed)) {
          trades.add(trade);
        }
      }
    }
    return trades;
  }

  private static boolean isNew(Trade trade, Set<OptionQuote> blamed) {
    return kind(trade) == Kind.CALENDAR
        || (kind(trade) != Kind.PARITY && trade.bought().stream().noneMatch(blamed::contains));
  }

  private static Trade cover(Call call, NavigableMap<Double, Call> hull) {
    Call below = hull.floorEntry(call.strike).getValue();
    return new Trade(
        call, below, below.strike == call.strike ? null : value(hull.higherEntry(call.strike)));
  }

  private static @Nullable Call value(Map.@Nullable Entry<Double, Call> entry) {
    return entry == null ? null : entry.getValue();
  }

  /** Returns the lowest ask at each strike, and the asset. */
  private static NavigableMap<Double, Call> cheapest(Stream<Call> calls) {
    return Stream.concat(Stream.of(ASSET), calls)
        .collect(Collectors.toMap(
            Call::strike, call -> call, (a, b) -> b.ask < a.ask ? b : a, TreeMap::new));
  }

  /** Returns the falling part of the lower convex hull of asks that come in order of strike. */
  private static NavigableMap<Double, Call> hull(Collection<Call> calls) {
    NavigableMap<Double, Call> hull = new TreeMap<>(Map.of(0.0, ASSET));
    for (Call call : calls) {
      Call last = hull.lastEntry().getValue();
      if (call.ask < last.ask) {
        while (hull.size() > 1
            && last.ask > chord(hull.lowerEntry(last.strike).getValue(), call, last.strike)) {
          hull.pollLastEntry();
          last = hull.lastEntry().getValue();
        }
        hull.put(call.strike, call);
      }
    }
    return hull;
  }

  private static double chord(Call below, Call above, double strike) {
    double share = (strike - below.strike) / (above.strike - below.strike);
    return below.ask + share * (above.ask - below.ask);
  }

  private static Kind kind(Trade trade) {
    double maturity = Objects.requireNonNull(trade.sold.quote).maturity();
    if (trade.bought().stream().anyMatch(quote -> quote.maturity() > maturity)) {
      return Kind.CALENDAR;
    } else if (trade.bought().size() == 2) {
      return Kind.BUTTERFLY;
    }
    return trade.below.strike == trade.sold.strike ? Kind.PARITY : Kind.WING;
  }

  private static Arbitrage finding(Trade trade) {
    OptionQuote sold = Objects.requireNonNull(trade.sold.quote);
    Kind kind = kind(trade);
    String description = kind.name().toLowerCase(Locale.ROOT) + " arbitrage: selling "
        + sold.label() + " and buying "
        + trade.bought().stream().map(OptionQuote::label).collect(Collectors.joining(" and "))
        + " earns " + Arbitrage.rounded(trade.profit() * sold.forward() * sold.discount())
        + " with no risk";
    return new Arbitrage(
        kind,
        sold.maturity(),
        sold.strike(),
        Stream.concat(Stream.of(sold), trade.bought().stream()).toList(),
        description);
  }
}
