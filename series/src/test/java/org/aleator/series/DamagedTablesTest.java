package org.aleator.series;

import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.COUNT;
import static org.aleator.series.Sheets.comma;
import static org.aleator.series.Sheets.day;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aleator.series.calendar.CalendarDates;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;

/**
 * Fuzzes the readers of several columns, of records and of dates. -Daleator.fuzz=N tries N inputs.
 */
class DamagedTablesTest {
  private static final int TRIES = Integer.getInteger("aleator.fuzz", 40);
  private static final Fuzz FUZZ = Fuzz.refusedWith(SeriesFormatException.class).tries(TRIES);

  private static List<byte[]> files(String... texts) {
    return Stream.of(texts).map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
  }

  private static void checkColumns(byte[] file, List<String> names, SeriesOptions options)
      throws IOException {
    ObservedColumns table = ObservedColumns.read(new ByteArrayInputStream(file), names, options);
    for (double[] column : table.values()) {
      assertEquals(table.size(), column.length);
      assertTrue(Arrays.stream(column).allMatch(Double::isFinite));
    }
    ObservedSeries first = table.series().get(0);
    for (double step : List.of(first.step().orElse(1), first.stepInYears().orElse(1))) {
      assertTrue(step > 0 && Double.isFinite(step), "a step of " + step);
    }
    for (double[] column : table.returns().values()) {
      assertTrue(Arrays.stream(column).allMatch(Double::isFinite));
    }
  }

  private static void checkRecords(RecordTable table) {
    assertTrue(table.size() > 0);
    for (int column = 0; column < table.columns().size(); column++) {
      var unusedLabel = table.isLabel(column);
      for (int row = 0; row < table.size(); row++) {
        table.number(row, column).ifPresent(value -> assertTrue(Double.isFinite(value)));
        assertTrue(table.number(row, column).isEmpty() || !table.isMissing(row, column));
      }
    }
  }

  @Test
  void damagedColumnsAreAlignedAndFiniteOrRefused() {
    FUZZ.bytes(
        files(
            "t,a,b\n" + lines(i -> i + "," + point(i) + "," + point(COUNT - 1 - i)),
            "Date;a;b\n" + lines(i -> day(-i, "dd.MM.yyyy") + ";" + comma(i) + ";" + comma(i / 2)),
            "Year Month Day a note\n" + lines(i -> day(i, "yyyy M d ") + point(i) + " ok"),
            lines(i -> (1_700_000_000 + 60 * i) + "\t" + point(i) + "%\t$" + point(i / 2))),
        file -> checkColumns(file, List.of(), DEFAULT));
  }

  @Test
  void damagedPartOfAFileIsAlignedAndFiniteOrRefused() {
    String table = "Date,a,b\n"
        + lines(i -> day(i, "yyyy-MM-dd HH:mm,") + point(i) + "," + (i == 9 ? "NA" : point(i / 2)));
    SeriesOptions options = DEFAULT.withMissingSkipped().withRows(3, 50);
    FUZZ.bytes(files(table), file -> checkColumns(file, List.of("b", "2"), options));
    FUZZ.bytes(
        files("Title\n" + table + "\nLater\n" + table),
        file -> checkColumns(
            file, List.of("b", "a"), options.withSkippedLines(1).withTable(2).withTimesIgnored()));
  }

  @Test
  void damagedRecordsGiveFiniteNumbersOrARefusal() {
    Set<String> known = Set.of("strike", "rate");
    FUZZ.bytes(
        files(
            "id;strike;rate\r\n#1;1.234,5;-0,7%\r\nB;90;-\r\nTotal;1.324,5;\r\n",
            "id  strike  rate\nA  1234.5  -7e-3\n",
            "Book,2026\n\nid,strike,rate,\n# checked\n\"a\nb\",\"1234,5\",\"(0,007)\",\n,,,\nThe end\n"),
        file -> checkRecords(
            RecordTable.read(new ByteArrayInputStream(file), DEFAULT, known::contains)));
    FUZZ.bytes(
        files(
            "strike,3M,1Y,2026-03-20\n90%,0.21,0.22,0.23\n100%,0.2,#N/A,0.21\n",
            "Surface\n;0,5;1,5\n90;21%;22%\n100;20%;21%\n"),
        file -> checkRecords(RecordTable.readRecordsOrGrid(
            new ByteArrayInputStream(file), DEFAULT, known::contains)));
  }

  @Test
  void damagedDatesGiveFiniteDaysOrARefusal() {
    Fuzz.refusedWith(IllegalArgumentException.class)
        .tries(TRIES)
        .text(
            List.of(
                "05/07/2002|19/07/2002", "19-Jul-02|March 3rd, 2026", "20260320|2026-03-20T16:00Z"),
            cells ->
                assertTrue(Arrays.stream(CalendarDates.epochDays(List.of(cells.split("\\|", -1))))
                    .allMatch(Double::isFinite)));
  }
}
