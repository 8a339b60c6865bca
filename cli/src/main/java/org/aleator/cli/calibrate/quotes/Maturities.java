package org.aleator.cli.calibrate.quotes;

import static org.aleator.cli.calibrate.quotes.QuoteField.DAYS;
import static org.aleator.cli.calibrate.quotes.QuoteField.MATURITY;
import static org.aleator.cli.calibrate.quotes.QuoteField.VALUATION_DATE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aleator.cli.calibrate.quotes.QuoteOptions.TimeUnit;
import org.aleator.series.calendar.CalendarDates;
import org.jspecify.annotations.Nullable;

/** Turns a file's maturities into years. A year has 365 days. */
final class Maturities {
  private static final Pattern PERIOD = Pattern.compile(
      "(?i)(\\d{1,5}(?:[.,]\\d{1,9})?) ?(?:(d)(?:ays?)?|(w)(?:ks?|eeks?)?|(m)(?:os?|ths?|onths?)?|y(?:rs?|ears?)?)");

  /** Whole numbers that go beyond this are as likely to be months or days as years. */
  private static final int MOST_WHOLE_YEARS = 10;

  private static final int MOST_YEARS = 50;

  private final TimeUnit unit;
  private final Map<String, Double> days = new HashMap<>();

  Maturities(List<QuoteCells> quotes, @Nullable TimeUnit given) {
    List<QuoteCell> cells = QuoteCells.column(quotes, MATURITY);
    unit = given != null ? given : checkedYears(cells);
    Optional<QuoteCell> dated = cells.stream().filter(Maturities::isDate).findFirst();
    if (dated.isPresent()) {
      List<QuoteCell> today = QuoteCells.column(quotes, VALUATION_DATE);
      if (today.isEmpty()) {
        throw dated.get().refusal("is a date; give --valuation-date or a column valuation_date");
      }
      List<String> dates = Stream.concat(today.stream(), cells.stream().filter(Maturities::isDate))
          .map(QuoteCell::text)
          .distinct()
          .toList();
      double[] read = CalendarDates.epochDays(dates);
      IntStream.range(0, read.length).forEach(i -> days.put(dates.get(i), read[i]));
      for (QuoteCell cell : today) {
        if (Math.floor(day(cell)) != Math.floor(day(today.get(0)))) {
          throw cell.refusal("differs from " + today.get(0) + "; keep the quotes of one day");
        }
      }
    }
  }

  static boolean isDateOrPeriod(QuoteCell cell) {
    return isDate(cell) || PERIOD.matcher(cell.text()).matches();
  }

  private static boolean isDate(QuoteCell cell) {
    return CalendarDates.isDate(cell.text());
  }

  private static TimeUnit checkedYears(List<QuoteCell> cells) {
    List<QuoteCell> bare = cells.stream()
        .filter(cell -> Double.isFinite(cell.value()) && !isDate(cell))
        .toList();
    boolean whole = bare.stream().allMatch(cell -> cell.value() == Math.rint(cell.value()));
    for (QuoteCell cell : bare) {
      if (cell.value() > (whole ? MOST_WHOLE_YEARS : MOST_YEARS)) {
        throw cell.refusal("could be days, months or years; say which with --maturity-unit");
      }
    }
    return TimeUnit.YEARS;
  }

  boolean usesDates() {
    return !days.isEmpty();
  }

  double years(QuoteCells quote) {
    if (!quote.has(MATURITY) && quote.has(DAYS)) {
      return quote.get(DAYS).number() / TimeUnit.DAYS.inYear;
    }
    QuoteCell cell = quote.get(MATURITY);
    Matcher period = PERIOD.matcher(cell.text());
    if (period.matches()) {
      double count = Double.parseDouble(period.group(1).replace(',', '.'));
      if (period.group(2) != null || period.group(3) != null) {
        return count * (period.group(3) != null ? 7 : 1) / TimeUnit.DAYS.inYear;
      }
      return period.group(4) != null ? count / TimeUnit.MONTHS.inYear : count;
    } else if (days.containsKey(cell.text())) {
      return (day(cell) - day(quote.get(VALUATION_DATE))) / TimeUnit.DAYS.inYear;
    } else if (!Double.isFinite(cell.value()) || cell.perCent()) {
      throw cell.refusal("is not a number of years, a period such as 3M, or a date with a day");
    }
    return cell.value() / unit.inYear;
  }

  private double day(QuoteCell cell) {
    return Objects.requireNonNull(days.get(cell.text()));
  }
}
