package org.aleator.cli.calibrate.quotes;

import static org.aleator.cli.calibrate.quotes.QuoteField.DAYS;
import static org.aleator.cli.calibrate.quotes.QuoteField.FORWARD;
import static org.aleator.cli.calibrate.quotes.QuoteField.MATURITY;
import static org.aleator.cli.calibrate.quotes.QuoteField.MID;
import static org.aleator.cli.calibrate.quotes.QuoteField.SPOT;
import static org.aleator.cli.calibrate.quotes.QuoteField.STRIKE;
import static org.aleator.cli.calibrate.quotes.QuoteField.TYPE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.aleator.cli.calibrate.quotes.QuoteField.Heading;
import org.aleator.cli.terminal.Bounds;
import org.aleator.cli.terminal.Failure;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.series.RecordTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds each quote's cells in a table that has one quote a row, a call and a put in each row, or a
 * grid of strikes by maturities either way round.
 */
final class QuoteLayout {
  private static final int MOST_QUOTES = 100_000;

  /** Strikes lie within this factor of the asset's price, or at least some of them do. */
  static final double NEAR_THE_MONEY = 2;

  private final RecordTable table;
  private final Map<QuoteField, QuoteCell> options;
  private final Map<Integer, Heading> headings = new LinkedHashMap<>();
  private final List<Integer> labels = new ArrayList<>();
  private final @Nullable QuoteField across;

  QuoteLayout(RecordTable table, Map<QuoteField, QuoteCell> options) {
    this.table = table;
    this.options = options;
    for (int column = 0; column < table.columns().size(); column++) {
      Optional<Heading> heading = QuoteField.heading(table.columns().get(column));
      if (heading.isPresent()) {
        add(column, heading.get());
      } else if (column > 0 && table.isLabel(column)) {
        labels.add(column);
      }
    }
    if (headings.entrySet().stream()
        .anyMatch(h -> h.getKey() > 0 && h.getValue().field().isValue())) {
      labels.clear();
    }
    across = labels.isEmpty() ? null : orientGrid();
    Bounds.check(
        "the number of quotes", (long) table.size() * Math.max(1, labels.size()), 1, MOST_QUOTES);
  }

  private void add(int column, Heading heading) {
    headings.forEach((earlier, other) -> {
      if (other.field() == heading.field() && other.side() == heading.side()) {
        throw Failure.badInput("the columns " + name(earlier) + " and " + name(column)
            + " both give the " + heading.field().label() + "; remove or rename one");
      }
    });
    headings.put(column, heading);
  }

  boolean isGrid() {
    return across != null;
  }

  /** Returns whether a column, or a grid's header or body, gives a field. */
  boolean hasColumn(QuoteField field) {
    return field == across
        || (isGrid() && field == MID)
        || headings.values().stream().anyMatch(heading -> heading.field() == field);
  }

  /** Returns whether anything gives a field. */
  boolean has(QuoteField field) {
    return hasColumn(field)
        || options.containsKey(field)
        || (field == TYPE && headings.values().stream().anyMatch(h -> h.side() != null));
  }

  /** Returns the names of the columns that give none of these fields. */
  List<String> columnsOutside(Set<QuoteField> used) {
    return IntStream.range(0, table.columns().size())
        .filter(column -> !labels.contains(column))
        .filter(column ->
            !headings.containsKey(column) || !used.contains(headings.get(column).field()))
        .mapToObj(this::name)
        .toList();
  }

  List<QuoteCells> quotes() {
    List<Right> sides = headings.values().stream()
        .map(Heading::side)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
    List<QuoteCells> quotes = new ArrayList<>();
    for (int row = 0; row < table.size(); row++) {
      if (across != null) {
        addGridRow(quotes, row, across);
      } else if (sides.isEmpty()) {
        quotes.add(new QuoteCells(line(row), cells(row, null)));
      } else {
        addSides(quotes, row, sides);
      }
    }
    return quotes;
  }

