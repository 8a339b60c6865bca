package org.aleator.pricing.contracts;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** Checks and payoffs that contracts share. */
final class Terms {
  private static final int MAX_DATES = 1_000_000;

  private Terms() {}

  /** Checks the terms that most options have. A strike or a maturity of 0 is a valid limit. */
  static void check(Right right, double strike, double maturity) {
    Objects.requireNonNull(right, "right");
    Require.nonNegative("strike", strike);
    Require.nonNegative("maturity", maturity);
  }

  /** Returns an immutable copy of at least {@code fewest} increasing dates, none in the past. */
  static List<Double> dates(String name, List<Double> dates, int fewest) {
    Require.count("the number of " + name, dates.size(), fewest, MAX_DATES);
    List<Double> copy = List.copyOf(dates);
    double previous = -1;
    for (double date : copy) {
      Require.nonNegative("each of " + name, date);
      if (date <= previous) {
        throw new IllegalArgumentException(name + " must be in increasing order, but "
            + Require.plain(date) + " follows " + Require.plain(previous));
      }
      previous = date;
    }
    return copy;
  }

  /** Returns the ends of equal periods from {@code start}. The last is exactly the maturity. */
  static List<Double> periodEnds(String name, double start, double maturity, int periods) {
    Require.count(name, periods, 1, MAX_DATES - 1);
    Require.check(
        maturity > start && Double.isFinite(maturity),
        "maturity",
        "be finite and above " + Require.plain(start),
        maturity);
    return IntStream.rangeClosed(1, periods)
        .mapToObj(i -> i == periods ? maturity : start + (maturity - start) * i / periods)
        .toList();
  }

  /** Returns the first reset followed by the ends of equal periods. */
  static List<Double> resets(double firstReset, double maturity, int periods) {
    Require.nonNegative("firstReset", firstReset);
    return Stream.concat(
            Stream.of(firstReset), periodEnds("periods", firstReset, maturity, periods).stream())
        .toList();
  }

  /** Checks the two ends of a range of prices. */
  static void corridor(double lower, double upper) {
    Require.positive("lower", lower);
    Require.finite("upper", upper);
    Require.check(upper > lower, "upper", "be above lower, " + Require.plain(lower), upper);
  }

  /** Checks the terms of a swap on variance or volatility. */
  static void swap(double strike, double maturity, int returns) {
    Require.nonNegative("strike", strike);
    Require.positive("maturity", maturity);
    Require.count("returns", returns, 0, MAX_DATES);
  }

  /** Checks a floor and a cap, either of which may be infinitely far away. */
  static void limits(String kind, double floor, double cap) {
    Require.check(floor < Double.POSITIVE_INFINITY, kind + "Floor", "be below infinity", floor);
    Require.check(
        cap >= floor && cap > Double.NEGATIVE_INFINITY,
        kind + "Cap",
        "be at least " + kind + "Floor, " + Require.plain(floor),
        cap);
  }

  /** Requires one price for each date or asset. */
  static void prices(double[] prices, int expected) {
    if (prices.length != expected) {
      throw new IllegalArgumentException(
          "the number of prices must be " + expected + ", but was " + prices.length);
    }
  }

  /** Returns what exercise gains, which may be negative. */
  static double gain(Right right, double price, double strike) {
    return right == Right.CALL ? price - strike : strike - price;
  }

  /** Returns what a plain call or put pays. */
  static double payoff(Right right, double price, double strike) {
    return Math.max(0, gain(right, price, strike));
  }

  static double clamp(double value, double floor, double cap) {
    return Math.max(floor, Math.min(cap, value));
  }
}
