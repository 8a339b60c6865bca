package org.aleator.series;

import static org.aleator.series.SeriesOptions.DEFAULT;
import static org.aleator.series.Sheets.VALUES;
import static org.aleator.series.Sheets.lines;
import static org.aleator.series.Sheets.point;
import static org.aleator.series.Sheets.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Choosing a table, rows and a column. */
class PartsOfAFileTest {
  private static final String TABLE = "t,x\n" + lines(i -> i + "," + point(i));

  @Test
  void laterTablesMayHaveAnotherShape() {
    String file = TABLE + "\nYearly\na;b;c\n" + lines(i -> i + ";x;" + i * i % 7) + "\n" + TABLE;
    assertThat(read(file).values()).containsExactly(VALUES);
    assertThat(read(file).warnings()).singleElement().asString().contains("withTable(2)");
    assertThat(read(file, DEFAULT.withTable(2)).values()).startsWith(0, 1, 4, 2).hasSize(60);
    assertThat(read(file, DEFAULT.withTable(3)).values()).containsExactly(VALUES);
    assertThatThrownBy(() -> read(file, DEFAULT.withTable(4))).hasMessageContaining("no table 4");
  }

  @Test
  void strayTextIsNoReasonToSkipData() {
    assertThatThrownBy(() -> read(lines(i -> i == 30 ? "broken" : point(i))))
        .hasMessageContaining("line 31")
        .hasMessageNotContaining("withSkippedLines");
  }

  @Test
  void faultsOutsideTheRowsDoNotCount() {
    String file = TABLE.replace("\n3," + point(3), "\n3,NA");
    assertThat(read(file, DEFAULT.withRows(11, 20)).values())
        .containsExactly(Arrays.copyOfRange(VALUES, 10, 20));
    assertThatThrownBy(() -> read(file, DEFAULT.withRows(11, 61))).hasMessageContaining("only 60");
  }

  @Test
  void numberThatIsAlsoANameIsPointedOut() {
    String frame = ",0,1,2\n" + lines(i -> i + "," + point(i) + ",7," + point(59 - i));
    assertThat(read(frame, DEFAULT.withColumn("2")).warnings())
        .anyMatch(note -> note.contains("name:2") && note.contains("number:2"));
    assertThat(read(frame, DEFAULT.withColumn("number:2")).values()).containsExactly(VALUES);
    assertThat(read(frame, DEFAULT.withColumn("name:2")).values()).endsWith(VALUES[0]);
  }

  @Test
  void perCentMustBeInEveryValue() {
    assertThat(read(lines(i -> i + ";" + Sheets.comma(i) + " %")).values()).containsExactly(VALUES);
    assertThatThrownBy(() -> read(lines(i -> point(i) + (i == 9 ? "%" : ""))))
        .hasMessageContaining("same unit");
  }

  @Test
  void linesAreCountedAcrossALongFileWithQuotedLineEnds() {
    String file = IntStream.range(0, 20_000)
        .mapToObj(i -> i + "," + (i == 19_999 ? "NA" : point(i % 60)) + ",\"a\r\nb\"\r\n")
        .collect(Collectors.joining());
    assertThatThrownBy(() -> read(file)).hasMessageContaining("missing on line 39999 ");
  }
}