  private void addGridRow(List<QuoteCells> quotes, int row, QuoteField across) {
    for (int column : labels) {
      if (!table.isMissing(row, column)) {
        Map<QuoteField, QuoteCell> cells = cells(row, null);
        cells.put(across, label(column));
        cells.put(MID, cell(row, column, /* perCent= */ false));
        quotes.add(new QuoteCells(place(row, column), cells));
      }
    }
  }

  private void addSides(List<QuoteCells> quotes, int row, List<Right> sides) {
    for (Right side : sides) {
      String word = side.name().toLowerCase(Locale.ROOT);
      Map<QuoteField, QuoteCell> cells = cells(row, side);
      cells.put(TYPE, QuoteCell.option(TYPE, word));
      // A chain often has only the side that is out of the money.
      if (cells.keySet().stream().anyMatch(QuoteField::isValue)) {
        quotes.add(new QuoteCells(line(row) + ", " + word, cells));
      }
    }
  }

  private Map<QuoteField, QuoteCell> cells(int row, @Nullable Right side) {
    Map<QuoteField, QuoteCell> cells = new EnumMap<>(QuoteField.class);
    cells.putAll(options);
    headings.forEach((column, heading) -> {
      if ((heading.side() == null || heading.side() == side) && !table.isMissing(row, column)) {
        cells.put(heading.field(), cell(row, column, heading.perCent()));
      }
    });
    return cells;
  }

  /** Returns what a grid's header holds, and gives the first column the other axis. */
  private QuoteField orientGrid() {
    Heading corner = headings.get(0);
    if (corner != null && corner.field().isValue()) {
      // It names the grid's body.
      headings.remove(0);
    }
    boolean maturitiesDown = hasColumn(MATURITY) || hasColumn(DAYS);
    if (maturitiesDown != hasColumn(STRIKE)) {
      return maturitiesDown ? STRIKE : MATURITY;
    } else if (maturitiesDown || headings.containsKey(0)) {
      throw noValues();
    }
    List<QuoteCell> top = labels.stream().map(this::label).toList();
    List<QuoteCell> side = IntStream.range(0, table.size())
        .mapToObj(row -> cell(row, 0, /* perCent= */ false))
        .toList();
    int evidence = strikeLikeness(top) - strikeLikeness(side);
    if (evidence == 0) {
      throw Failure.badInput("the grid does not show which way its strikes run; put 'strike' or"
          + " 'maturity' above its first column"
          + (options.containsKey(SPOT) ? "" : ", or give --spot"));
    }
    headings.put(0, new Heading(evidence > 0 ? MATURITY : STRIKE, null, false));
    return evidence > 0 ? STRIKE : MATURITY;
  }

  /** Returns -1 for dates and periods, 1 for per cents or values near the asset's price, else 0. */
  private int strikeLikeness(List<QuoteCell> axis) {
    if (axis.stream().anyMatch(Maturities::isDateOrPeriod)) {
      return -1;
    }
    QuoteCell level = options.getOrDefault(SPOT, options.get(FORWARD));
    Predicate<QuoteCell> near = cell -> level != null && isNear(cell.value(), level.number());
    return axis.stream().anyMatch(near.or(QuoteCell::perCent)) ? 1 : 0;
  }

  static boolean isNear(double strike, double level) {
    return strike > level / NEAR_THE_MONEY && strike < level * NEAR_THE_MONEY;
  }

  static Failure noValues() {
    return Failure.badInput("no column has the quotes; the table needs a column named volatility or"
        + " price, or the two columns bid and ask");
  }

  private QuoteCell label(int column) {
    return QuoteCell.of(table, "the header", table.columns().get(column), false);
  }

  private QuoteCell cell(int row, int column, boolean perCent) {
    return QuoteCell.of(table, place(row, column), table.text(row, column), perCent);
  }

  private String place(int row, int column) {
    return line(row) + ", column " + name(column);
  }

  private String line(int row) {
    return "line " + table.line(row);
  }

  private String name(int column) {
    String name = table.columns().get(column);
    return name.isEmpty() ? Integer.toString(column + 1) : name;
  }
}
