package org.aleator.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes one series in many ways, and reads such files. */
final class Sheets {
  static final int COUNT = 60;
  /** From 900 to 1,300, with two decimals. */
  static final double[] VALUES = new Random(1)
      .ints(COUNT, 90_000, 130_000)
      .mapToDouble(cents -> cents / 100.0)
      .toArray();

  private Sheets() {}

  static String lines(IntFunction<String> line) {
    return IntStream.range(0, COUNT)
        .mapToObj(i -> line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  static String point(int i) {
    return String.format(Locale.ROOT, "%.2f", VALUES[i]);
  }

  static String comma(int i) {
    return point(i).replace('.', ',');
  }

  static String grouped(int i, Locale locale) {
    return String.format(locale, "%,.2f", VALUES[i]);
  }

  static String day(int i, String pattern) {
    return LocalDate.of(2024, 1, 1)
        .plusDays(i)
        .atStartOfDay()
        .format(DateTimeFormatter.ofPattern(pattern, Locale.US));
  }

  static ObservedSeries read(String text) {
    return read(text, SeriesOptions.DEFAULT);
  }

  static ObservedSeries read(String text, SeriesOptions options) {
    return read(text.getBytes(UTF_8), options);
  }

  static ObservedSeries read(byte[] bytes, SeriesOptions options) {
    try {
      return ObservedSeries.read(new ByteArrayInputStream(bytes), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
