package org.aleator.cli.calibrate.quotes;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.aleator.cli.calibrate.quotes.QuoteOptions.Unit;
import org.aleator.cli.terminal.Failure;

/** Settles the unit of numbers that have no per cent sign, and refuses where two would fit. */
final class QuoteUnits {
  /** Between these, a volatility could be that of a pegged currency or of a very wild asset. */
  private static final double LEAST_DOUBTFUL_VOLATILITY = 1;

  private static final double MOST_DOUBTFUL_VOLATILITY = 5;

  /** 500 basis points a year, which no interest rate has. */
  private static final double MOST_NORMAL_VOLATILITY = 0.05;

  private static final double LEAST_DOUBTFUL_RATE = 0.25;

  /** At the money, prices grow as the maturity to the power 0.5, and volatilities hardly at all. */
  private static final double LEAST_PRICE_GROWTH = 0.3;

  /** Within one smile, volatilities differ by less than this factor. */
  private static final double WIDEST_SMILE = 3;

  private QuoteUnits() {}

  /** Returns a cell's number, which is in this unit unless it is marked as per cent. */
  static double value(QuoteCell cell, Unit unit) {
    if (cell.perCent()) {
      return cell.number();
    }
    return switch (unit) {
      case PRICE, FRACTION -> cell.number();
      case PERCENT -> QuoteCell.fraction(cell.number());
      case BP -> QuoteCell.fraction(QuoteCell.fraction(cell.number()));
    };
  }

  static Unit ofNormalVolatilities(List<QuoteCell> cells) {
    for (QuoteCell cell : cells) {
      if (!cell.perCent() && cell.value() > MOST_NORMAL_VOLATILITY) {
        throw cell.refusal(
            "could be in basis points, per cent or the forward's own unit; pass --unit"
                + " bp, percent or fraction");
      }
    }
    return Unit.FRACTION;
  }

  static Unit ofVolatilities(List<QuoteCell> cells, List<String> notes) {
    List<QuoteCell> sorted = cells.stream()
        .filter(cell -> !cell.perCent() && cell.value() > 0)
        .sorted(Comparator.comparingDouble(QuoteCell::value))
        .toList();
    if (sorted.isEmpty()) {
      return Unit.FRACTION;
    }
    QuoteCell least = sorted.get(0);
    QuoteCell median = sorted.get(sorted.size() / 2);
    QuoteCell most = sorted.get(sorted.size() - 1);
    if (median.value() < LEAST_DOUBTFUL_VOLATILITY && most.value() < MOST_DOUBTFUL_VOLATILITY) {
      return Unit.FRACTION;
    } else if (median.value() > MOST_DOUBTFUL_VOLATILITY
        && least.value() > LEAST_DOUBTFUL_VOLATILITY) {
      notes.add("the volatilities, from " + least.text() + " to " + most.text()
          + ", were read as per cent");
      return Unit.PERCENT;
    }
    throw Failure.badInput("the volatilities run from " + least.text() + " (" + least.place()
        + ") to " + most.text() + " (" + most.place()
        + "), so they could be fractions or per cent; pass --unit fraction or --unit percent");
  }

  static Unit ofRates(List<QuoteCell> cells) {
    for (QuoteCell cell : cells) {
      if (!cell.perCent() && Math.abs(cell.value()) >= LEAST_DOUBTFUL_RATE) {
        throw cell.refusal("could be a fraction or per cent; add a per cent sign, or pass"
            + " --rate-unit fraction or --rate-unit percent");
      }
    }
    return Unit.FRACTION;
  }

  /** Refuses strikes that are all far from the forward, as shares of it would be. */
  static void checkStrikes(List<QuoteRow> rows) {
    QuoteRow first = rows.get(0);
    if (rows.stream()
        .allMatch(row -> row.forward() > 0
            && row.strike() > 0
            && !QuoteLayout.isNear(row.strike(), row.forward()))) {
      throw Failure.badInput(
          "no strike is near the forward: " + first.label() + " has "
              + (float) first.strike() + " against " + (float) first.forward()
              + "; check the spot, or say what the strikes are with --strike-unit price, fraction or percent");
    }
  }

  /** Refuses a grid that was taken for volatilities, if its values behave as prices do. */
  static void checkGridIsNotPrices(List<QuoteRow> rows) {
    TreeMap<Double, QuoteRow> atTheMoney = new TreeMap<>();
    for (QuoteRow row : rows) {
      atTheMoney.merge(
          row.maturity(),
          row,
          (one, other) ->
              Math.abs(one.strike() - one.forward()) <= Math.abs(other.strike() - other.forward())
                  ? one
                  : other);
    }
    QuoteRow first = atTheMoney.firstEntry().getValue();
    QuoteRow last = atTheMoney.lastEntry().getValue();
    double[] values =
        rows.stream().mapToDouble(QuoteRow::mid).filter(v -> v > 0).sorted().toArray();
    boolean likePrices = atTheMoney.size() > 1
        ? last.mid()
            > first.mid() * Math.pow(last.maturity() / first.maturity(), LEAST_PRICE_GROWTH)
        : values.length > 0 && values[values.length - 1] > WIDEST_SMILE * values[0];
    if (likePrices) {
      throw pricesOrVolatilities();
    }
  }

  static Failure pricesOrVolatilities() {
    return Failure.badInput(
        "the quotes could be prices or volatilities; for prices give --type or a"
            + " column type, and for volatilities pass --unit fraction or --unit percent");
  }
}
