package org.aleator.series;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.COUNT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.comma;
import static org.aleator.series.Sheets.day;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.point;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that are ambiguous or faulty, and what the user is told. */
class RefusalsTest {
  private static final String TWO =
      "t,a,b\n" + lines(i -> i + "," + point(COUNT - 1 - i) + "," + point(i));

  private static String withTenth(String value) {
    return lines(i -> i == 9 ? value : point(i));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        argumentSet("empty", "\n\n", "is empty"),
        argumentSet("header alone", "t,x\n", "is the only line"),
        argumentSet("prose", "no numbers\nat all\n", "no column holds"),
        argumentSet("spreadsheet", "PK\003\004abc", "spreadsheet"),
        argumentSet("one row", lines(Sheets::point).replace('\n', ','), "along a row"),
        argumentSet("two series", TWO, "'a', 'b'; choose one with SeriesOptions.withColumn(name)"),
        argumentSet("only years", "year\n" + lines(i -> "" + (622 + i)), "time or an index"),
        argumentSet("only uneven stamps", lines(i -> "" + (i * i + 7)), "time or an index"),
        argumentSet("NA", withTenth("NA"), "missing on line 10 ('NA')"),
        argumentSet("spreadsheet error", withTenth("#N/A"), "missing on line 10"),
        argumentSet("the same in German", withTenth("#WERT!"), "missing on line 10"),
        argumentSet("the same in Spanish", withTenth("#\u00a1VALOR!"), "missing on line 10"),
        argumentSet("the same in Italian", withTenth("#N/D"), "missing on line 10"),
        argumentSet("the same with a reason", withTenth("#N/A No data"), "missing on line 10"),
        argumentSet(
            "every second value missing",
            "name,x\n" + lines(i -> "s" + i + "," + (i % 2 == 0 ? point(i) : "")),
            "missing on line 3"),
        argumentSet("blank in one column", withTenth(""), "missing on line 10"),
        argumentSet("first value missing", "NaN\n" + lines(Sheets::point), "missing on line 1 "),
        argumentSet("last value missing", lines(Sheets::point) + "NA\n", "missing on line 61"),
        argumentSet(
            "empty cell",
            "t,x\n" + lines(i -> i + "," + (i == 0 ? "" : point(i))),
            "missing on line 2 (blank)"),
        argumentSet(
            "short row", lines(i -> i + (i == 9 ? "" : "," + point(i))), "missing on line 10"),
        argumentSet("damaged first value", "12.5x\n" + lines(Sheets::point), "line 1 has '12.5x'"),
        argumentSet(
            "word before the first value", "x\nabout 1.5\n" + lines(Sheets::point), "line 2 has"),
        argumentSet("text among values", withTenth("broken"), "line 10 holds the text 'broken'"),
        argumentSet("overflow", withTenth("1e999"), "line 10 has '1e999'"),
        argumentSet(
            "mixed marks", lines(i -> i + ";" + (i == 9 ? comma(i) : point(i))), "line 10 has"),
        argumentSet(
            "per cent beside a number", lines(i -> point(i) + "%," + point(i)), "withColumn"),
        argumentSet(
            "comma of three places",
            lines(i -> i + "\t" + (1 + i * i % 7) + ",234"),
            "withDecimalMark(POINT)"),
        argumentSet(
            "point that may group",
            lines(i -> i % 2 == 0 ? "984" : "1.157"),
            "withDecimalMark(POINT)"),
        argumentSet(
            "one number or two", lines(i -> i * i % 7 + "," + i % 9), "withDecimalMark(POINT)"),
        argumentSet(
            "comma in a header", "Pegel, cm\n" + lines(Sheets::comma), "withDecimalMark(POINT)"),
        argumentSet(
            "decimal commas without quotes",
            "t,x\n" + lines(i -> (i + 1) + "," + comma(i)),
            "line 2 has 3 cells"),
        argumentSet(
            "absent row",
            lines(i -> (i < 9 ? i : i + 1) + "," + point(i)),
            "on line 10 after '8' makes a step 2.00 times"),
        argumentSet(
            "absent day",
            lines(i -> day(i < 9 ? i : i + 1, "d/M/yyyy") + "," + point(i)),
            "on line 10"),
        argumentSet("uneven times", lines(i -> i * i + "," + point(i)), "unevenly spaced"),
        argumentSet(
            "repeated time", lines(i -> (i < 9 ? i : i - 1) + "," + point(i)), "repeats a time"),
        argumentSet("two series stacked", lines(i -> i % 30 + "," + point(i)), "out of order"),
        argumentSet(
            "open quote",
            "t,x\n" + lines(i -> i + "," + (i == 9 ? "\"" : "") + point(i)),
            "line 11 opens a quote"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void namesTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(SeriesFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void optionsSettleTheDoubts() {
    assertThat(read(TWO, DEFAULT.withColumn("b")).values()).containsExactly(VALUES);
    assertThat(read(TWO, DEFAULT.withColumn("3")).values()).containsExactly(VALUES);
    assertThat(read("0\n" + lines(Sheets::point), DEFAULT.withSkippedLines(1)).values())
        .containsExactly(VALUES);
    assertThat(
            read(lines(i -> i * i + "," + point(i)), DEFAULT.withTimesIgnored()).values())
        .containsExactly(VALUES);
    assertThat(
            read("Pegel, cm\n" + lines(Sheets::comma), DEFAULT.withDecimalMark(DecimalMark.COMMA))
                .values())
        .containsExactly(VALUES);
    assertThat(read("984\n1.157\n990\n", DEFAULT.withDecimalMark(DecimalMark.COMMA))
            .values())
        .containsExactly(984, 1157, 990);
    ObservedSeries closed = read(withTenth("NA"), DEFAULT.withMissingSkipped());
    assertThat(closed.values()).hasSize(COUNT - 1).doesNotContain(VALUES[9]);
    assertThat(closed.warnings()).anyMatch(note -> note.contains("line 10"));
  }

  @Test
  void unknownColumnListsTheKnown() {
    assertThatThrownBy(() -> read(TWO, DEFAULT.withColumn("c")))
        .hasMessageContaining("'t', 'a', 'b'");
  }

  @Test
  void damagedFileGivesFiniteValuesOrARefusal() {
    List<byte[]> files = Stream.concat(
            SavedFormsTest.forms().map(form -> ((String) form.get()[0]).getBytes(UTF_8)),
            Stream.of(
                    "M/d/yyyy h:mm:ss a",
                    "d-MMM-yy",
                    "yyyy-MM-dd HH:mm:ss",
                    "yyyy-MM-dd'T'HH:mm+01:00")
                .map(pattern -> lines(i -> day(i, pattern) + ";" + comma(i)).getBytes(UTF_16)))
        .toList();
    Fuzz.refusedWith(SeriesFormatException.class)
        .tries(1000)
        .bytes(
            files,
            file -> assertThat(
                    Arrays.stream(read(file, DEFAULT).values()).allMatch(Double::isFinite))
                .isTrue());
  }
}
