package org.aleator.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** One row of a {@link ReferenceTable}, read by the names of its columns. */
public record ReferenceRow(Map<String, String> cells) {
  /** Returns a cell as it is written. */
  public String text(String column) {
    return Objects.requireNonNull(cells.get(column), () -> "no column " + column + " in " + this);
  }

  /** Returns a cell as a number. */
  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  /** Returns a cell as a whole number. */
  public int count(String column) {
    return Integer.parseInt(text(column));
  }

  /** Returns the constant that a cell names: DOWN_IN for down-in. */
  public <E extends Enum<E>> E constant(String column, Class<E> type) {
    return Enum.valueOf(type, text(column).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns the column {@code type}. */
  public Right right() {
    return constant("type", Right.class);
  }

  /** Returns the columns {@code spot}, {@code rate}, {@code dividend} and {@code volatility}. */
  public BlackScholesMarket market() {
    return new BlackScholesMarket(
        number("spot"), number("rate"), number("dividend"), number("volatility"));
  }

  /** Asserts that a result agrees with a column, within the row's {@code tolerance}. */
  public void assertMatches(String column, double actual) {
    assertEquals(number(column), actual, number("tolerance"), () -> column + " of " + cells);
  }
}
