package org.aleator.series;

import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.COUNT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.comma;
import static org.aleator.series.Sheets.day;
import static org.aleator.series.Sheets.grouped;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.point;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that hold the same series, however they were saved. */
class SavedFormsTest {
  private static final String YEARLY = lines(i -> (622 + i) + "," + point(i));

  static Stream<Arguments> forms() {
    return Stream.of(
        argumentSet("bare", lines(Sheets::point)),
        argumentSet("header", "level\n" + lines(Sheets::point)),
        argumentSet("header that starts with a digit", "10y\n" + lines(Sheets::point)),
        argumentSet("years without a header", YEARLY),
        argumentSet("years last", "level,year\n" + lines(i -> point(i) + "," + (622 + i))),
        argumentSet("title", "Nile, 622 to 681\nStation,17\n\nyear,level\n" + YEARLY),
        argumentSet("units", "year,level\nAD,cm\n" + YEARLY),
        argumentSet("no units", "year,level\n,-\n" + YEARLY),
        argumentSet(
            "comments", "# made by hand\n# year level\n" + YEARLY.replace(',', ' ') + "# end\n"),
        argumentSet("footer", "year,level\n" + YEARLY + "\nTotal,66000\nSource: a gauge\n"),
        argumentSet("count below", "level\n" + lines(Sheets::point) + "(60 rows)\n"),
        argumentSet(
            "total below names",
            "name,level\n" + lines(i -> "s" + i + "," + point(i)) + "Total,66000\n"),
        argumentSet("blank rows between years", YEARLY.replace("\n630,", "\n\n,\n630,")),
        argumentSet("doubled line ends", lines(i -> point(i) + "\r\r")),
        argumentSet("old Mac line ends", YEARLY.replace('\n', '\r')),
        argumentSet("semicolons", "sep=;\nJahr;Pegel\n" + lines(i -> (622 + i) + ";" + comma(i))),
        argumentSet("tabs", lines(i -> i + "\t" + comma(i))),
        argumentSet("aligned", lines(i -> String.format(Locale.ROOT, "%4d %10s", i, comma(i)))),
        argumentSet("comma and tab", lines(i -> i + ",\t" + point(i))),
        argumentSet("one column of decimal commas", "Pegel\n" + lines(Sheets::comma)),
        argumentSet("the same, bare", lines(Sheets::comma)),
        argumentSet("the same, with semicolons after", lines(i -> comma(i) + ";")),
        argumentSet("quoted decimal commas", lines(i -> i + ",\"" + comma(i) + "\"")),
        argumentSet("dollars", lines(i -> i + ",\"$" + grouped(i, Locale.US) + "\"")),
        argumentSet("thousands without quotes", "level\n" + lines(i -> grouped(i, Locale.US))),
        argumentSet("German", lines(i -> grouped(i, Locale.GERMANY))),
        argumentSet("French", lines(i -> grouped(i, Locale.FRANCE) + " \u20ac")),
        argumentSet("data frame", ",0\n" + lines(i -> i + "," + point(i))),
        argumentSet("index and time", ",t,x\n" + lines(i -> i + "," + i * 0.5 + "," + point(i))),
        argumentSet("R", "\"x\"\n" + lines(i -> "\"" + (i + 1) + "\" " + point(i))),
        argumentSet(
            "year and month",
            "year,month,x\n" + lines(i -> (2000 + i / 12) + "," + (1 + i % 12) + "," + point(i))),
        argumentSet("trading days", lines(i -> day(i + i / 5 * 2, "yyyy-MM-dd") + "," + point(i))),
        argumentSet("years descending", lines(i -> (681 - i) + "," + point(COUNT - 1 - i))),
        argumentSet(
            "note on two lines", "t,x,note\n" + lines(i -> i + "," + point(i) + ",\"a,\nb\"")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void givesTheSeries(String text) {
    assertThat(read(text).values()).containsExactly(VALUES);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yyyyMMdd",
        "dd.MM.yyyy",
        "M/d/yy",
        "d-MMM-yy",
        "MMM d, yyyy",
        "yyyy-MM-dd'T'HH:mm:ss'Z'",
        "M/d/yyyy h:mm a"
      })
  void newestFirstIsTurnedRound(String pattern) {
    ObservedSeries series =
        read(lines(i -> '"' + day(COUNT - 1 - i, pattern) + "\"," + point(COUNT - 1 - i)));
    assertThat(series.values()).containsExactly(VALUES);
    assertThat(series.step()).isEmpty();
    assertThat(series.warnings()).singleElement().asString().contains("backwards");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void namesSurviveTheEncoding(String charset) {
    byte[] bytes = ("Jahr,H\u00f6he\n" + YEARLY).getBytes(Charset.forName(charset));
    assertThat(read(bytes, DEFAULT.withColumn("h\u00f6he")).values()).containsExactly(VALUES);
  }

  @Test
  void byteOrderMarkDoesNotMakeAHeaderOfTheFirstValue() {
    assertThat(read("\uFEFF" + lines(Sheets::point)).values()).containsExactly(VALUES);
  }

  @Test
  void firstRowWithADamagedTimeIsNotLostInSilence() {
    assertThat(read("year,level\nabout 5,1001\n" + YEARLY).warnings())
        .anyMatch(note -> note.contains("line 2 was taken for a header"));
    assertThat(read(",0\n" + YEARLY).warnings()).isEmpty();
  }

  @Test
  void dashForNoUnitIsNoPartOfTheName() {
    assertThat(read("year,level\n-,-\n" + YEARLY).column()).isEqualTo("level");
  }

  @Test
  void stepComesFromTheTimesAndNotTheRowNumbers() {
    assertThat(read(lines(i -> i + "," + i * 0.25 + "," + point(i))).step()).hasValue(0.25);
  }

  @Test
  void doubtfulNumbersAreReadButPointedOut() {
    assertThat(read(lines(i -> i == 9 ? "-999" : point(i))).warnings())
        .anyMatch(note -> note.contains("line 10 looks like a code"));
    assertThat(read("2019\n" + lines(i -> "0." + point(i).replace(".", ""))).warnings())
        .anyMatch(note -> note.contains("line 1 is far"));
    assertThat(read("x\n\n" + lines(Sheets::point)).warnings())
        .anyMatch(note -> note.contains("line 2 is blank"));
    assertThat(read("1;6,288\n2;7,351\n3;5,002\n").values()).containsExactly(6.288, 7.351, 5.002);
    assertThat(read("6.288\n7.351\n5.002\n").warnings())
        .anyMatch(note -> note.contains("withDecimalMark(COMMA)"));
    assertThat(read("0\n" + lines(Sheets::point)).warnings())
        .anyMatch(note -> note.contains("withSkippedLines(1)"));
    assertThat(read(lines(Sheets::point) + "66000\n").warnings())
        .anyMatch(note -> note.contains("line 61 is far"));
  }
}
