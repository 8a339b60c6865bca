package org.aleator.cli.calibrate.quotes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The cells that make up one quote, wherever the file's layout puts them. Missing cells are absent.
 *
 * @param label where the quote is, such as "line 12"
 */
record QuoteCells(String label, Map<QuoteField, QuoteCell> cells) {
  Optional<QuoteCell> find(QuoteField field) {
    return Optional.ofNullable(cells.get(field));
  }

  boolean has(QuoteField field) {
    return cells.containsKey(field);
  }

  QuoteCell get(QuoteField field) {
    return find(field)
        .orElseThrow(() -> new IllegalArgumentException("it has no " + field.label()));
  }

  /** Returns the cells that these quotes have in some fields. */
  static List<QuoteCell> column(List<QuoteCells> quotes, QuoteField... fields) {
    return quotes.stream()
        .flatMap(quote -> Stream.of(fields).flatMap(field -> quote.find(field).stream()))
        .toList();
  }
}
