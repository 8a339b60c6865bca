package org.aleator.series;

import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.COUNT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.day;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.point;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.aleator.series.calendar.DateCells;
import org.aleator.series.calendar.DateOrder;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order and spacing of times, in all their forms. Day 0 is Monday, 1 January 2024. */
class TimesTest {
  private static final String ISO = "yyyy-MM-dd";
  private static final long EPOCH = 1_704_067_200;

  private static int weekday(int i) {
    return i + i / 5 * 2;
  }

  /** Seven hourly bars a day. */
  private static long bar(int i) {
    return EPOCH + 86_400L * weekday(i / 7) + 3600L * (9 + i % 7);
  }

  private static String file(String header, IntFunction<String> time, boolean newestFirst) {
    return header
        + lines(row -> {
          int i = newestFirst ? COUNT - 1 - row : row;
          return time.apply(i) + ";" + point(i);
        });
  }

  private static Arguments form(String name, String header, IntFunction<String> time) {
    return argumentSet(name, header.isEmpty() ? "" : header + ";x\n", time);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("two-digit year first", "", i -> day(weekday(i), "yy-MM-dd")),
        form("Korean", "", i -> day(i, "yyyy\ub144 M\uc6d4 d\uc77c")),
        form("ctime", "", i -> day(i, "EEE MMM d HH:mm:ss yyyy")),
        form("no separators", "", i -> day(weekday(i), "ddMMyyyy")),
        form("month as a decimal", "", i -> day(i * 61 / 2 + 9, "MM.yyyy")),
        form("quarters", "", i -> "Q" + (1 + i % 4) + " " + (2000 + i / 4)),
        form(
            "years alone are readable",
            "",
            i -> "part " + (char) ('a' + i % 6) + " of " + (2000 + i / 6)),
        form("unknown month", "", i -> day(i * 61 / 2 + 9, "MMM yyyy").replace("Mar", "Xyz")),
        form("parts", "Tag;Monat;Jahr", i -> day(weekday(i) - 14, "d;M;yyyy")),
        form("unnamed parts", "", i -> day(i, "M;d;yyyy")),
        form("hours", "year;month;day;hour", i -> day(i / 24 - 1, "yyyy;M;d;") + i % 24),
        form("no year", "month;day;hour", i -> day(i / 24 - 1, "M;d;") + i % 24),
        form(
            "date and time",
            "Date;Time",
            i -> day(weekday(i / 7), "M/d/yyyy;") + (9 + i % 7) + ":30"),
        form("Sunday to Thursday", "", i -> day(weekday(i) - 1, ISO)),
        form("six days", "", i -> day(i + i / 6, ISO)),
        form("long holiday", "", i -> day(weekday(i < 30 ? i : i + 7), ISO)),
        form("one Saturday", "", i -> day(i == 5 ? 5 : weekday(i < 5 ? i : i - 1), ISO)),
        form("serials", "", i -> "" + (45_292 + weekday(i))),
        form("bars in seconds", "", i -> "" + bar(i)),
        form("bars in nanoseconds", "open_time", i -> bar(i) + "000000000"));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void oldestComesFirstEitherWay(String header, IntFunction<String> time) {
    for (SeriesOptions options : List.of(DEFAULT, DEFAULT.withTimesIgnored())) {
      assertThat(read(file(header, time, false), options).values()).containsExactly(VALUES);
      ObservedSeries turned = read(file(header, time, true), options);
      assertThat(turned.values()).containsExactly(VALUES);
      assertThat(turned.warnings()).anyMatch(note -> note.contains("backwards"));
    }
  }

  /** The names come from the JDK's locale data, and ours from a table. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "de", "de-AT", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "hu", "ro",
        "tr", "id", "ru", "uk", "el"
      })
  void monthsAreReadInManyLanguages(String language) {
    for (String pattern : List.of("d MMMM yyyy", "d. MMM yyyy", "LLLL yyyy", "yyyy LLL d")) {
      for (int month = 1; month <= 12; month++) {
        LocalDate date = LocalDate.of(2024, month, 1);
        String cell =
            date.format(DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language)));
        assertThat(DateCells.seconds(cell, DateOrder.DAY_FIRST))
            .as(cell)
            .isEqualTo(86_400.0 * date.toEpochDay());
      }
    }
  }

  @Test
  void unreadableTimesLeaveTheOrderUnchecked() {
    for (String pattern : List.of("yyyy_MM_dd", "MM/dd")) {
      assertThat(read(file("", i -> day(i, pattern), true)).warnings())
          .anyMatch(note -> note.contains("order of the rows was not checked"));
    }
  }

  @Test
  void fileOrderCanBeKept() {
    assertThat(read(lines(i -> (900 - i) + "," + point(i)), DEFAULT.withOrderKept())
            .values())
        .containsExactly(VALUES);
  }

  @Test
  void missingRowsAreNoHolidays() {
    assertThatThrownBy(() -> read(file("", i -> day(weekday(i < 30 ? i : i + 15), ISO), false)))
        .hasMessageContaining("on line 31");
    assertThatThrownBy(() -> read(file("", i -> "" + bar(i < 24 ? i : i + 1), false)))
        .hasMessageContaining("on line 25");
    assertThat(read(file("", i -> day(weekday(i + i / 3), ISO), false)).warnings())
        .anyMatch(note -> note.contains("too many for holidays"));
  }

  @Test
  void rowsOutOfOrderAreNotToBeIgnored() {
    String shuffled = file("", i -> day(i * 7 % COUNT, ISO), false);
    assertThatThrownBy(() -> read(shuffled)).hasMessageNotContaining("withTimesIgnored");
    assertThat(read(shuffled, DEFAULT.withTimesIgnored()).warnings())
        .anyMatch(note -> note.contains("out of order"));
  }

  @Test
  void datesGiveTheStepInYears() {
    assertThat(read(file("", i -> (2000 + i / 12) + "-" + (1 + i % 12), true)).stepInYears())
        .hasValue(1 / 12.0);
    assertThat(read(file("", i -> day(weekday(i), ISO), false)).stepInYears())
        .hasValueCloseTo(81 / 59.0 / 365.25, within(1e-15));
    assertThat(read(file("", i -> "" + i, false)).stepInYears()).isEmpty();
  }

  @Test
  @SuppressWarnings("unchecked") // The forms' second argument.
  void damagedTimesGiveASeriesOrARefusal() {
    List<String> files = forms()
        .map(form -> file((String) form.get()[0], (IntFunction<String>) form.get()[1], true))
        .toList();
    Fuzz.refusedWith(SeriesFormatException.class).tries(200).text(files, Sheets::read);
  }
}
