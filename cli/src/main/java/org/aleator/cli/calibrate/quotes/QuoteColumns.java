package org.aleator.cli.calibrate.quotes;

import static org.aleator.cli.calibrate.quotes.QuoteField.ASK;
import static org.aleator.cli.calibrate.quotes.QuoteField.ASK_PRICE;
import static org.aleator.cli.calibrate.quotes.QuoteField.ASK_VOLATILITY;
import static org.aleator.cli.calibrate.quotes.QuoteField.BID;
import static org.aleator.cli.calibrate.quotes.QuoteField.BID_PRICE;
import static org.aleator.cli.calibrate.quotes.QuoteField.BID_VOLATILITY;
import static org.aleator.cli.calibrate.quotes.QuoteField.MID;
import static org.aleator.cli.calibrate.quotes.QuoteField.PRICE;
import static org.aleator.cli.calibrate.quotes.QuoteField.TYPE;
import static org.aleator.cli.calibrate.quotes.QuoteField.VOLATILITY;

import java.util.List;
import org.aleator.cli.calibrate.quotes.QuoteOptions.Unit;
import org.aleator.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The columns from which the quotes are taken: a single value, a bid and an ask, or all three.
 *
 * @param stated whether the file or the user says that these are prices, or that they are not
 */
record QuoteColumns(
    QuoteField mid, QuoteField bid, QuoteField ask, boolean prices, boolean stated) {
  /** Prefers volatilities, unless the user asks for prices. */
  static QuoteColumns choose(QuoteLayout layout, List<QuoteCells> quotes, @Nullable Unit unit) {
    QuoteColumns volatilities =
        new QuoteColumns(VOLATILITY, BID_VOLATILITY, ASK_VOLATILITY, false, true);
    if (unit != Unit.PRICE && volatilities.areIn(layout)) {
      return volatilities;
    }
    QuoteColumns prices = new QuoteColumns(
        layout.has(PRICE) ? PRICE : MID,
        layout.has(BID_PRICE) ? BID_PRICE : BID,
        layout.has(ASK_PRICE) ? ASK_PRICE : ASK,
        true,
        true);
    if (!prices.areIn(layout)) {
      throw volatilities.areIn(layout)
          ? Failure.badInput("the file has volatilities and no prices; leave out --unit price")
          : QuoteLayout.noValues();
    }
    boolean namedPrices = layout.has(PRICE) || layout.has(BID_PRICE);
    boolean signed =
        QuoteCells.column(quotes, prices.fields()).stream().anyMatch(QuoteCell::perCent);
    if ((unit != null && unit != Unit.PRICE) || signed) {
      if (namedPrices || unit == Unit.PRICE) {
        throw Failure.badInput(
            "prices must be in the currency of the strike, so remove any per cent sign,"
                + " and any --unit other than price");
      }
      return new QuoteColumns(MID, BID, ASK, false, true);
    } else if (layout.has(TYPE)) {
      return prices;
    } else if (namedPrices || unit == Unit.PRICE) {
      throw Failure.badInput("prices need their type, call or put; give --type or a column type");
    } else if (layout.isGrid()) {
      return new QuoteColumns(MID, BID, ASK, false, false);
    }
    throw QuoteUnits.pricesOrVolatilities();
  }

  private boolean areIn(QuoteLayout layout) {
    return layout.has(mid) || (layout.has(bid) && layout.has(ask));
  }

  QuoteField[] fields() {
    return new QuoteField[] {mid, bid, ask};
  }
}
